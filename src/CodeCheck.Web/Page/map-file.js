// A map of headings as the file that --map reads: one JSON object of headings and what each means.

const LARGEST_FILE = 2 ** 20;
const FORM = 'A map is one JSON object, as { "Heading": "input", "Zone": "ignore" }.';
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;

export const mapFile = map =>
  new Blob([`${JSON.stringify(Object.fromEntries(map), null, 2)}\n`], { type: 'application/json' });

function isObjectOfTexts(text) {
  try {
    const parsed = JSON.parse(text);
    return text.trimStart().startsWith('{') && Object.values(parsed).every(target => typeof target === 'string');
  } catch {
    return false;
  }
}

export async function readMap(file) {
  const text = file.size <= LARGEST_FILE ? await file.text() : '';
  if (!isObjectOfTexts(text)) throw new Error(`${file.name} is not a map. ${FORM}`);

  // JSON.parse would keep the last of two meanings, and say nothing.
  const texts = (text.match(JSON_STRING) ?? []).map(each => JSON.parse(each).trim().replace(/\s+/g, ' '));
  const map = new Map();
  for (let i = 0; i < texts.length; i += 2) {
    if (map.has(texts[i])) throw new Error(`${file.name} gives '${texts[i]}' twice. Keep one.`);
    map.set(texts[i], texts[i + 1]);
  }
  return map;
}
