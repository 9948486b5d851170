// The right-hand side of the design view: the verdict, and beneath it whichever result is chosen.
import { callJson, Enquiry } from './api.js';
import { claimsOf, exampleFields, fieldOf, textOf, toJson, withTheirCases } from './design.js';
import { button, el, fill, tabs } from './dom.js';
import { DraftNotice } from './draft-notice.js';
import { isDraft } from './draft.js';
import { ExampleNotice } from './example-notice.js';
import { count } from './figures.js';
import { Findings } from './findings.js';
import { Report } from './report.js';
import { Source } from './source.js';
import { createStudies, runStudy, STUDY_TABS } from './studies.js';
import { Verdict } from './verdict.js';
import { working } from './working.js';

const TABS = { Findings: 'findings', Sheet: 'check', ...STUDY_TABS };
const TABS_WITH_SOURCE = { Source: 'source', ...TABS };

// What a report gives as the design's source. Once edited, it is no longer what any file says.
const SOURCE = 'form';

// A sheet has the caution in its title block. Other formats have only the source, which a line number follows.
function provenanceOf(design) {
  const left = exampleFields(design).length;
  if (left === 0) return { file: SOURCE };
  const values = `${count(left, 'value')} from the example`;
  return { file: `${values}, and the rest from ${SOURCE}`, caution: `This design still has ${values}.` };
}

export class DesignResults {
  #app;
  #subject;
  #studies;
  #tab = 'findings';
  #body;
  #verdict = new Verdict();
  #exampleNotice = new ExampleNotice();
  #draftNotice = new DraftNotice(place => this.reveal(place));
  #source = new Source();
  #tabs = el('div');
  #findings = new Findings(name => working(this.#body, name));
  #report = new Report();
  #controls = el('div.controls');
  #check = new Enquiry({
    waiting: () => {
      this.#verdict.waiting();
      this.#findings.waiting();
    },
    answered: ({ result, errors }) => {
      this.#verdict.answered(result, this.#subject.member);
      this.#findings.show(result, this.#subject.member, this.#subject.form);
      this.#subject.form.showErrors(errors);
    },
    failed: fault => {
      this.#verdict.failed(fault);
      this.#findings.clear();
    },
  });

  element = el(
    'section.results',
    { 'aria-label': 'Results' },
    this.#verdict.element,
    this.#exampleNotice.element,
    this.#draftNotice.element,
    this.#tabs,
    el(
      'div.panel',
      { role: 'tabpanel' },
      this.#source.element,
      this.#findings.element,
      this.#controls,
      this.#report.element,
    ),
  );

  constructor(app) {
    this.#app = app;
  }

  /**
   * `subject` has the `design`, its `member` declaration or null, its `form`, and ExampleNotice's `onSettled`; and its
   * file's `designs`, and `lines` if that is a calculation sheet.
   */
  setSubject(subject) {
    const { design, member } = subject;
    const isOfAnotherFile = subject.designs !== this.#subject?.designs;
    if (isOfAnotherFile && isDraft(design)) this.#tab = 'source';
    if (this.#tab === 'source' && !design.source) this.#tab = 'findings';
    if (member !== this.#subject?.member) {
      this.#studies = createStudies({
        members: member ? [member] : [],
        packs: this.#app.packs,
        textOf: name => this.#valueOf(name),
        onEdit: () => this.refreshReport(),
      });
    }
    this.#subject = subject;
    this.#findings.clear();
    this.#report.clear();
    this.#source.setSubject(subject);
    this.#draftNotice.show(design, () => this.#confirmed());
    this.#drawTabs();
    this.#layOut();
    this.refresh();
  }

  seek(place) {
    this.#source.seek(place);
  }

  /** Shows a line of the sheet, whichever tab was on show. */
  reveal(place) {
    if (this.#tab !== 'source') this.#press('source');
    this.seek(place);
  }

  refresh() {
    const body = toJson(this.#subject.design);
    this.#body = body;
    this.#exampleNotice.show(this.#subject);
    this.#source.refresh();
    const cases = [...this.#subject.design.cases];
    const hasClaims = claimsOf(this.#subject.design).length > 0;
    this.#check.ask(async signal => {
      const resultOf = async path => (await callJson(path, { file: SOURCE }, { body, signal })).results[0];

      // Only an audit reads the claimed figures, so only it can say that one is unusable.
      const [result, audited] = await Promise.all([resultOf('check'), hasClaims && resultOf('audit')]);
      return {
        result: { ...result, errors: withTheirCases(result.errors, cases, body) },
        errors: withTheirCases((audited || result).errors, cases, body),
      };
    });
    this.refreshReport();
  }

  refreshReport() {
    const { design, form } = this.#subject;
    if (!this.#showsAReport) {
      this.#report.clear();
    } else if (this.#tab === 'audit' && claimsOf(design).length === 0) {
      this.#report.clear(
        el(
          'p.empty',
          null,
          "An audit marks the figures on someone else's sheet against ours, and finds where a departure starts. ",
          button('Enter their figures', () => form.addClaim()),
        ),
      );
    } else {
      runStudy(this.#studies[this.#tab], this.#report, {
        body: this.#app.withLetterhead(this.#body),
        stem: textOf(design, 'id') || 'design',
        options: { ...provenanceOf(design), job: this.#app.job() },
      });
    }
  }

  print() {
    if (!this.#showsAReport) this.#press('check');
    this.#report.print();
  }

  get #showsAReport() {
    return this.#tab !== 'findings' && this.#tab !== 'source';
  }

  get #offered() {
    return this.#subject.design.source ? TABS_WITH_SOURCE : TABS;
  }

  // The queries are now cautions, and Findings is where those are seen.
  async #confirmed() {
    await this.#subject.onSettled();
    this.#press('findings');
  }

  #drawTabs() {
    const offered = this.#offered;
    const chosen = Object.values(offered).indexOf(this.#tab);
    fill(
      this.#tabs,
      tabs('Results', Object.keys(offered), name => this.#pick(offered[name]), chosen),
    );
  }

  #press(tab) {
    const index = Object.values(this.#offered).indexOf(tab);
    this.#tabs.querySelectorAll('[role=tab]')[index].click();
  }

  #valueOf(name) {
    const { text = '', unit } = fieldOf(this.#subject.design, name) ?? {};
    return unit && Number(text) ? `${text} ${unit}` : text;
  }

  #pick(tab) {
    this.#tab = tab;
    this.#layOut();
    this.refreshReport();
  }

  #layOut() {
    this.#findings.element.hidden = this.#tab !== 'findings';
    this.#report.element.hidden = !this.#showsAReport;
    this.#source.element.hidden = this.#tab !== 'source';
    requestAnimationFrame(() => this.#source.scroll()); // by then the view is on show, and has its size
    fill(this.#controls, this.#studies[this.#tab]?.controls);
  }
}
