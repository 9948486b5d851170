// A design that was read from a calculation sheet. Its `source` has the `origins`, `queries` and `not_used`; and its
// flag is one of its fields, so that whatever sends the design sends that too.
import { callJson, readFile } from './api.js';

/** What /api/open says that the flag means. No input can have this name. */
export const DRAFT_FLAG = 'draft flag';

const QUOTATION = /^page ([1-9]\d{0,8}), line ([1-9]\d{0,8}): (.*)$/s;

export const isDraft = design => design.fields.some(field => field.means === DRAFT_FLAG);

export function confirmDraft(design) {
  design.fields = design.fields.filter(field => field.means !== DRAFT_FLAG);
}

/** The `page`, `line` and `text` of an origin or an unused line; null if someone has reworded it. */
export function placeOf(quotation) {
  const [, page, line, text] = quotation.match(QUOTATION) ?? [];
  return page ? { page: Number(page), line: Number(line), text } : null;
}

export const whereabouts = ({ page, line }) => `page ${page}, line ${line}`;

/** The name under which a claim has its origin. */
export const originName = claim => `claimed.${claim.name.replace(/\(.*\)\s*$/, '').trim()}`;

function valueOf(design, name) {
  const fields = design.fields.filter(field => field.means === name || field.key === name);
  const claims = design.claims.filter(claim => originName(claim) === name);
  return [...fields, ...claims].map(each => each.text).join('');
}

/** Call it on a design that has just been opened, so that a later edit can be told. */
export function noteValuesRead(design) {
  for (const origin of design.source?.origins ?? []) origin.value = valueOf(design, origin.name);
}

export const isAsRead = (design, origin) => valueOf(design, origin.name) === origin.value;

/** The origins of the values that have not been edited. */
export const standingOrigins = design => design.source?.origins.filter(origin => isAsRead(design, origin)) ?? [];

/** Whether a file is a calculation sheet. Text may be that or a table of designs, and only the server can tell. */
export async function isASheet(file, limit) {
  if (!/\.(txt|md)$/i.test(file.name)) return /\.pdf$/i.test(file.name);
  try {
    const { name, bytes } = await readFile(file, limit);
    const { lines } = await callJson('open', { file: name }, { body: bytes });
    return lines !== null;
  } catch {
    return false; // whatever takes it as a table will say what is wrong
  }
}
