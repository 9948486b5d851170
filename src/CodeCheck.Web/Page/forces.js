// The files of member forces that give a spreadsheet's designs their load cases.
import { readFile } from './api.js';
import { el, filePicker, fill, group, labelled, notice, textBox } from './dom.js';
import { removeButton } from './rows.js';

const patternsIn = box =>
  box.value
    .split(',')
    .map(pattern => pattern.trim())
    .filter(Boolean);

export class Forces {
  #limit;
  #onEdit;
  /** Each file's bytes, by its name. */
  #files = new Map();
  #list = el('ul');
  #notices = el('div');
  #strength;
  #service;
  #patterns;

  constructor(limit, onEdit) {
    this.#limit = limit;
    this.#onEdit = onEdit;
    this.#strength = textBox('', onEdit, { placeholder: 'those marked as combinations' });
    this.#service = textBox('', onEdit, { placeholder: 'none' });
    this.#patterns = el(
      'div.patterns',
      { hidden: true },
      labelled('Strength cases', this.#strength),
      labelled('Service cases', this.#service),
      el('p.help', null, 'Names with commas between, as ULS*, 1.35G. * stands for any text, and ? for one character.'),
    );
    this.element = group(
      'Member forces',
      el(
        'div.drop.small',
        { id: 'forces', ondrop: event => this.#drop(event) },
        this.#list,
        el('p.help', null, "Drop an analysis export here, or a plain table."),
        filePicker('Add forces…', (...files) => this.#add(files), {
          multiple: true,
          accept: '.csv,.tsv,.txt,.xlsx,.xlsm,.xls',
        }),
      ),
      this.#notices,
      this.#patterns,
    );
  }

  get hasFiles() {
    return this.#files.size > 0;
  }

  get options() {
    return this.hasFiles ? { cases: patternsIn(this.#strength), 'service-cases': patternsIn(this.#service) } : {};
  }

  /** What to send for a file of designs, so that the forces go with it. */
  bodyWith(designs) {
    if (!this.hasFiles) return designs.bytes;
    const body = new FormData();
    body.append('designs', designs.bytes, designs.name);
    for (const [name, bytes] of this.#files) body.append('actions', bytes, name);
    return body;
  }

  // Anywhere else on the page, a dropped file is taken for the designs.
  #drop(event) {
    event.preventDefault();
    event.stopPropagation();
    this.#add([...event.dataTransfer.files]);
  }

  async #add(files) {
    const said = [];
    for (const file of files) {
      try {
        const { name, bytes } = await readFile(file, this.#limit);
        if (this.#files.has(name)) said.push(`${name} replaces the earlier file of that name.`);
        this.#files.set(name, bytes);
      } catch (fault) {
        said.push(fault.message);
      }
    }
    this.#changed(said);
  }

  #remove(name) {
    this.#files.delete(name);
    this.#changed([]);
  }

  #changed(said) {
    const line = name =>
      el(
        'li',
        null,
        el('span.file', null, name),
        removeButton(name, () => this.#remove(name)),
      );
    fill(this.#list, [...this.#files.keys()].map(line));
    fill(
      this.#notices,
      said.map(message => notice(message)),
    );
    this.#patterns.hidden = !this.hasFiles;
    this.#onEdit();
  }
}
