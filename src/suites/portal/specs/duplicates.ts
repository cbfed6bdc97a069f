import type { Finding } from '../../../core/model.js';
import { error, shown } from '../findings.js';
import type { Operation } from './operations.js';
import type { Spec } from './read.js';

/** Each spec's findings, with those for operations that an earlier spec of its version defines. */
export function withDuplicates(specs: Spec[]): Spec[] {
  const operations = new Map<string, Operation>();
  const listed = new Set<string>();
  return specs.map((spec) => {
    const entry = JSON.stringify([spec.version, spec.path]);
    if (listed.has(entry)) {
      const message = `${shown(spec.path)} is listed twice, so each of its operations is defined twice.`;
      return { ...spec, findings: [error('api-duplicate', spec.place, message, 'List it once.')] };
    }
    listed.add(entry);
    const duplicates = (spec.operations ?? []).flatMap((operation): Finding | [] => {
      const key = JSON.stringify([spec.version, operation.route, operation.core]);
      const first = operations.get(key)?.place;
      if (!first) {
        operations.set(key, operation);
        return [];
      }
      const message = `${shown(operation.route)} is defined in both ${shown(operation.place.path)} and ${shown(first.path)} (line ${first.line}).`;
      return error('api-duplicate', operation.place, message, 'Remove one, or give each its own `x-core`.');
    });
    return { ...spec, findings: [...spec.findings, ...duplicates] };
  });
}
