// Beneath each value that was read from a calculation sheet, the line that it came from.
import { isAsRead, placeOf, whereabouts } from './draft.js';
import { button, el, fill } from './dom.js';

export class OriginNotes {
  #design;
  #sheet;
  /** For each note, what gives the name of its value. */
  #names = new Map();

  /** `sheet` can `seek(place)`, and `reveal(place)` even from another tab. */
  constructor(design, sheet) {
    this.#design = design;
    this.#sheet = sheet;
  }

  /** `nameOf` is asked anew at each edit, as a claim can be renamed. */
  noteFor(nameOf) {
    if (!this.#design.source) return null;
    const note = el('p.origin');
    this.#names.set(note, nameOf);
    this.#draw(note);
    return note;
  }

  refresh() {
    for (const note of this.#names.keys()) {
      if (note.isConnected) this.#draw(note);
    }
  }

  /** Finds the line of the field or the claim that `target` is in. */
  seekFrom(target) {
    const note = target.closest('.field, .row')?.querySelector('.origin');
    const origin = note && this.#originOf(note);
    this.#sheet.seek(origin && placeOf(origin.text));
  }

  #originOf(note) {
    const name = this.#names.get(note)();
    return this.#design.source.origins.find(origin => origin.name === name);
  }

  #draw(note) {
    const origin = this.#originOf(note);
    const stands = origin && isAsRead(this.#design, origin);
    note.title = stands ? origin.text : '';
    note.classList.toggle('edited', !stands);
    fill(note, origin && (stands ? this.#quoted(origin) : `Edited. It was read as ${origin.value || 'blank'}.`));
  }

  // The link is no tab stop, as the field itself finds the line.
  #quoted(origin) {
    const place = placeOf(origin.text);
    if (!place) return origin.text;
    const link = button(whereabouts(place), () => this.#sheet.reveal(place), { class: 'link', tabindex: -1 });
    return [link, `: ${place.text}`];
  }
}
