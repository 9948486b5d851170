// One column of a table: its heading, a drop-down of what it means, and its first values.
import { button, el } from './dom.js';
import { hasOwnUnit, unitText } from './figures.js';

const IGNORE = 'ignore';

const GENERAL = [
  ['id', 'Mark (id)'],
  ['member', 'Member type'],
  ['storey', 'Storey'],
  ['elements', 'Elements of the analysis'],
  ['case', 'Load case'],
  ['title', 'Title'],
  ['edition', 'Edition'],
  ['date', 'Design date'],
  ['waivers', 'Waivers'],
];

/** What a column of these members' table can mean: lists of [name, title], each under a label. */
export function meaningsFor(members) {
  const inputs = new Map(members.flatMap(member => member.inputs).map(input => [input.name, input]));
  const groups = [...Map.groupBy(inputs.values(), input => input.group)];
  const option = input => [input.name, input.title];
  return [['Any design', GENERAL], ...groups.map(([label, some]) => [label, some.map(option)])];
}

// A target may carry a unit, as "span (mm)" does.
function titleOf(target, meanings) {
  const [, name, unit] = target.match(/^(.*?)( \(.*\))?$/s);
  const title = meanings.flatMap(([, options]) => options).find(([offered]) => offered === name)?.[1];
  return title ? title + (unit ?? '') : target;
}

function dropDown(column, target, meanings, onPick) {
  const option = ([value, text]) => el('option', { value, selected: value === target }, text);
  const understood = column.means ? titleOf(column.means, meanings) : 'Not read';
  const first = [
    ['', target ? 'As its heading says' : understood],
    [IGNORE, 'Ignore: it has no bearing'],
  ];
  const isOffered = [...first, ...meanings.flatMap(([, options]) => options)].some(([value]) => value === target);
  return el(
    'select',
    {
      'aria-label': `Meaning of ${column.heading}`,
      title: target ? titleOf(target, meanings) : understood,
      onchange: event => onPick(event.target.value),
    },
    first.map(option),
    !isOffered && option([target, titleOf(target, meanings)]),
    meanings.map(([label, options]) => el('optgroup', { label }, options.map(option))),
  );
}

function trouble({ fault, looks_like: looksLike }) {
  return fault ?? (looksLike ? `It looks like ${looksLike}.` : 'Not understood.');
}

function stateOf(column, target) {
  if (!column.understood) return 'misread';
  if (!column.means) return 'unread';
  return target ? 'mapped' : 'read';
}

/** `target` is what the map takes the column to, or ''. `onPick` is given another. */
export function columnCard(column, target, meanings, onPick) {
  const { heading, likeliest } = column;
  const unit = column.unit && !column.values.every(hasOwnUnit) && `in ${unitText(column.unit)}`;
  const offer =
    likeliest &&
    likeliest !== target &&
    button(`Use ${titleOf(likeliest, meanings)}`, () => onPick(likeliest), { class: 'offer' });
  return el(
    'div.column',
    { 'data-heading': heading, 'data-state': stateOf(column, target) },
    el('div.title', null, el('h3', { title: heading }, heading), el('span.unit', null, unit || '')),
    dropDown(column, target, meanings, onPick),
    el('p.samples', { title: column.values.join('\n') }, column.values.join(' · ')),
    !column.understood && el('p.trouble', null, trouble(column)),
    offer,
  );
}
