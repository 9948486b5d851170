// The figures on someone else's sheet, in the form: typed a row at a time, or pasted as lines.
import { claimsOf } from './design.js';
import { button, el, fill, group, textBox } from './dom.js';
import { count, hasOwnUnit, unitText } from './figures.js';
import { rowList, suggestions } from './rows.js';

// Two columns copied from a spreadsheet have a tab between them, and three may have "=" in the middle.
const CLAIM_LINE = /^([^=\t]+?)\s*(?:=|\t)[\s=]*([^\s=].*)$/;

/** The claims in lines of `name = value`, and the lines that are not in that form. */
function readLines(text) {
  const claims = [];
  const unread = [];
  for (const line of text.split('\n').map(each => each.trim())) {
    const [, name, figure] = line.match(CLAIM_LINE) ?? [];
    if (name) {
      claims.push({ name, text: figure.replace(/\s+/g, ' ') });
    } else if (line) {
      unread.push(line);
    }
  }
  return { claims, unread };
}

/** A box whose lines become claims. Those that cannot stay in it, so that none is lost unseen. */
function pasteBox(onClaims) {
  const box = el('textarea', {
    rows: 2,
    spellcheck: 'false',
    placeholder: 'Or paste lines of name = value',
    'aria-label': 'Lines of claimed figures',
    onpaste: () => setTimeout(take), // once the text is in the box
  });
  const said = el('div.errors', { role: 'alert' });
  function take() {
    const { claims, unread } = readLines(box.value);
    box.value = unread.join('\n');
    const remedy = `${count(unread.length, 'line')} not added. Write each as name = value, then press Add these lines.`;
    fill(said, unread.length > 0 && el('p', null, remedy));
    if (claims.length > 0) onClaims(claims);
  }
  return el('div.paste', null, box, said, button('Add these lines', take));
}

/** `errorsOf(claim, control)` gives the element in which that claim's errors will be shown, and any origin. */
export function claimList({ design, member, errorsOf, onEdit }) {
  const names = suggestions(member.values);
  const list = el('div.claims');
  const cells = claim => {
    const unit = el('span.unit');
    const showUnit = () => {
      const claimed = [...member.values, ...member.inputs].find(value => value.name === claim.name.trim());
      fill(unit, !hasOwnUnit(claim.text) && unitText(claimed?.unit ?? ''));
    };
    const editor = part => text => {
      claim[part] = text;
      showUnit();
      onEdit();
    };
    const name = textBox(claim.name, editor('name'), {
      list: names.id,
      placeholder: 'value',
      'aria-label': 'Claimed value',
    });
    const figure = textBox(claim.text, editor('text'), { placeholder: 'their figure', 'aria-label': 'Claimed figure' });
    showUnit();
    return [name, figure, unit, errorsOf(claim, figure)];
  };
  const blank = { name: '', text: '' };
  const draw = () => fill(list, rowList({ rows: design.claims, noun: 'a claimed figure', blank, cells, onEdit }));
  const add = claims => {
    design.claims = [...claimsOf(design), ...claims];
    draw();
    onEdit();
  };
  draw();
  return group(
    'Claimed figures',
    el(
      'p.help',
      null,
      "Figures from someone else's sheet, as they printed them. The Audit tab marks them against ours.",
    ),
    names,
    list,
    pasteBox(add),
  );
}
