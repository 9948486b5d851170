// Everything on the page is built with these. They never parse markup, so a user's text stays text.

let lastId = 0;

export const newId = () => `part-${++lastId}`;

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** An element. The tag may carry classes ("p.note.wide"), and attributes that start with "on" are listeners. */
export function el(tag, attributes, ...children) {
  const [name, ...classes] = tag.split('.');
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith('on')) {
      element.addEventListener(key.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(key, value === true ? '' : value);
    }
  }
  element.append(...present(children));
  return element;
}

export const fill = (element, ...children) => element.replaceChildren(...present(children));

export const button = (text, onclick, attributes) => el('button', { type: 'button', onclick, ...attributes }, text);

export function labelled(text, control) {
  control.id ||= newId();
  return el('div.labelled', null, el('label', { for: control.id }, text), control);
}

export const group = (title, ...content) => el('fieldset', null, el('legend', null, title), content);

export const textBox = (value, onEdit, attributes) =>
  el('input', {
    value,
    autocomplete: 'off',
    spellcheck: 'false',
    oninput: event => onEdit(event.target.value),
    ...attributes,
  });

export const tickBox = (text, checked, onEdit) =>
  el(
    'label.tick',
    null,
    el('input', { type: 'checkbox', checked, onchange: event => onEdit(event.target.checked) }),
    text,
  );

/**
 * Options are [value, text]. A value that is not among them is added, so that the list never shows what the design does
 * not say.
 */
export function choice(options, value, onEdit, attributes) {
  const all = options.some(([offered]) => offered === value) ? options : [...options, [value, value]];
  return el(
    'select',
    { onchange: event => onEdit(event.target.value), ...attributes },
    all.map(([offered, text]) => el('option', { value: offered, selected: offered === value }, text)),
  );
}

export function table(headings, rows, tag = 'table') {
  const heading = text => el(text.startsWith('>') ? 'th.number' : 'th', { scope: 'col' }, text.replace(/^>/, ''));
  return el(tag, null, el('thead', null, el('tr', null, headings.map(heading))), el('tbody', null, rows));
}

/** Terms and what is said of them. Those with nothing to say are left out. */
export const facts = pairs =>
  el(
    'dl.facts',
    null,
    pairs
      .filter(([, said]) => present([said]).length > 0)
      .map(([term, said]) => [el('dt', null, term), el('dd', null, said)]),
  );

export const notice = (...content) => el('div.notice', { role: 'alert' }, content);

const TABLE_FILES = '.json,.jsonl,.ndjson,.csv,.tsv,.txt,.xlsx,.xlsm,.xls';

/** The attributes of a file picker that also takes calculation sheets. */
export const WITH_SHEETS = { accept: `${TABLE_FILES},.pdf,.md` };

/** `onFiles` is given each file that is chosen as an argument. */
export function filePicker(text, onFiles, attributes) {
  const input = el('input', {
    type: 'file',
    hidden: true,
    accept: TABLE_FILES,
    ...attributes,
  });
  input.addEventListener('change', () => {
    const files = [...input.files];
    input.value = ''; // so that the same file, once edited, can be chosen again
    if (files.length > 0) onFiles(...files);
  });
  return [button(text, () => input.click()), input];
}

export function download(blob, name) {
  const address = URL.createObjectURL(blob);
  el('a', { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Tabs that the arrow keys move between. */
export function tabs(label, names, onPick, first = 0) {
  const buttons = names.map((name, index) => button(name, () => pick(index), { role: 'tab' }));
  function mark(index) {
    for (const [i, tab] of buttons.entries()) {
      tab.setAttribute('aria-selected', i === index);
      tab.tabIndex = i === index ? 0 : -1;
    }
  }
  function pick(index) {
    mark(index);
    buttons[index].focus();
    onPick(names[index]);
  }
  function onkeydown(event) {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (step) pick((buttons.indexOf(event.target) + step) % names.length);
  }
  mark(first);
  return el('div.tabs', { role: 'tablist', 'aria-label': label, onkeydown }, buttons);
}
