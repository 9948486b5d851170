import { el, fill } from './dom.js';
import { checkTitle, count, status, utilisationText } from './figures.js';

function reason(result, member) {
  const governing = result.findings.find(finding => finding.check === result.governing);
  const governs = governing && `${checkTitle(member, governing.check)}${governing.utilisation === null ? '' : `, at ${utilisationText(governing)}`}`;
  const unfinished = result.findings.filter(finding => finding.status === 'incomplete');
  switch (result.verdict) {
    case 'error': return result.errors.slice(0, 1).map(({ input, message }) => input ? `${input}: ${message}` : message)[0] ?? 'The check could not be completed';
    case 'incomplete': return `${count(unfinished.length, 'check')} cannot be judged yet.${governs ? ` Governing so far: ${governs}` : ''}`;
    default: return governs ? `Governing: ${governs}` : 'No check applies';
  }
}

/** The line above the results. It holds a verdict only while that verdict is the answer to what the form now says. */
export class Verdict {
  element = el('div.verdict', { role: 'status' });

  waiting() {
    this.#show('waiting', el('span.status', null, 'Checking…'));
  }

  failed(fault) {
    this.#show('none', el('span.status', null, 'No result'), el('span.reason', null, fault.message));
  }

  answered(result, member) {
    const why = reason(result, member);
    this.#show(result.verdict, status(result.verdict), el('span.reason', { title: why }, why), el('span.editions', null, result.editions.map(edition => el('p', null, edition))));
  }

  #show(state, ...content) {
    this.element.dataset.verdict = state;
    fill(this.element, content);
  }
}
