// The lines of the calculation sheet that a design was read from.
import { placeOf, standingOrigins, whereabouts } from './draft.js';
import { button, el, fill } from './dom.js';
import { count } from './figures.js';

const ONLY_QUOTED = 'This file holds only the lines that it quotes. Read the rest in the sheet itself.';

// How far down the view a line is brought.
const HALF_WAY = 0.5;
const NEAR_THE_FOOT = 0.9;

const inOrder = (one, other) => one.page - other.page || one.line - other.line;

/** A file of drafts has no sheet with it, so its quotations stand in. */
function quotedLines({ origins, not_used: notUsed }) {
  const places = [...notUsed, ...origins.map(origin => origin.text)].map(placeOf).filter(Boolean);
  const byLine = new Map(places.map(place => [whereabouts(place), place]));
  return [...byLine.values()].sort(inOrder);
}

export class Source {
  #notUsed = el('div.not-used-list');
  #pages = el('div.scrolls.pages', { tabindex: 0, role: 'region', 'aria-label': 'Lines of the sheet' });
  #subject;
  #lines;
  /** Each line's element, by its whereabouts. */
  #rows = new Map();
  #marked = new Set();
  #current;
  /** The line to bring into view, once there is a view. */
  #wanted;

  element = el('div.source', { hidden: true }, this.#notUsed, this.#pages);

  /** `subject` has the `design`, its `member` and `form`, and the sheet's `lines` if the sheet itself was opened. */
  setSubject(subject) {
    this.#subject = subject;
    const { source } = subject.design;
    const lines = source ? (subject.lines ?? quotedLines(source)) : [];
    if (lines !== this.#lines) this.#drawPages(lines, source && !subject.lines);
    this.#drawNotUsed(source?.not_used ?? []);
    this.seek(null);

    // What stands above serves several designs, so the last of its lines is the surest to be this one's own.
    const places = standingOrigins(subject.design).map(origin => placeOf(origin.text));
    const last = places.filter(Boolean).sort(inOrder).at(-1);
    this.#wanted = last && { row: this.#rowAt(last), depth: NEAR_THE_FOOT };
  }

  /** Marks the lines that the design now uses, and those that gave nothing. */
  refresh() {
    for (const row of this.#marked) {
      row.classList.remove('used', 'not-used');
      fill(row.lastChild);
    }
    this.#marked.clear();
    const { design } = this.#subject;
    for (const origin of standingOrigins(design)) this.#mark(origin.text, 'used', this.#tagOf(origin.name));
    for (const quotation of design.source?.not_used ?? []) {
      const isPartlyUsed = this.#rowAt(placeOf(quotation))?.classList.contains('used');
      this.#mark(quotation, 'not-used', el('span.tag.unconfirmed', null, isPartlyUsed ? 'part not used' : 'not used'));
    }
  }

  /** Highlights a line, or with no place, none. */
  seek(place) {
    const row = this.#rowAt(place);
    this.#current?.removeAttribute('aria-current');
    row?.setAttribute('aria-current', 'true');
    this.#current = row;
    this.#wanted = { row, depth: HALF_WAY };
    this.scroll();
  }

  /** Call it when the tab comes into view, as nothing hidden can be scrolled. */
  scroll() {
    const { row, depth } = this.#wanted ?? {};
    if (!row?.checkVisibility()) return;
    this.#wanted = null;

    // Not scrollIntoView, which in a narrow window would scroll the form away from under its user.
    const view = this.#pages.getBoundingClientRect();
    const line = row.getBoundingClientRect();
    const isInView = line.top >= view.top + line.height && line.bottom <= view.bottom;
    if (isInView) return;
    this.#pages.scrollTop += line.bottom - view.top - depth * view.height;
  }

  #rowAt(place) {
    return place ? this.#rows.get(whereabouts(place)) : null;
  }

  #mark(quotation, kind, tag) {
    const row = this.#rowAt(placeOf(quotation));
    if (!row) return;
    row.classList.add(kind);
    row.lastChild.append(tag);
    this.#marked.add(row);
  }

  #tagOf(name) {
    const { member, form } = this.#subject;
    const title = member?.inputs.find(input => input.name === name)?.title ?? name.replace(/^claimed\./, 'claimed ');
    if (!form.controlFor(name)) return el('span.tag', null, title);
    return button(title, () => form.controlFor(name)?.focus(), { class: 'tag', tabindex: -1 });
  }

  #drawPages(lines, areOnlyQuoted) {
    this.#lines = lines;
    this.#rows.clear();
    const rowOf = place => {
      const row = el(
        'div.sheet-line',
        null,
        el('span.line-number', null, place.line),
        el('code', null, place.text),
        el('span.tags'),
      );
      this.#rows.set(whereabouts(place), row);
      return row;
    };
    const pages = [...Map.groupBy(lines, line => line.page)].map(([page, own]) =>
      el('section', null, el('h3', null, `Page ${page}`), own.map(rowOf)),
    );
    fill(this.#pages, areOnlyQuoted && el('p.help', null, ONLY_QUOTED), pages);
    this.#pages.scrollTop = 0;
  }

  #drawNotUsed(quotations) {
    const item = quotation => {
      const place = placeOf(quotation);
      if (!place) return el('li', null, quotation);
      return el('li', null, button(whereabouts(place), () => this.seek(place), { class: 'link' }), `: ${place.text}`);
    };
    fill(
      this.#notUsed,
      quotations.length > 0 &&
        el(
          'details',
          { open: true },
          el(
            'summary',
            null,
            el('b', null, `${count(quotations.length, 'line')} not used. `),
            'A load that CodeCheck has no word for would be here.',
          ),
          el('ul', null, quotations.map(item)),
        ),
    );
  }
}
