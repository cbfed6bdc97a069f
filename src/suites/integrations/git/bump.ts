import { isDeepStrictEqual } from 'node:util';
import { listSome } from '../../../core/text.js';
import { actionsOf, type Config } from '../config.js';
import type { Version } from '../semver.js';

export const LEVELS = ['major', 'minor', 'patch'] as const;
export type Level = (typeof LEVELS)[number];

/** A changed file that ships, and whose change is more than layout. */
export interface CodeChange {
  file: string;
  status: 'added' | 'modified' | 'removed';
  /** The functions and classes that it defines, before and after. */
  before: string[];
  after: string[];
}

export interface Bump {
  level: Level;
  reason: string;
}

/** The bump that a change calls for, by the first sign that matches. Undefined if it needs none. */
export function suggestBump(before: Config, after: Config, code: CodeChange[]): Bump | undefined {
  const differs = (key: string): string[] =>
    isDeepStrictEqual(before.data[key], after.data[key]) ? [] : [key];
  const [was, is] = [actionsOf(before), actionsOf(after)];
  const modules = (status: CodeChange['status']): string[] =>
    code.filter((change) => change.status === status && change.file.endsWith('.py')).map(({ file }) => file);
  // Pooled over all files, so that moving a function is not removing it.
  const [defined, defines] = [
    code.flatMap((change) => change.before),
    code.flatMap((change) => change.after),
  ];

  const signs: [Level, string[], string][] = [
    ['major', ['auth', 'entry_point'].flatMap(differs), 'changes'],
    ['major', without(was.keys(), is.keys()), 'removes the action'],
    ['minor', without(is.keys(), was.keys()), 'adds the action'],
    [
      'minor',
      [...is.keys()].filter((name) => !isDeepStrictEqual(was.get(name), is.get(name))),
      'edits the action',
    ],
    ['major', modules('removed'), 'deletes'],
    ['major', without(defined, defines), 'removes'],
    ['minor', modules('added'), 'adds'],
    ['minor', without(defines, defined), 'adds'],
    ['patch', code.map(({ file }) => file), 'edits'],
  ];
  const sign = signs.find(([, names]) => names.length > 0);
  return (
    sign && {
      level: sign[0],
      reason: `${sign[2]} ${listSome(
        sign[1].map((name) => `\`${name}\``),
        3,
      )}`,
    }
  );
}

function without(names: Iterable<string>, others: Iterable<string>): string[] {
  const rest = new Set(names);
  for (const name of others) rest.delete(name);
  return [...rest];
}

export function bumped([major, minor, patch]: Version, level: Level): Version {
  return level === 'major'
    ? [major + 1, 0, 0]
    : level === 'minor'
      ? [major, minor + 1, 0]
      : [major, minor, patch + 1];
}

export function levelBetween(before: Version, after: Version): Level {
  return after[0] > before[0] ? 'major' : after[1] > before[1] ? 'minor' : 'patch';
}
