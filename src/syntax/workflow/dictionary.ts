import type { WorkflowString } from './strings.js';

export interface Entry<Value> {
  key: WorkflowString;
  value: Value;
}

/** Names chosen by the author, in the order written. Like GitHub, it ignores case when looking one up. */
export class Dictionary<Value> {
  #byName?: Map<string, Entry<Value>>;

  constructor(readonly entries: readonly Entry<Value>[] = []) {}

  get size(): number {
    return this.entries.length;
  }

  entry(name: string): Entry<Value> | undefined {
    this.#byName ??= new Map(this.entries.map((entry) => [entry.key.string.toLowerCase(), entry]));
    return this.#byName.get(name.toLowerCase());
  }

  get(name: string): Value | undefined {
    return this.entry(name)?.value;
  }

  has(name: string): boolean {
    return this.entry(name) !== undefined;
  }

  keys(): string[] {
    return this.entries.map(({ key }) => key.string);
  }

  values(): Value[] {
    return this.entries.map(({ value }) => value);
  }
}
