// The screen on which a spreadsheet's headings are mapped. The map outlasts the file, so that it serves the next too.
import { callJson, declarationOf, Enquiry } from './api.js';
import { columnCard, meaningsFor } from './column-card.js';
import { button, download, el, filePicker, fill, notice } from './dom.js';
import { count } from './figures.js';
import { mapFile, readMap } from './map-file.js';
import { removeButton } from './rows.js';

const columnsOf = table => [...table.columns, ...table.force_columns];

async function withMembers(table) {
  return { ...table, members: await Promise.all(table.members.map(declarationOf)) };
}

export class Columns {
  /** What the user says that each heading means. */
  #map = new Map();
  #tables = [];
  /** The headings for which the screen has already opened by itself. */
  #announced = new Set();
  #onEdit;
  #onMember;
  #said = el('span.said', { role: 'status' });
  #notices = el('div');
  #body = el('div.scrolls');
  #acceptAll = button('Accept the suggestions', () => this.#accept(), { class: 'offer', hidden: true });
  #save = button('Save the map', () => download(mapFile(this.#map), 'map.json'), { disabled: true });
  #clear = button('Clear the map', () => this.#replace(new Map()), { disabled: true });
  #enquiry = new Enquiry({
    waiting: () => this.#wait(),
    answered: tables => this.#show(tables),
    failed: fault => this.#fail(fault),
  });

  opener = button('Columns', () => this.#toggle(this.element.hidden), { 'aria-expanded': 'false', hidden: true });
  reminder = el('p.help', { hidden: true });
  element = el(
    'section.columns',
    { 'aria-label': 'Columns', hidden: true },
    el(
      'div.toolbar',
      null,
      el('h2', null, 'Columns'),
      this.#said,
      this.#acceptAll,
      this.#save,
      filePicker('Load a map…', file => this.#load(file), { accept: '.json' }),
      this.#clear,
      button('Close', () => this.#toggle(false)),
    ),
    this.#notices,
    this.#body,
  );

  /** `onEdit` hears that the map has changed, and `onMember` that a member type was accepted for the rows. */
  constructor(onEdit, onMember) {
    this.#onEdit = onEdit;
    this.#onMember = onMember;
  }

  /** As the API takes it. */
  get map() {
    return [...this.#map].map(([heading, target]) => `${heading}=${target}`);
  }

  read(options, body) {
    this.opener.hidden = false;
    this.#enquiry.ask(async signal => {
      const { tables } = await callJson('columns', options, { body, signal });
      return Promise.all(tables.map(withMembers));
    });
  }

  forget() {
    this.#enquiry.drop();
    this.#tables = [];
    this.#announced.clear();
    this.opener.hidden = true;
    this.#toggle(false);
    fill(this.#body);
  }

  #toggle(isOpen) {
    const hadFocus = this.element.contains(document.activeElement);
    this.element.hidden = !isOpen;
    this.opener.setAttribute('aria-expanded', isOpen);
    if (hadFocus && !isOpen) this.opener.focus();
  }

  get #columns() {
    return this.#tables.flatMap(columnsOf);
  }

  // What the user has chosen is not overruled, even where it does not work.
  get #suggested() {
    return this.#columns.filter(column => column.likeliest && column.mapped_by === null);
  }

  #accept() {
    for (const { heading, likeliest } of this.#suggested) {
      if (!this.#map.has(heading)) this.#map.set(heading, likeliest);
    }
    this.#onEdit();
  }

  #pick(column, target) {
    if (target) {
      this.#map.set(column.heading, target);
    } else if (!this.#map.delete(column.heading)) {
      this.#map.delete(column.mapped_by);
    }
    this.#onEdit();
  }

  #replace(map) {
    this.#map = map;
    this.#onEdit();
  }

  async #load(file) {
    try {
      this.#replace(await readMap(file));
    } catch (fault) {
      fill(this.#notices, notice(fault.message));
    }
  }

  #wait() {
    const { size } = this.#map;
    this.element.setAttribute('aria-busy', true);
    this.#acceptAll.disabled = true;
    this.#save.disabled = size === 0;
    this.#clear.disabled = size === 0;
    this.reminder.hidden = size === 0;
    fill(this.reminder, `Read with a map of ${count(size, 'heading')}.`);
    fill(this.#said, 'Reading…');
    fill(this.#notices);
  }

  // The map's entries stay on show, as one of them may be the fault.
  #fail(fault) {
    this.#tables = [];
    this.#draw('', notice(fault.message));
  }

  #show(tables) {
    this.#tables = tables;
    const misread = this.#columns.filter(column => !column.understood).map(column => column.heading);
    if (tables.length === 0) {
      this.#draw('No table was found in this file.');
    } else if (misread.length === 0) {
      this.#draw('Grey columns are not read.');
    } else {
      this.#draw(`${count(misread.length, 'heading')} not understood.`);
    }
    if (misread.some(heading => !this.#announced.has(heading))) {
      this.#toggle(true);
      this.#body.querySelector('[data-state=misread]').scrollIntoView({ block: 'nearest' });
    }
    for (const heading of misread) this.#announced.add(heading);
  }

  #draw(said, fault) {
    const focused = document.activeElement.closest('.column');
    const place = [...this.#body.querySelectorAll('.column')].indexOf(focused);
    fill(this.#said, said);
    fill(
      this.#body,
      fault,
      this.#tables.map(table => this.#table(table)),
      this.#otherEntries(),
    );
    this.#body.querySelectorAll('.column select')[place]?.focus();
    this.#acceptAll.hidden = this.#suggested.length === 0;
    this.#acceptAll.disabled = false;
    this.element.setAttribute('aria-busy', false);
  }

  #table({ name, members, lacks_member: lacksMember, columns, force_columns: forceColumns }) {
    const meanings = meaningsFor(members);
    const card = column =>
      columnCard(column, this.#map.get(column.mapped_by) ?? '', meanings, target => this.#pick(column, target));
    const [likeliest] = members;
    return [
      el(
        'p.line.caption',
        null,
        el('span.file', null, name),
        lacksMember && 'No column says what type of member each row is.',
        lacksMember &&
          likeliest &&
          button(`Use ${likeliest.title}`, () => this.#onMember(likeliest.name), { class: 'offer' }),
      ),
      el('div.cards', null, columns.map(card)),
      forceColumns.length > 0 && [
        el('p.caption', null, el('span.file', null, 'In its member forces')),
        el('div.cards', null, forceColumns.map(card)),
      ],
    ];
  }

  #otherEntries() {
    const shown = new Set(this.#columns.map(column => column.mapped_by));
    const others = [...this.#map].filter(([heading]) => !shown.has(heading));
    const entry = ([heading, target]) =>
      el(
        'span.entry',
        null,
        `${heading} = ${target}`,
        removeButton(`${heading} from the map`, () => this.#pick({ heading }, '')),
      );
    return others.length > 0 && el('p.line.caption', null, el('span.file', null, 'Also in the map'), others.map(entry));
  }
}
