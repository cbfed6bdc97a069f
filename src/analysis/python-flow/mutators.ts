import type { Call } from '../../syntax/python/ast.js';
import type { Scope, Update } from './scopes.js';
import { lastName } from '../../syntax/python/walk.js';

/** Methods that put their arguments into the object. */
const MUTATORS = new Set(
  'append appendleft extend insert add update setdefault put put_nowait write writelines writestr add_header add_field attach set_content connect connect_ex setopt'.split(
    ' ',
  ),
);

/** The change that a call of a method makes to its object. */
export function updateBy(method: string, { args, keywords }: Call, scope: Scope): Update | undefined {
  if (!MUTATORS.has(method)) return undefined;
  // This is how pycurl is told where to connect.
  if (method === 'setopt' && args[0] && lastName(args[0]) === 'URL')
    return { scope, values: args.slice(1), method: 'connect' };
  return { scope, values: [...args, ...keywords.map(({ value }) => value)], method };
}
