import { createHash } from 'node:crypto';
import converter from 'openapi-to-postmanv2';
import faker from 'openapi-to-postmanv2/assets/json-schema-faker.js';
import { getOrCreate } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import { fieldsOf, itemsOf } from '../findings.js';
import { withinTimeLimit } from '../limits.js';
import { operationsIn } from '../specs/operations.js';

export type Conversion =
  { collection: Uint8Array; failure?: never } | { collection?: never; failure: string };

const MAX_INLINED_VALUES = 20_000;
const FIXED_TIME = Date.UTC(2024, 0, 1);

// The converter's sample generator takes hold of Math.random as it loads, and must follow the seeded one.
faker.option({ random: () => Math.random() });

/** A resolved spec as a Postman collection. The same spec always gives the same bytes. */
export function toPostman(spec: unknown): Conversion {
  try {
    const collection = reproducibly(() =>
      withinTimeLimit(() => withStableIds(convert(converterInput(spec)))),
    );
    return { collection: Buffer.from(collection) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/**
 * A copy with each operation titled by its proxy name. The converter shows deep schemas best when they are inlined,
 * so only a cycle, or a named schema that would grow too large, becomes a reference again.
 */
function converterInput(spec: unknown): object {
  const named = new Set(Object.values(fieldsOf(fieldsOf(fieldsOf(spec).components).schemas)));
  const copies = new Map<object, { value?: unknown; size: number }>();
  const referred = new Map<object, string>();
  function copy(node: unknown): { value?: unknown; size: number } {
    if (typeof node !== 'object' || node === null) return { value: node, size: 1 };
    const made = copies.get(node) ?? { size: 1 };
    if (!copies.has(node)) {
      copies.set(node, made);
      const entries = Object.entries(node).map(([key, item]) => {
        const { value, size } = copy(item);
        made.size += size;
        return [key, value] as const;
      });
      made.value = Array.isArray(node) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    }
    if (made.value && !(named.has(node) && made.size > MAX_INLINED_VALUES)) return made;
    const name = getOrCreate(referred, node, () => `prevet.${referred.size}`);
    return { value: { $ref: `#/components/schemas/${name}` }, size: 1 };
  }
  const input = fieldsOf(copy(spec).value);
  const schemas = Object.fromEntries([...referred].map(([node, name]) => [name, copies.get(node)?.value]));
  for (const { fields } of operationsIn(input)) fields.summary = fields['x-proxy-name'];
  const components = fieldsOf(input.components);
  return {
    ...input,
    components: { ...components, schemas: { ...fieldsOf(components.schemas), ...schemas } },
  };
}

/** For OpenAPI 3 the converter calls back before it returns. */
function convert(data: object): unknown {
  let collection: unknown;
  let failure = 'the converter gave no result';
  converter.convert({ type: 'json', data }, {}, (error, result) => {
    if (error || !result?.result) failure = error ? messageOf(error) : (result?.reason ?? failure);
    else collection = result.output?.[0]?.data;
  });
  if (!collection) throw new Error(failure);
  return collection;
}

/** The converter makes up sample values from chance and the clock, and prints its doubts. `task` is synchronous. */
function reproducibly<Value>(task: () => Value): Value {
  const { console, Date: RealDate } = globalThis;
  const [random, warn] = [Math.random, console.warn];
  let state = 1;
  Math.random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [FIXED_TIME]) as Date,
  });
  console.warn = () => {};
  try {
    return task();
  } finally {
    [Math.random, globalThis.Date, console.warn] = [random, RealDate, warn];
  }
}

/** The collection as JSON, with its random ids replaced by ones that follow from its content. */
function withStableIds(collection: unknown): string {
  const holders: [Record<string, unknown>, string][] = [[fieldsOf(fieldsOf(collection).info), '_postman_id']];
  const nodes = [fieldsOf(collection)];
  for (const node of nodes) {
    if ('id' in node) holders.push([node, 'id']);
    for (const key of ['item', 'response', 'variable', 'event'])
      for (const child of itemsOf(node[key])) nodes.push(fieldsOf(child));
  }
  for (const [holder, key] of holders) holder[key] = '';
  const seed = createHash('sha256').update(JSON.stringify(collection));
  holders.forEach(([holder, key], index) => {
    const hex = seed.copy().update(String(index)).digest('hex');
    holder[key] = hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
  });
  return JSON.stringify(collection);
}
