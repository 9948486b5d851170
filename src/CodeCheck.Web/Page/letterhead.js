// The firm's letterhead. The browser remembers it, and it is sent with every report.
import { button, el, filePicker, fill, labelled, notice, textBox } from './dom.js';

const STORED = 'codecheck.letterhead';
const PARTS = ['firm', 'address', 'designer', 'checker', 'logo'];

// How each kind of picture begins. A file's name may say otherwise.
const SIGNATURES = { 'image/png': [0x89, 0x50, 0x4e, 0x47], 'image/jpeg': [0xff, 0xd8, 0xff] };

const MOST_LOGO_BYTES = 1e6;

const NOT_KEPT =
  'This browser could not store the letterhead, so it lasts only until you close the page. Try a smaller logo.';

function stored() {
  try {
    const kept = JSON.parse(localStorage.getItem(STORED));
    return Object.fromEntries(PARTS.filter(part => typeof kept?.[part] === 'string').map(part => [part, kept[part]]));
  } catch {
    return {}; // storage is turned off, or holds something else
  }
}

async function readLogo(file) {
  if (file.size > MOST_LOGO_BYTES) {
    throw new Error(`${file.name} is larger than ${MOST_LOGO_BYTES / 1e6} MB. Save a smaller copy of it.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const type = Object.keys(SIGNATURES).find(kind => SIGNATURES[kind].every((byte, i) => bytes[i] === byte));
  const picture = type && (await createImageBitmap(new Blob([bytes], { type })).catch(() => null));
  if (!picture) throw new Error(`${file.name} is not a PNG or JPEG picture. Save the logo as one of those.`);
  picture.close();
  return `data:${type};base64,${btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))}`;
}

export class Letterhead {
  #parts = stored();
  #onEdit;
  #dialog = el('dialog.letterhead', { 'aria-label': 'Letterhead' });
  #logo = el('div.line');
  #notices = el('div');
  #opener = button('', () => this.#open(), { id: 'letterhead' });

  element = el('div.letterhead-opener', null, this.#opener, this.#dialog);

  constructor(onEdit) {
    this.#onEdit = onEdit;
    this.#label();

    // Another tab has changed it.
    addEventListener('storage', ({ key }) => {
      if (key !== STORED) return;
      this.#parts = stored();
      this.#dialog.close();
      this.#label();
      onEdit();
    });
  }

  /** A request's body of designs, with the letterhead beside them if there is one. */
  addTo(body) {
    const given = Object.entries(this.#parts).filter(([, text]) => text.trim());
    if (given.length === 0) return body;
    const parts = new FormData();
    if (body instanceof FormData) {
      for (const [name, file] of body) parts.append(name, file);
    } else {
      parts.append('designs', new Blob([body]));
    }
    parts.append('letterhead', new Blob([JSON.stringify(Object.fromEntries(given))]));
    return parts;
  }

  #label() {
    const firm = this.#parts.firm?.trim();
    fill(this.#opener, firm ? `Letterhead: ${firm}` : 'Letterhead…');
  }

  #open() {
    const line = (title, part) =>
      labelled(
        title,
        textBox(this.#parts[part] ?? '', text => this.#set(part, text), { maxlength: 200 }),
      );
    const address = el(
      'textarea',
      { rows: 3, maxlength: 200, oninput: event => this.#set('address', event.target.value) },
      this.#parts.address,
    );
    fill(this.#notices);
    this.#drawLogo();
    fill(
      this.#dialog,
      el('h2', null, 'Letterhead'),
      el('p.help', null, 'It heads every sheet. This browser remembers it, and it does not leave this computer.'),
      line('Firm', 'firm'),
      labelled('Address', address),
      line('Designer', 'designer'),
      line('Checker', 'checker'),
      el('div.labelled', null, el('span', null, 'Logo'), this.#logo),
      this.#notices,
      button('Done', () => this.#dialog.close(), { class: 'done' }),
    );
    this.#dialog.showModal();
  }

  #drawLogo() {
    const { logo } = this.#parts;
    fill(
      this.#logo,
      logo && el('img', { src: logo, alt: 'Your logo' }),
      filePicker('Choose a logo…', file => this.#chooseLogo(file), { accept: '.png,.jpg,.jpeg' }),
      logo && button('Remove the logo', () => this.#setLogo('')),
    );
  }

  async #chooseLogo(file) {
    try {
      this.#setLogo(await readLogo(file));
    } catch (fault) {
      fill(this.#notices, notice(fault.message));
    }
  }

  #setLogo(logo) {
    this.#set('logo', logo);
    this.#drawLogo();
  }

  #set(part, text) {
    this.#parts[part] = text;
    try {
      localStorage.setItem(STORED, JSON.stringify(this.#parts));
      fill(this.#notices);
    } catch {
      fill(this.#notices, notice(NOT_KEPT));
    }
    this.#label();
    this.#onEdit();
  }
}
