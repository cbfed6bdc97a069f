import type { Call, Machine } from '../flow/machine.js';
import { inherit } from '../flow/members.js';
import { derived, elementOf, thingsOf, UNKNOWN, type Value } from '../flow/values.js';

/** The helpers of TypeScript, Babel and esbuild, whose code is too indirect to follow. Undefined for any other name. */
export function callCompilerHelper(machine: Machine, name: string, { args, site }: Call): Value | undefined {
  if (!name.startsWith('_')) return undefined;
  const [first = UNKNOWN, second = UNKNOWN] = args;
  const last = args.at(-1) ?? UNKNOWN;
  switch (name) {
    case '__awaiter':
    case '__async':
      return machine.callValue(last, { args: [], self: first, site });
    case '__generator': {
      // What one step yields, the next one receives.
      const step = (sent: Value): Value =>
        derived(elementOf(machine.callValue(last, { args: [sent], self: first, site })));
      return step(step(step(UNKNOWN)));
    }
    case '_asyncToGenerator':
    case '__toCommonJS':
      return first;
    case '__exportStar':
      for (const target of thingsOf(second)) inherit(target, first);
      return UNKNOWN;
    case '__export':
      if (args.length !== 2) return undefined;
      for (const target of thingsOf(first))
        for (const { props = [] } of thingsOf(second))
          target.getters = new Map([...(target.getters ?? []), ...props]);
      return UNKNOWN;
    default:
      return undefined;
  }
}
