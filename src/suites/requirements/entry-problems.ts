import { ECOSYSTEMS } from '../../ecosystems/index.js';
import { oddCharacterOn } from '../../syntax/positions.js';
import { parseEntry } from './facts/names.js';

// An entry of the policy that can match nothing would silently protect nothing, so each gets its reason.

const NAME_OR_GLOB = /^@?[\w*?{[][\w*?{},[\]!./:~+-]*(?<![/:])$/;
const VERSIONS = /^([=<>~!^]{0,3}\s*v?[\d*][\w.*+!-]*\s*(,|\|\||-\s)?\s*)+$/;

export function denyEntryProblem(entry: string): string | undefined {
  const { ecosystem, pattern, versions } = parseEntry(entry);
  const never = (cause: string): string =>
    `"${entry}" can match no package: ${cause}.${oddCharacterOn(entry, 1)}`;
  if (ecosystem === null)
    return never(`the types of package URL are ${ECOSYSTEMS.map(({ purlType }) => purlType).join(', ')}`);
  if (pattern.endsWith('/')) return never(`for all under it, write "${pattern}*"`);
  if (/^@[^/*?]*$/.test(pattern)) return never(`for a whole scope, write "${pattern}/*"`);
  if (!NAME_OR_GLOB.test(pattern)) return never('it is no name or glob');
  const isRef = /^[\w][\w./-]*$/.test(versions);
  return versions === '' || isRef || VERSIONS.test(versions.slice(0, 200))
    ? undefined
    : never(`"${versions}" is no version or range`);
}

export function namePatternProblem(entry: string): string | undefined {
  const hasVersion = parseEntry(entry).versions !== '';
  return (
    denyEntryProblem(entry) ??
    (hasVersion ? `"${entry}" can match no package: only a name goes here.` : undefined)
  );
}

export function pathPatternProblem(entry: string): string | undefined {
  const never = (cause: string): string => `"${entry}" can match no file: ${cause}.`;
  if (entry.endsWith('/')) return never(`for all in that folder, write "${entry}**"`);
  if (/\\[\w.]/.test(entry)) return never('paths are written with forward slashes');
  if (/^!?\.\.\//.test(entry)) return never('it leads out of the repository');
  const odd = /[\u2018\u2019\u201c\u201d]/.test(entry) ? oddCharacterOn(entry, 1) : '';
  return odd ? `"${entry}" can match no file.${odd}` : undefined;
}
