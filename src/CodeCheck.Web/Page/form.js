// The form, made from a member's declaration alone.
import { caseList } from './cases.js';
import { claimList } from './claims.js';
import { fieldOf, GENERAL_FIELDS, setText, textOf } from './design.js';
import { choice, el, fill, group, newId, textBox } from './dom.js';
import { DRAFT_FLAG, originName } from './draft.js';
import { editionLists } from './editions.js';
import { hasOwnUnit, unitText } from './figures.js';
import { OriginNotes } from './origin-notes.js';
import { removeButton, rowList } from './rows.js';

const LONGEST_PLACEHOLDER = 18;

const GENERAL_BOXES = [
  ['id', 'Mark'],
  ['storey', 'Storey', 'optional'],
  ['elements', 'Elements', 'optional: its names in an analysis'],
  ['title', 'Title'],
  ['date', 'Design date', 'optional: 25/07/2021'],
];

const yesOrNo = text => ({ true: 'yes', false: 'no' })[text] ?? text;

/** What a drop-down for the input offers. With nothing to offer, it gets a text box. */
function choicesFor(input, unit) {
  if (input.type === 'yes-no') return ['yes', 'no'];
  return input.type === 'bars' || unit !== input.unit ? [] : input.choices;
}

/** What it means to leave the input blank. */
function blankText(input, usual) {
  if (usual) return `${usual} (default)`;
  return input.assumed ?? (input.optional ? 'optional' : 'not given');
}

export class Form {
  #design;
  #onEdit;
  #origins;
  /** Where errors go: each has the names or the load case that it answers to, and the control at fault. */
  #slots = [];

  /** `member` is null for a design whose type is not known. `sheet` is as OriginNotes takes it. */
  constructor(design, member, packs, onEdit, sheet) {
    this.#design = design;
    this.#origins = new OriginNotes(design, sheet);
    this.#onEdit = () => {
      this.#origins.refresh();
      onEdit();
    };
    const inputs = member?.inputs ?? [];

    // A member type of the user's own may have an input with one of these names.
    const boxes = GENERAL_BOXES.filter(([name]) => !inputs.some(input => input.name === name));
    const general = group(
      'Design',
      member &&
        editionLists(design, member, packs, this.#onEdit).map(({ title, control }, i) =>
          this.#field(control, { title, name: i === 0 ? 'edition' : title, wide: true }),
        ),
      boxes.map(([name, title, placeholder]) =>
        this.#field(textBox(textOf(design, name), this.#editor(name), { placeholder }), { name, title, wide: true }),
      ),
    );
    const groups = [...Map.groupBy(inputs, input => input.group)].map(([title, some]) =>
      group(
        title,
        some.map(input => this.#input(input)),
      ),
    );
    const shown = new Set([...GENERAL_FIELDS, ...inputs.map(input => input.name)].map(name => fieldOf(design, name)));
    const hasAPlace = field => shown.has(field) || field.means === DRAFT_FLAG;
    const others = design.fields.filter(field => !hasAPlace(field) && (field.text !== '' || !field.means));

    // Cases that a design comes with stand above the inputs that they replace, where they cannot be missed.
    const cases = member && this.#cases(member);
    const hasCases = design.cases.length > 0;
    const seek = event => this.#origins.seekFrom(event.target);
    this.element = el(
      'form',
      { 'aria-label': 'Inputs', onsubmit: event => event.preventDefault(), onfocusin: seek, onclick: seek },
      general,
      others.length > 0 &&
        group(
          'Other fields in the file',
          others.map(field => this.#other(field)),
        ),
      hasCases ? [cases, groups] : [groups, cases],
      member && [this.#claims(member), this.#waivers(member)],
    );
  }

  showErrors(errors) {
    this.#slots = this.#slots.filter(slot => slot.place.isConnected);
    for (const { names, place, control, loadCase } of this.#slots) {
      const own = errors.filter(error => error.loadCase === loadCase && (loadCase || names().includes(error.input)));
      fill(
        place,
        own.map(error => el('p', null, loadCase && error.input && `${error.input}: `, error.message)),
      );
      control?.setAttribute('aria-invalid', own.length > 0);
    }
  }

  /** The control that an error's input means, if the form has one. */
  controlFor(input) {
    return this.#slots.find(slot => slot.control && slot.names().includes(input))?.control;
  }

  addClaim() {
    this.element.querySelector('.claims .add')?.click();
  }

  #editor = name => text => {
    setText(this.#design, name, text);
    this.#onEdit();
  };

  #rowEditor = (row, part) => text => {
    row[part] = text;
    this.#onEdit();
  };

  #slot(names, control, loadCase) {
    const place = el('div.errors', { id: newId() });
    this.#slots.push({ names, place, control, loadCase });
    return place;
  }

  #field(control, { name, title, help, after, wide }) {
    const errors = this.#slot(() => [name, fieldOf(this.#design, name)?.key], control);
    const helping = help && el('p.help', { id: newId() }, help);
    control.id = newId();
    control.name = name;
    if (fieldOf(this.#design, name)?.isExample) {
      control.classList.add('from-example');
      control.addEventListener('input', () => control.classList.remove('from-example'));
    }
    control.setAttribute('aria-describedby', `${errors.id} ${helping?.id ?? ''}`.trim());
    return el(
      wide ? 'div.field.wide' : 'div.field',
      null,
      el('label', { for: control.id, title: name }, title),
      control,
      after,
      this.#origins.noteFor(() => name),
      errors,
      helping,
    );
  }

  #input(input) {
    const text = textOf(this.#design, input.name);
    const onEdit = this.#editor(input.name);

    // A file's heading may give its bare numbers another unit, as "span (m)" does.
    const unit = fieldOf(this.#design, input.name)?.unit ?? input.unit;
    const usual = input.default && (unit === input.unit ? yesOrNo(input.default) : `${input.default} ${input.unit}`);
    const blank = blankText(input, usual);
    const choices = choicesFor(input, unit);
    const control =
      choices.length > 0
        ? choice(
            [['', blank], ...choices.map(word => [word, word])],
            input.type === 'yes-no' ? yesOrNo(text) : text,
            onEdit,
          )
        : textBox(text, onEdit, { placeholder: blank });
    const after = unit && el('span.unit', null, unitText(unit));
    if (after) {
      const showUnit = () => {
        after.hidden = hasOwnUnit(control.value);
      };
      control.addEventListener('input', showUnit);
      showUnit();
    }
    const help =
      blank.length > LONGEST_PLACEHOLDER && !usual ? `${input.help} Left blank: ${blank}.`.trim() : input.help;
    return this.#field(control, { ...input, help, after });
  }

  #other(field) {
    const remove = removeButton(field.key, () => {
      this.#design.fields.splice(this.#design.fields.indexOf(field), 1);
      row.remove();
      this.#onEdit();
    });
    const row = this.#field(textBox(field.text, this.#rowEditor(field, 'text')), {
      name: field.key,
      title: field.key,
      after: remove,
    });
    return row;
  }

  #cases(member) {
    const errorsOf = loadCase => this.#slot(() => [], null, loadCase);
    return group(
      'Load cases',
      el(
        'p.help',
        null,
        "With any, only the cases are checked. A case's inputs replace the design's, and each check keeps its worst.",
      ),
      this.#slot(() => ['cases']),
      caseList({ cases: this.#design.cases, inputs: member.inputs, errorsOf, onEdit: this.#onEdit }),
    );
  }

  #claims(member) {
    const errorsOf = (claim, control) => [
      this.#origins.noteFor(() => originName(claim)),
      this.#slot(() => [`claimed.${claim.name.trim()}`], control),
    ];
    return claimList({ design: this.#design, member, errorsOf, onEdit: this.#onEdit });
  }

  #waivers(member) {
    const checks = [
      ['', 'check…'],
      ...member.checks.filter(check => !check.is_scope).map(check => [check.id, check.title]),
    ];
    const cells = waiver => [
      choice(checks, waiver.check, this.#rowEditor(waiver, 'check'), { 'aria-label': 'Waived check' }),
      textBox(waiver.up_to, this.#rowEditor(waiver, 'up_to'), {
        placeholder: 'up to, as 1.1',
        'aria-label': 'Waived up to',
      }),
      textBox(waiver.reason, this.#rowEditor(waiver, 'reason'), {
        placeholder: 'reason, printed on the sheet',
        'aria-label': 'Reason for the waiver',
        class: 'reason',
        spellcheck: 'true',
      }),
    ];
    return group(
      'Waivers',
      el('p.help', null, 'Your decision to accept an overstress, up to a stated utilisation.'),
      this.#slot(() => ['waivers']),
      rowList({
        rows: this.#design.waivers,
        noun: 'a waiver',
        blank: { check: '', up_to: '', reason: '' },
        cells,
        onEdit: this.#onEdit,
      }),
    );
  }
}
