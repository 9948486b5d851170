// The editions that a member can be checked under.
import { setText, textOf } from './design.js';
import { choice } from './dom.js';

export function packText(pack) {
  if (pack.draft) return `${pack.id} (draft)`;
  return pack.yours ? `${pack.id} (yours)` : pack.id;
}

/** The packs of those standards that have more than one, which are the only ones worth choosing among. */
export const rivalPacks = (packs, standards) =>
  packs.filter(
    pack =>
      standards.includes(pack.standard) && packs.some(other => other !== pack && other.standard === pack.standard),
  );

/**
 * A list for the member's chief standard, and one for each other standard that has several packs. They all edit the
 * design's `edition`.
 */
export function editionLists(design, member, packs, onEdit) {
  const [chief, ...rest] = member.standards;
  const packsOf = standard => packs.filter(pack => pack.standard === standard);
  const names = textOf(design, 'edition')
    .split(/[,+;]/)
    .map(name => name.trim())
    .filter(Boolean);
  const others = rest
    .filter(standard => packsOf(standard).length > 1)
    .map(standard => ({ standard, name: names.find(name => packsOf(standard).some(pack => pack.id === name)) ?? '' }));
  const main = { standard: chief, name: names.filter(name => !others.some(other => other.name === name)).join(', ') };

  function list(pick, ownOptions) {
    const options = [...ownOptions, ...packsOf(pick.standard).map(pack => [pack.id, packText(pack)])];
    return choice(options, pick.name, name => {
      pick.name = name;
      // The first name for a standard wins, and "current" names them all, so it goes last.
      const chosen = [...others, main].map(each => each.name).filter(Boolean);
      setText(design, 'edition', chosen.join(', '));
      onEdit();
    });
  }

  return [
    {
      title: 'Edition',
      control: list(main, [
        ['', 'by the date, or else current'],
        ['current', 'current, whatever the date'],
      ]),
    },
    ...others.map(other => ({ title: `Edition of ${other.standard}`, control: list(other, [['', 'not named']]) })),
  ];
}
