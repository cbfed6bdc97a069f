import { EMPTY, isKnown, madeFrom, type Value } from '../../../../../syntax/python/values.js';
import type { Act } from '../acts.js';
import { INTERPRETER, PACKAGE_MANAGER } from '../tables/programs.js';

/** A value that an act runs. */
export interface Execution {
  value: Value;
  /** As a message names it. */
  by: string;
  /** `code` is run whole. `argument` is put into a shell line after a fixed program. */
  as: 'code' | 'argument' | 'object';
}

export function executionOf(act: Act): Execution | undefined {
  const { kind, name, subject, inputs, commands, site } = act;
  const by = `\`${name}\``;
  if (kind === 'evaluate') return { value: subject, by, as: 'code' };
  if (kind === 'deserialize') {
    const isSafe =
      name.startsWith('yaml') &&
      /(Safe|Base|Full)Loader/.test(site.scope.module.text.slice(site.node.start, site.node.end));
    return isSafe ? undefined : { value: subject, by, as: 'object' };
  }
  if (commands.length === 0) return undefined;
  const whole = kind === 'spawn-arguments' ? madeFrom(inputs.args) : subject;
  const runner = commands.find(({ program }) => INTERPRETER.test(program) || PACKAGE_MANAGER.test(program));
  if (runner) {
    const isGivenScript =
      /\.\w{2,3}$/.test(runner.words[1] ?? '') &&
      runner.words.length > 2 &&
      !PACKAGE_MANAGER.test(runner.program);
    const value = madeFrom([whole, inputs.keywords.get('input') ?? EMPTY]);
    return isGivenScript ? undefined : { value, by: `\`${runner.program}\``, as: 'code' };
  }
  const isProgramKnown = commands.every(({ program }) => program !== '');
  const usesShell = kind === 'shell' || inputs.keywords.get('shell')?.number === 1;
  const first = kind === 'spawn-arguments' ? subject : subject.items?.[0];
  if (!usesShell && first) return { value: first, by, as: 'code' };
  const isArgument = isProgramKnown && !whole.texts.every(isKnown);
  return { value: whole, by: usesShell ? 'a shell' : by, as: isArgument ? 'argument' : 'code' };
}
