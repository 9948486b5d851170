// The report that the command line writes as HTML, shown in a sandboxed frame, with buttons to print and download it.
import { call, Enquiry } from './api.js';
import { button, download, el, fill, notice } from './dom.js';

const FORMATS = { html: 'HTML', xlsx: 'Excel', csv: 'CSV' };

// A browser's tab may not survive a larger one.
const MOST_BYTES_SHOWN = 40 * 2 ** 20;

export class Report {
  #stage = el('div.stage');
  #said = el('span.headline', { role: 'status' });
  #printButton = button('Print', () => this.print());
  #buttons = [
    this.#printButton,
    ...Object.entries(FORMATS).map(([format, name]) => button(`Download ${name}`, () => this.#download(format))),
  ];
  #enquiry = new Enquiry({
    waiting: () => this.#wait(),
    answered: answer => this.#load(answer),
    failed: fault => this.#empty(notice(fault.message)),
  });
  #request;
  #answer;
  #loading;
  #shown;
  #scroll = 0;
  #wantsPrint = false;
  #onSummary;

  element = el('div.report', null, el('div.toolbar', null, this.#said, this.#buttons), this.#stage);

  constructor(onSummary) {
    this.#onSummary = onSummary;
    addEventListener('message', ({ source, data }) => {
      if (source && source === this.#loading?.contentWindow && data.shown) this.#reveal();
      if (source && source === this.#shown?.contentWindow) this.#hear(data);
    });
  }

  /** `request` has the API's `path`, `options` and `body`, and a `stem` for the names of downloads. */
  show(request) {
    // A report that is only being brought up to date keeps its place.
    if (request.path !== this.#request?.path || request.stem !== this.#request?.stem) this.clear();
    this.#request = request;
    this.#enquiry.ask(async signal => {
      const answer = await call(request.path, { ...request.options, format: 'html' }, { body: request.body, signal });
      return { ...answer, html: answer.blob.size <= MOST_BYTES_SHOWN && (await answer.blob.text()) };
    });
  }

  /** Takes the report away, and stops any work on it. */
  clear(...instead) {
    this.#enquiry.drop();
    this.#empty(instead);
  }

  /** Prints the report; or, if it is on its way, prints it when it comes. */
  print() {
    this.#wantsPrint = this.element.dataset.state === 'waiting';
    if (this.#isCurrent) this.#shown?.contentWindow.postMessage({ print: true }, '*');
  }

  get #isCurrent() {
    return this.element.dataset.state === 'current';
  }

  get #headline() {
    const { headline, warnings } = this.#answer.summary;
    return this.#onSummary ? [headline, el('span.warnings', null, warnings.join(' '))] : '';
  }

  #empty(instead) {
    this.#loading = null;
    this.#shown = null;
    this.#scroll = 0;
    this.#wantsPrint = false;
    fill(this.#stage, instead);
    this.#setState('empty', '');
  }

  #setState(state, said) {
    this.element.dataset.state = state;
    for (const each of this.#buttons) {
      each.disabled = !this.#isCurrent || (each === this.#printButton && !this.#shown);
    }
    fill(this.#said, said);
  }

  #wait() {
    this.#keepOnly(this.#shown);
    this.#setState('waiting', 'Working…');
  }

  #keepOnly(frame) {
    this.#shown = frame;
    this.#loading = null;
    for (const child of [...this.#stage.children]) {
      if (child !== frame) child.remove();
    }
  }

  // The new report loads out of sight, so that the page does not flash at each keystroke.
  #load(answer) {
    this.#answer = answer;
    if (!answer.html) {
      const megabytes = Math.round(answer.blob.size / 2 ** 20);
      const excuse = `At ${megabytes} MB, this report is too large to show here. It can still be downloaded.`;
      this.#empty(el('p.empty', null, excuse));
      this.#arrive();
      return;
    }
    const frame = el('iframe.loading', { src: 'frame.html', sandbox: 'allow-scripts allow-modals', title: 'Report' });
    frame.addEventListener(
      'load',
      () => frame.contentWindow.postMessage({ html: answer.html, scroll: this.#scroll }, '*'),
      { once: true },
    );
    this.#loading = frame;
    this.#stage.append(frame);
  }

  #reveal() {
    this.#keepOnly(this.#loading);
    this.#shown.className = 'shown';
    this.#arrive();
  }

  #arrive() {
    this.#setState('current', this.#headline);
    if (this.#wantsPrint) this.print();
    this.#onSummary?.(this.#answer.summary);
  }

  // Keys and drops inside the frame do not reach the page, so the frame passes them on.
  #hear({ scroll, shortcut, dropped }) {
    this.#scroll = scroll ?? this.#scroll;
    if (shortcut) dispatchEvent(new KeyboardEvent('keydown', { key: shortcut, ctrlKey: true }));
    if (dropped) dispatchEvent(new CustomEvent('filedropped', { detail: dropped }));
  }

  async #download(format) {
    const request = this.#request;
    const say = (...content) => {
      if (request === this.#request && this.#isCurrent) fill(this.#said, content);
    };
    try {
      say(`Writing ${FORMATS[format]}…`);
      const { blob } =
        format === 'html'
          ? this.#answer
          : await call(request.path, { ...request.options, format }, { body: request.body });
      download(blob, `${request.stem}-${request.path}.${format}`);
      say(this.#headline);
    } catch (fault) {
      say(el('span.errors', null, fault.message));
    }
  }
}
