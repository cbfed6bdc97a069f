import { nearest, truncate } from '../../core/text.js';
import type { Computed, Mistake, Node, Site } from './ast.js';
import { Dictionary, type Entry } from './dictionary.js';
import { type Place, PLACES } from './places.js';
import type { Pos } from './source.js';
import type { WorkflowString } from './strings.js';

/** A key and its value. The items of a list are read under the list's key. */
export type Field = Entry<Node>;

/** The fixed keys of one mapping. */
export type Fields<Key extends string> = Partial<Record<Key, Field>>;

/** Advice for a name that is not among `known`. */
export function suggestName(name: string, known: readonly string[]): string {
  const close = nearest(name, known, Math.max(2, Math.floor(name.length / 3)));
  if (close) return `Did you mean \`${close}\`?`;
  if (known.length === 0) return 'Remove it.';
  const shown = known.slice(0, 20).map((each) => `\`${each}\``);
  return `Use one of ${shown.join(', ')}${known.length > shown.length ? ' and others' : ''}.`;
}

/** Text from the file, as code in a message. */
export function quote(text: WorkflowString | string): string {
  return `\`${truncate(text.toString(), 100)}\``;
}

export function isNull(node: Node): boolean {
  return node.kind === 'scalar' && node.type === 'null';
}

/** Reads values of an expected shape. A value of another shape is noted as a mistake, and read as absent. */
export class Reader {
  readonly sites: Site[] = [];

  constructor(readonly mistakes: Mistake[]) {}

  report(rule: Mistake['rule'], pos: Pos, desc: string, more?: Omit<Mistake, 'rule' | 'pos' | 'desc'>): void {
    this.mistakes.push({ rule, pos, desc, ...more });
  }

  /** Reads a part that GitHub does not hold to its form, so that these kinds of mistake in it are warnings. */
  tolerating<Value>(rules: Mistake['rule'][], read: () => Value): Value {
    const first = this.mistakes.length;
    const value = read();
    for (const mistake of this.mistakes.slice(first))
      if (rules.includes(mistake.rule)) mistake.level = 'warning';
    return value;
  }

  /** Notes each of `keys` that the mapping of `owner` lacks. */
  require<Key extends string>(owner: Field, fields: Fields<Key>, ...keys: Key[]): void {
    if (owner.value.kind === 'broken') return;
    for (const key of keys.filter((each) => !fields[each])) {
      this.report('missing-key', owner.key.pos, `${quote(owner.key)} needs \`${key}\``, {
        remedy: `Add \`${key}\`.`,
      });
    }
  }

  /** A mapping with fixed keys. `what` names it in messages. */
  fields<Key extends string>(
    field: Field,
    what: string,
    known: readonly Key[],
    mayBeEmpty = false,
  ): Fields<Key> {
    const fields: Fields<Key> = {};
    for (const entry of this.entries(field, mayBeEmpty, (name) => name)) {
      const name = entry.key.string as Key;
      if (known.includes(name)) {
        fields[name] = entry;
      } else {
        const remedy = suggestName(name, known);
        this.report('unknown-key', entry.key.pos, `${quote(name)} is not a key of ${what}`, { remedy });
      }
    }
    return fields;
  }

  /** A mapping whose keys the author chooses. */
  dictionary<Value>(
    field: Field | undefined,
    read: (entry: Field) => Value | undefined,
    mayBeEmpty = false,
  ): Dictionary<Value> {
    const entries = field ? this.entries(field, mayBeEmpty) : [];
    return new Dictionary(
      entries.flatMap((entry) => {
        const value = read(entry);
        return value === undefined ? [] : [{ key: entry.key, value }];
      }),
    );
  }

  /** The entries of a mapping, without those whose key repeats an earlier one. */
  entries(field: Field, mayBeEmpty = false, fold = (name: string) => name.toLowerCase()): Field[] {
    const { value } = field;
    if (isNull(value) || (value.kind === 'mapping' && value.entries.length === 0)) {
      if (!mayBeEmpty) this.#empty(field);
      return [];
    }
    if (value.kind !== 'mapping') return this.mismatch(field, 'a mapping') ?? [];
    const seen = new Map<string, WorkflowString>();
    return value.entries.filter(({ key }) => {
      const first = seen.get(fold(key.string));
      if (!first) return seen.set(fold(key.string), key);
      const note = first.equals(key) ? '' : ' (case is ignored here)';
      this.report('duplicate-key', key.pos, `${quote(key)} repeats the key on line ${first.pos.line}${note}`);
      return false;
    });
  }

  items(field: Field | undefined, mayBeEmpty = false): Field[] {
    if (!field) return [];
    const { key, value } = field;
    if (isNull(value) || (value.kind === 'sequence' && value.items.length === 0)) {
      if (!mayBeEmpty) this.#empty(field);
      return [];
    }
    if (value.kind !== 'sequence') return this.mismatch(field, 'a list') ?? [];
    return value.items.map((item) => ({ key, value: item }));
  }

  /** Any scalar, an empty one too. */
  text(
    field: Field | undefined,
    place = PLACES.none,
    expects: Site['expects'] = 'text',
  ): WorkflowString | undefined {
    if (!field) return undefined;
    const text = field.value;
    if (text.kind !== 'scalar') return this.mismatch(field, 'a single value');
    if (expects === 'condition' || text.string.includes('${{')) this.sites.push({ text, place, expects });
    return text;
  }

  /** A scalar that is not empty. */
  string(field: Field | undefined, place?: Place, expects?: Site['expects']): WorkflowString | undefined {
    if (field?.value.kind === 'scalar' && field.value.string === '') return this.#empty(field);
    return this.text(field, place, expects);
  }

  /** A list of strings, or one string standing for a list of one. */
  strings(field: Field | undefined, place?: Place, expects?: Site['expects']): WorkflowString[] {
    const items = field?.value.kind === 'scalar' ? [field] : this.items(field);
    return items.flatMap((item) => this.string(item, place, expects) ?? []);
  }

  /** The value, when one `${{ }}` stands for all of it. */
  expression(field: Field | undefined, place: Place, expects: Site['expects']): WorkflowString | undefined {
    const isExpression = field?.value.kind === 'scalar' && field.value.soleExpression;
    return isExpression ? this.text(field, place, expects) : undefined;
  }

  boolean(field: Field | undefined, place = PLACES.none): Computed<boolean> | undefined {
    if (!field) return undefined;
    const { value } = field;
    if (value.kind === 'scalar' && value.type === 'boolean') return value.string.toLowerCase() === 'true';
    return this.expression(field, place, 'boolean') ?? this.mismatch(field, '`true` or `false`');
  }

  positiveNumber(field: Field | undefined, place: Place, whole = false): Computed<number> | undefined {
    if (!field) return undefined;
    const { value } = field;
    const number = value.kind === 'scalar' && value.type === 'number' ? Number(value.string) : NaN;
    if (number > 0 && (!whole || Number.isInteger(number))) return number;
    const wanted = `a ${whole ? 'whole ' : ''}number above 0`;
    return this.expression(field, place, 'number') ?? this.mismatch(field, wanted);
  }

  /** Reads a job or a step, and marks the expressions met on the way as its own. */
  owning<Owner extends 'job' | 'step', Value extends Site[Owner]>(owner: Owner, read: () => Value): Value {
    const first = this.sites.length;
    const value = read();
    for (const site of this.sites.slice(first)) site[owner] = value;
    return value;
  }

  mismatch({ key, value }: Field, wanted: string): undefined {
    if (value.kind === 'broken') return;
    this.report('value-type', value.pos, `${quote(key)} takes ${wanted}, not ${describe(value)}`);
  }

  #empty({ key, value }: Field): undefined {
    this.report('empty-section', value.pos, `${quote(key)} has an empty value`, {
      remedy: 'Fill it in or remove it.',
    });
  }
}

function describe(node: Node): string {
  if (node.kind !== 'scalar') return node.kind === 'sequence' ? 'a list' : 'a mapping';
  if (node.type === 'null') return 'an empty value';
  return node.type === 'string' ? `the text ${quote(node)}` : quote(node);
}
