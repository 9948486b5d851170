// A design as /api/open gives it: its fields as they were written, each with what it means. Nothing is converted, so
// nothing is lost.
import { placeOf, standingOrigins } from './draft.js';

export const GENERAL_FIELDS = ['id', 'storey', 'elements', 'title', 'member', 'edition', 'date'];

const JSON_LITERAL = /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d{1,2})?)$/;

/** It names no edition, so that its date decides, as on the command line. */
export const blankOf = member => ({
  member: member.name,
  fields: [{ key: 'member', text: member.name, means: 'member' }],
  cases: [],
  claims: [],
  waivers: [],
});

/** Each of its values `isExample` until the user changes it or keeps it. */
export function exampleOf(member) {
  const design = blankOf(member);
  design.fields.unshift({ key: 'id', text: `${member.name}-1`, means: 'id' });
  for (const [key, text] of Object.entries(member.example)) {
    setText(design, key, text);
    fieldOf(design, key).isExample = true;
  }
  return design;
}

export const exampleFields = design => design.fields.filter(field => field.isExample);

/** Where several fields mean one thing, the form edits the one that counts. */
export function fieldOf(design, name) {
  const all = design.fields.filter(field => field.means === name);
  const given = all.filter(field => field.text !== '');
  return given.find(field => field.key.toLowerCase() === name) ?? given[0] ?? all[0];
}

export const textOf = (design, name) => fieldOf(design, name)?.text ?? '';

/** An id with its storey, as a mark may recur on each. */
export const labelOf = (id, storey) => (storey ? `${id} (${storey})` : id);

export function setText(design, name, text) {
  const field = fieldOf(design, name);
  if (field) {
    field.text = text;
    delete field.isExample;
  } else {
    design.fields.push({ key: name, text, means: name });
  }
}

const isFilled = row => Object.values(row).some(text => text.trim() !== '');

export const claimsOf = design => design.claims.filter(isFilled);

const quoted = JSON.stringify;

// Written by hand, as JSON.stringify would turn a claimed 0.80 into 0.8, and an audit reads the printed digits.
function literal(text) {
  const trimmed = text.trim();
  if (trimmed === '') return 'null';
  return JSON_LITERAL.test(trimmed) ? trimmed : quoted(text);
}

function fieldJson({ key, text, means }) {
  const isWording = GENERAL_FIELDS.includes(means) && text;
  return `${quoted(key)}: ${isWording ? quoted(text) : literal(text)}`;
}

// On one line, so that an error's line tells which case it is in.
function caseJson({ name, fields }) {
  const written = fields.filter(field => field.key || field.text.trim());
  return `{ ${[`"name": ${quoted(name)}`, ...written.map(fieldJson)].join(', ')} }`;
}

/** The errors of a design that was sent as `json`. Each that lies in a load case gains it, as `loadCase`. */
export function withTheirCases(errors, cases, json) {
  const firstLine = json.split('\n').indexOf('  "cases": [') + 2;
  return errors.map(error => ({ ...error, loadCase: cases[error.line - firstLine] }));
}

const claimJson = claim => `${quoted(claim.name.trim())}: ${literal(claim.text)}`;

const waiverJson = ({ check, up_to: upTo, reason }) =>
  `{ "check": ${quoted(check)}, "up_to": ${literal(upTo)}, "reason": ${quoted(reason)} }`;

function originJson({ name, text }) {
  const place = placeOf(text);
  const said = place && `{ "page": ${place.page}, "line": ${place.line}, "text": ${quoted(place.text)} }`;
  return `${quoted(name)}: ${said ?? quoted(text)}`;
}

export function toJson(design) {
  const block = (key, [open, close], lines) =>
    lines.length > 0 && `"${key}": ${open}\n    ${lines.join(',\n    ')}\n  ${close}`;
  const list = (key, items) => items && (block(key, '[]', items.map(item => quoted(item))) || `"${key}": []`);
  const entries = [
    design.schema && `"$schema": ${design.schema}`,
    ...design.fields.map(fieldJson),
    block('cases', '[]', design.cases.map(caseJson)),
    block('claimed', '{}', claimsOf(design).map(claimJson)),
    block('waivers', '[]', design.waivers.filter(isFilled).map(waiverJson)),
    list('draft_queries', design.source?.queries),
    list('draft_not_used', design.source?.not_used),
    block('origins', '{}', standingOrigins(design).map(originJson)),
  ];
  return `{\n  ${entries.filter(Boolean).join(',\n  ')}\n}`;
}

export const fileText = designs =>
  designs.length === 1 ? `${toJson(designs[0])}\n` : `[\n${designs.map(toJson).join(',\n').replace(/^/gm, '  ')}\n]\n`;

/** The editor's schema that a file names, as written. The reader passes over it, as it is no input. */
export const schemaIn = text => text.match(/^\s*\{[^{]*?"\$schema"\s*:\s*("(?:[^"\\]|\\.)*")/)?.[1];
