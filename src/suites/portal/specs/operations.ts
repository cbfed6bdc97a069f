import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { isText } from '../../../core/text.js';
import { error, fieldsOf, isSet, type Place, shown, warning } from '../findings.js';
import type { ResolvedSpec } from './references.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** What the portal indexes an operation by. */
export interface Operation {
  /** As in `GET /pets`. */
  route: string;
  core: string;
  childProducts: string[];
  group: string;
  proxy: string;
  place: Place;
}

/** The operations of a spec's `paths`. What else a path holds, such as `parameters`, is none. */
export function* operationsIn(
  root: unknown,
): Generator<{ path: string; method: string; fields: Record<string, unknown> }> {
  for (const [path, item] of Object.entries(fieldsOf(fieldsOf(root).paths))) {
    if (path.startsWith('x-')) continue;
    for (const [method, fields] of Object.entries(fieldsOf(item)))
      if (METHODS.includes(method) && isRecord(fields) && !fields.$ref) yield { path, method, fields };
  }
}

/** An extension that holds one name or a list of them. */
function namesOf(value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((name) => (typeof name === 'string' || typeof name === 'number' ? `${name}` : []));
}

/** A spec's operations, and the faults in their portal extensions. */
export function readOperations(spec: ResolvedSpec): { operations: Operation[]; findings: Finding[] } {
  const operations: Operation[] = [];
  const findings: Finding[] = [];
  const byGrouping = new Map<string, Operation>();
  for (const { path, method, fields } of operationsIn(spec.root)) {
    const { 'x-proxy-name': proxy, 'x-group-name': group } = fields;
    const operation: Operation = {
      route: `${method.toUpperCase()} ${path}`,
      core: namesOf(fields['x-core']).join(),
      childProducts: namesOf(fields['x-child-product-name']),
      group: namesOf(group).join(),
      proxy: isText(proxy) ? proxy : '',
      place: spec.placeOf(fields),
    };
    operations.push(operation);
    const route = shown(operation.route);
    const report = (rule: string, key: string, complaint: string, remedy?: string): void =>
      void findings.push(
        error(rule, spec.placeOf(fields, [key]), `The \`${key}\` of ${route} ${complaint}.`, remedy),
      );

    if (!isText(proxy)) {
      const complaint = isSet(proxy) ? `must be text, but is ${shown(proxy)}` : `is ${shown(proxy)}`;
      report(
        'proxy-name-missing',
        'x-proxy-name',
        complaint,
        "Give the operation its title in the portal's menu.",
      );
    } else {
      if (!/^[A-Za-z]/.test(proxy))
        report('proxy-name-start', 'x-proxy-name', `must start with a letter, but is ${shown(proxy)}`);
      const grouping = JSON.stringify([operation.childProducts, operation.group, proxy]);
      const first = byGrouping.get(grouping);
      if (first) {
        const complaint = `is ${shown(proxy)}, like that of ${shown(first.route)} (line ${first.place.line}) in the same child product and group`;
        report('api-grouping-duplicate', 'x-proxy-name', complaint, 'Rename one of them.');
      } else byGrouping.set(grouping, operation);
    }
    if (/^\W/.test(operation.group)) {
      const complaint = `must start with a letter, a digit or \`_\`, but is ${shown(operation.group)}`;
      report('group-name-start', 'x-group-name', complaint);
    }
    if (!isText(fields.description))
      findings.push(warning('operation-description', operation.place, `${route} has no \`description\`.`));
  }
  return { operations, findings };
}
