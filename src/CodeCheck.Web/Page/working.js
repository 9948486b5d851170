import { callJson } from './api.js';
import { el, fill, notice } from './dom.js';

const OPEN_LEVELS = 2;

function lines({ formula, with_numbers: withNumbers, conditions, notes }) {
  // A side of a check that is a bare name has its own branch below.
  const isBareName = !withNumbers && /^\w+$/.test(formula);
  return [
    conditions.map(condition => el('p.help', null, `as ${condition}`)),
    !isBareName && el('p', null, el('code', null, formula)),
    withNumbers && el('p', null, el('code', null, `= ${withNumbers}`)),
    notes.map(note => el('p.help', null, note)),
  ];
}

function branch(node, level) {
  const source = node.source === 'worked' ? [node.standard, node.clause].join(' ') : node.source;
  const heading = [
    el('b', null, `${node.name}${level === 0 ? ':' : ' ='} ${node.result}`),
    ' ',
    node.title,
    ' ',
    el('span.name', null, source),
  ];
  return node.formulas.length + node.from.length === 0
    ? el('p.leaf', null, heading)
    : el(
        'details',
        { open: level < OPEN_LEVELS },
        el('summary', null, heading),
        node.formulas.map(lines),
        node.from.map(child => branch(child, level + 1)),
      );
}

/** The working of one check or value of a design, down to the inputs. It fills in when the answer comes. */
export function working(body, name) {
  const element = el('div.working', null, 'Working…');
  callJson('explain', { name }, { body })
    .then(({ results: [result] }) =>
      fill(
        element,
        result.working.map(tree => branch(tree, 0)),
        result.errors.map(error => notice(error.message)),
      ),
    )
    .catch(fault => fill(element, notice(fault.message)));
  return element;
}
