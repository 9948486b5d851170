import { button, el, fill, newId } from './dom.js';

/**
 * An editable list, with a button to add a row and one to remove each. `cells(row)` gives a row's controls, and `onAdd`
 * is for a list in which even a blank row counts.
 */
export function rowList({ rows, noun, blank, cells, onEdit, onAdd }) {
  const list = el('div.rows');
  const add = button(`Add ${noun}`, append, { class: 'add' });
  function append() {
    rows.push(structuredClone(blank));
    draw();
    list.lastChild.querySelector('input, select').focus();
    onAdd?.();
  }
  function remove(row) {
    rows.splice(rows.indexOf(row), 1);
    draw();
    add.focus();
    onEdit();
  }
  function draw() {
    const line = row =>
      el(
        'div.row',
        null,
        cells(row),
        removeButton(noun, () => remove(row)),
      );
    fill(list, rows.map(line));
  }
  draw();
  return el('div', null, list, add);
}

export const removeButton = (noun, onclick) =>
  button('✕', onclick, { class: 'remove', 'aria-label': `Remove ${noun}`, title: `Remove ${noun}` });

/** Names to suggest in a text box, from things that have a name, a title and a unit. */
export const suggestions = named =>
  el(
    'datalist',
    { id: newId() },
    named.map(({ name, title, unit }) => el('option', { value: name }, title + (unit ? ` (${unit})` : ''))),
  );
