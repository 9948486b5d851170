import { confirmDraft, isDraft } from './draft.js';
import { button, el, fill } from './dom.js';
import { count } from './figures.js';

// A link takes in its brackets, or a line could end in one.
const AROUND_PLACES = /(\(?page \d+, line \d+\)?)/;
const PLACE = /page (\d+), line (\d+)/;

/** Stands beside the verdict, on every tab, until the draft is confirmed. */
export class DraftNotice {
  element = el('div.draft-notice', { role: 'status', hidden: true });
  #reveal;

  /** `reveal(place)` shows a line of the sheet. */
  constructor(reveal) {
    this.#reveal = reveal;
  }

  show(design, onConfirmed) {
    this.element.hidden = !isDraft(design);
    if (this.element.hidden) return fill(this.element);

    const { queries = [], not_used: notUsed = [] } = design.source ?? {};

    // The list may scroll, and the count shows that there are more.
    const titleOf = i => (queries.length > 1 ? `Query ${i + 1} of ${queries.length}: ` : 'Query: ');
    const confirm = () => {
      confirmDraft(design);
      onConfirmed();
    };
    fill(
      this.element,
      el(
        'p',
        null,
        el('b', null, 'This is a draft, and cannot pass until you confirm it. '),
        'Check each value against its line, ',
        notUsed.length > 0 && `read the ${count(notUsed.length, 'line')} not used, `,
        'and add what is missing.',
      ),
      button('Confirm', confirm),
      queries.length > 0 &&
        el(
          'ul',
          { 'aria-label': 'Queries' },
          queries.map((query, i) => el('li', null, el('b', null, titleOf(i)), this.#linked(query))),
        ),
    );
  }

  #linked(query) {
    return query.split(AROUND_PLACES).map(part => {
      const [, page, line] = part.match(PLACE) ?? [];
      return page ? button(part, () => this.#reveal({ page, line }), { class: 'link' }) : part;
    });
  }
}
