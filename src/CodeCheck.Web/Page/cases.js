// A design's load cases in the form: each has a name, and the inputs that it replaces.
import { choice, el, fill, textBox } from './dom.js';
import { hasOwnUnit, unitText } from './figures.js';
import { rowList } from './rows.js';

function fieldCells(field, inputs, onEdit) {
  const unit = el('span.unit');
  const showUnit = () => {
    const usual = inputs.find(input => input.name === field.means)?.unit ?? '';
    fill(unit, !hasOwnUnit(field.text) && unitText(field.unit ?? usual));
  };
  const options = [['', 'input…'], ...inputs.map(input => [input.name, input.title])];
  const input = choice(
    options,
    field.means ?? field.key,
    name => {
      // The unit that a file's heading gave was for the input that it named.
      Object.assign(field, { key: name, means: name, unit: null });
      showUnit();
      onEdit();
    },
    { 'aria-label': 'Input of the case' },
  );
  const value = textBox(
    field.text,
    text => {
      field.text = text;
      showUnit();
      onEdit();
    },
    { placeholder: "the design's", 'aria-label': 'Value in the case' },
  );
  showUnit();
  return [input, value, unit];
}

/** `errorsOf(loadCase)` gives the element in which that case's errors will be shown. */
export function caseList({ cases, inputs, errorsOf, onEdit }) {
  const cells = loadCase => {
    const rename = name => {
      loadCase.name = name;
      onEdit();
    };
    const fields = rowList({
      rows: loadCase.fields,
      noun: 'an input of the case',
      blank: { key: '', text: '', means: null },
      cells: field => fieldCells(field, inputs, onEdit),
      onEdit,
    });
    return [
      textBox(loadCase.name, rename, { placeholder: 'name', 'aria-label': 'Name of the case', class: 'case-name' }),
      el('div.case-inputs', null, fields),
      errorsOf(loadCase),
    ];
  };
  const blank = { name: '', fields: [{ key: '', text: '', means: null }] };
  return el('div.cases', null, rowList({ rows: cases, noun: 'a load case', blank, cells, onEdit, onAdd: onEdit }));
}
