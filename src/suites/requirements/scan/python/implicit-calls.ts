import { decoratorCalls } from '../../../../syntax/python/implied.js';
import type { Program } from '../../../../syntax/python/program.js';
import type { CallSite, Scope, Site } from '../../../../syntax/python/scopes.js';
import { dottedName } from '../../../../syntax/python/walk.js';
import type { Analysis } from './analysis.js';

/** Code that runs on the event loop although no coroutine names it. */

const PROTOCOL = /^asyncio\.(protocols\.)?\w*Protocol$/;
const CALLBACK = /^(connection_(made|lost)|(data|datagram|eof|error)_received)$/;

export function protocolCallbacks({ program, roles }: Analysis): Scope[] {
  return program.modules
    .filter((module) => !roles.aside.has(module))
    .flatMap(({ scopes }) => scopes)
    .filter(
      ({ node, parent }) =>
        node?.kind === 'function' &&
        CALLBACK.test(node.name) &&
        parent?.node?.kind === 'class' &&
        parent.node.bases.some((base) => PROTOCOL.test(dottedName(base) ?? '')),
    );
}

/** What the package's own decorators put around a plain function. An asynchronous wrapper is a coroutine in its own right. */
export function wrappersOf({ node, parent }: Scope, { resolver }: Program): Scope[] {
  if (node?.kind !== 'function' || node.isAsync || !parent) return [];
  return decoratorCalls(node)
    .flatMap((call) =>
      resolver.resolve(
        node.decorators.includes(call) ? { ...call, callee: call, args: [], keywords: [] } : call,
        parent,
      ),
    )
    .flatMap((one) =>
      one.kind === 'function' && !one.scope.isAsync && one.scope.parent?.kind === 'function' ? one.scope : [],
    );
}

/** Whether a wrapper calls what its decorator was given. */
export function callsWrapped({ node, scope }: Site | CallSite): boolean {
  const callee = 'callee' in node ? node.callee : undefined;
  const variable = callee?.kind === 'name' ? scope.lookUp(callee.id) : undefined;
  return variable?.definitions[0]?.meaning.kind === 'parameter' && variable.scope !== scope;
}
