import { handOffOf } from '../../python-flow/call-graph.js';
import { decoratorCalls } from '../../python-flow/implied.js';
import type { Node } from '../../../syntax/python/ast.js';
import type { Program } from '../../python-flow/program.js';
import type { CallSite, Scope, Site } from '../../python-flow/scopes.js';
import { dottedName, lastName, walk } from '../../../syntax/python/walk.js';
import type { Analysis } from './analysis.js';

/** Code that runs on the event loop although no coroutine names it. */

const PROTOCOL = /^asyncio\.(protocols\.)?\w*Protocol$/;
const CALLBACK = /^(connection_(made|lost)|(data|datagram|eof|error)_received)$/;
const TO_A_THREAD = /^(Thread|Process|Timer|start_new_thread|submit|to_thread|run_in_executor)$/;
const TO_A_QUEUE = /^put(_nowait)?$/;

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
  return 'callee' in node && isWrapped(node.callee, scope);
}

/** Whether a wrapper gives what its decorator was given to a thread or a queue, and never calls it itself. */
export function passesOnWrapped({ calls }: Scope): boolean {
  return (
    !calls.some(callsWrapped) &&
    calls.some((site) => {
      const name = lastName(site.node.callee);
      const handed = TO_A_THREAD.test(name) ? handOffOf(site)?.callee : undefined;
      let isGiven = false;
      walk(handed ? [handed] : TO_A_QUEUE.test(name) ? site.node.args : [], (node) => {
        isGiven ||= isWrapped(node, site.scope);
      });
      return isGiven;
    })
  );
}

function isWrapped(node: Node, scope: Scope): boolean {
  const variable = node.kind === 'name' ? scope.lookUp(node.id) : undefined;
  return variable?.definitions[0]?.meaning.kind === 'parameter' && variable.scope !== scope;
}
