import { unique } from '../../core/collections.js';

export type SameVersion = (a: string, b: string) => boolean;

const MAX_TAG_LENGTH = 250;

/** Words in a tag that name no package. */
const NEUTRAL_WORD =
  /^(v|ver|version|versions|r|rel|release|releases|released|tag|tags|refs|stable|final|ga|upstream|py|python|pypi|js|javascript|ts|typescript|node|npm|pkg|package|packages|lib|libs)$/;

function namingWords(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => word !== '' && !NEUTRAL_WORD.test(word));
}

/** A monorepo's tags carry the package's name, the end of it (`mqtt` for `shed-mqtt`), or its folder. */
export function labelFits(label: string, packageName: string): boolean {
  const name = namingWords(packageName);
  const endings = name.map((_, start) => name.slice(start).join(''));
  const bare = (text: string): string => text.replace(/^(python|py|node)/, '');
  const isName = (text: string): boolean => endings.some((ending) => bare(ending) === bare(text));
  const whole = namingWords(label).join('');
  if (whole === '' || isName(whole) || isName(whole.replace(/v$/, ''))) return true;
  const folder = label.split('/').findLast((part) => namingWords(part).length > 0) ?? '';
  return !label.startsWith('@') && isName(namingWords(folder).join(''));
}

/** Whether `tag` is the tag of this version of this package, and not of a sibling in the same repository. */
export function tagNamesVersion(
  tag: string,
  packageName: string,
  version: string,
  sameVersion: SameVersion,
): boolean {
  if (tag.length > MAX_TAG_LENGTH) return false;
  const isVersion = (text: string): boolean =>
    text === version ||
    sameVersion(text, version) ||
    // `rel_2_0_30`, from the days when a tag could hold no dot.
    (!text.includes('.') && sameVersion(text.replace(/[_-](?=\d)/g, '.'), version));
  return [...tag.matchAll(/(?<!\d\.?)\d/g)].some(({ index }) => {
    if (!labelFits(tag.slice(0, index), packageName)) return false;
    const rest = tag.slice(index);
    const [, number = '', suffix] = /^([\d.]*\d)[-_+./@]([a-z].*)$/i.exec(rest) ?? [];
    return isVersion(rest) || (suffix !== undefined && labelFits(suffix, packageName) && isVersion(number));
  });
}

/** The names that the tag of a version most often has, likeliest first. */
export function likelyTags(packageName: string, version: string): string[] {
  const names = unique([packageName, packageName.replace(/^@[^/]*\//, '')]);
  return unique([
    `v${version}`,
    version,
    ...names.flatMap((name) => ['@', '-v', '-', '==', '/v', '_'].map((joint) => name + joint + version)),
    `release-${version}`,
    `V${version}`,
    `rel_${version.replaceAll('.', '_')}`,
  ]);
}

/** Of the tags of one version: in a monorepo the one that names the package, and otherwise the plainest. */
export function ownTag<Tag extends { name: string }>(
  tags: readonly Tag[],
  packageName: string,
): Tag | undefined {
  const words = new Set(namingWords(packageName));
  const named = ({ name }: Tag): number =>
    namingWords(name).filter((word) => words.has(word) && /\D/.test(word)).length;
  return tags.toSorted((a, b) => named(b) - named(a) || a.name.length - b.name.length)[0];
}
