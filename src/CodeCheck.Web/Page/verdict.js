import { el, fill } from './dom.js';
import { checkKind, checkTitle, count, status, utilisationText } from './figures.js';

function governingText(result, member) {
  const governing = result.findings.find(finding => finding.check === result.governing);
  if (!governing) return '';
  const title = checkTitle(member, governing.check);
  const at = governing.utilisation === null ? '' : `, at ${utilisationText(governing)}`;
  return title + at + (governing.case ? `, in the case ${governing.case}` : '');
}

function serviceText(result, member) {
  const inService = result.findings.filter(
    finding => checkKind(member, finding.check) === 'service' && finding.utilisation !== null,
  );
  const [highest] = inService.toSorted((one, other) => other.utilisation - one.utilisation);
  if (!highest || highest.check === result.governing) return '';
  return `. Highest in service: ${checkTitle(member, highest.check)}, at ${utilisationText(highest)}`;
}

function errorText(error) {
  if (!error) return 'The check could not be completed';
  return error.input ? `${error.input}: ${error.message}` : error.message;
}

function reason(result, member) {
  const governs = governingText(result, member);
  if (result.verdict === 'error') return errorText(result.errors[0]);
  if (result.verdict === 'incomplete') {
    const unfinished = result.findings.filter(finding => finding.status === 'incomplete');
    const soFar = governs ? ` Governing so far: ${governs}` : '';
    const obstacles = [
      unfinished.length > 0 && `${count(unfinished.length, 'check')} cannot be judged yet.`,
      result.doubts.length > 0 && `${count(result.doubts.length, 'doubt')} must be settled.`,
    ];
    return obstacles.filter(Boolean).join(' ') + soFar;
  }
  return governs ? `Governing: ${governs}${serviceText(result, member)}` : 'No check applies';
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
    this.#show(
      result.verdict,
      status(result.verdict),
      el('span.reason', { title: why }, why),
      el(
        'span.editions',
        null,
        result.editions.map(edition => el('p', null, edition)),
      ),
    );
  }

  #show(state, ...content) {
    this.element.dataset.verdict = state;
    fill(this.element, content);
  }
}
