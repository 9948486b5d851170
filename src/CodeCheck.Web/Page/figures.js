// Numbers, units and statuses, shown as the reports show them.
import { el } from './dom.js';

const MARKS = { pass: '✓', fail: '✕', waived: '△', incomplete: '?', error: '!', 'not-applicable': '–' };

export const status = word =>
  el(`span.status.${word}`, null, el('span.mark', { 'aria-hidden': 'true' }, MARKS[word]), word.replace('-', ' '));

export const unitText = unit => (unit === 'deg' ? '°' : unit.replace(/(?<=m)[234]/g, power => '²³⁴'[power - 2]));

/** Beside "2.6 m", the label "mm" would only mislead. */
export const hasOwnUnit = text => /\d\s*[a-df-z%°]/i.test(text);

export const checkTitle = (member, id) => member.checks.find(check => check.id === id)?.title ?? id;

export const checkKind = (member, id) => member.checks.find(check => check.id === id)?.kind;

export const count = (number, noun) => `${number.toLocaleString('en-AU')} ${noun}${number === 1 ? '' : 's'}`;

/** To significant digits, never dropping those before the point. */
export function figure(value, digits = 4) {
  if (value === null) return '';
  const size = Math.abs(value);
  return String(size >= 10 ** digits && size < 1e7 ? Math.round(value) : Number(value.toPrecision(digits)));
}

const isOverstressed = finding => ['fail', 'waived'].includes(finding.status);

/** Demand and capacity. Those of a fail get as many digits as it takes to tell them apart. */
export function sides(finding) {
  const { demand, capacity } = finding;
  let digits = 4;
  const readAlike = () => demand !== capacity && figure(demand, digits) === figure(capacity, digits);
  while (isOverstressed(finding) && digits < 12 && readAlike()) digits++;
  return [figure(demand, digits), figure(capacity, digits)];
}

/** To two places. An overstress never reads 1.00. */
export function utilisationText(finding) {
  const { utilisation } = finding;
  if (utilisation === null) return '';
  if (utilisation >= 1e4) return figure(utilisation, 3);
  const isOver = isOverstressed(finding) || (finding.status !== 'pass' && utilisation > 1);
  const shown = isOver && utilisation > 0.995 ? Math.max(utilisation, 1.01) : utilisation;
  return shown.toFixed(2);
}
