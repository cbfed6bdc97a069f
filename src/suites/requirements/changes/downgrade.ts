import { visibleText } from '../../../analysis/links/description.js';

const INTENT =
  /\b(downgrad\w*|revert\w*|roll(s|ed|ing)?[ -]?back|pin(s|ned|ning)? (it )?back|(go|goes|going|move|moves|moving|switch\w*) back|back(s|ed|ing)? (out|down)|hold(s|ing)? back)\b/i;
const TROUBLE =
  /\b(because|due to|since|regress\w*|br(eak|oke)\w*|bugs?|buggy|crash\w*|incompatib\w*|conflict\w*|fail\w*|yanked|vulnerab\w*|leak\w*|hangs?|drop(s|ped)|until|work.?around|caus\w+)\b/i;

/** Whether the author's own words say that going back is meant, or name a fault of this package. */
export function explainsDowngrade(description: string, names: readonly string[]): boolean {
  // Release notes that a bot quotes, and a template's unticked boxes, are not the author speaking.
  const visible = visibleText(description);
  const [start, end] = [visible.search(/<details\b/i), visible.toLowerCase().lastIndexOf('</details>')];
  const own = (start >= 0 && end > start ? `${visible.slice(0, start)}\n\n${visible.slice(end)}` : visible)
    .split('\n')
    .filter((line) => !/^\s*(>|[-*] \[ \]|#{1,6} breaking changes?\s*$)/i.test(line))
    .join('\n')
    .replace(/https?:\/\/\S+/g, '');
  if (INTENT.test(own)) return true;
  const words = names.map((name) => name.toLowerCase());
  return own
    .split(/\n\s*\n/)
    .some(
      (paragraph) => TROUBLE.test(paragraph) && words.some((word) => paragraph.toLowerCase().includes(word)),
    );
}
