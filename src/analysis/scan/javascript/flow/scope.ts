import { join, UNKNOWN, type Value } from './values.js';

/** A variable. A write replaces an earlier one from the same stretch of straight code, and adds to any other. */
export class Cell {
  private fromElsewhere = UNKNOWN;
  private isAlone = true;

  constructor(
    public value: Value,
    private stretch: number,
  ) {}

  write(value: Value, stretch: number): void {
    if (stretch !== this.stretch)
      [this.fromElsewhere, this.stretch, this.isAlone] = [this.value, stretch, false];
    // The newest goes first, because a full value drops what comes last.
    this.value = this.isAlone ? value : join(value, this.fromElsewhere);
  }
}

export class Scope {
  private cells?: Map<string, Cell>;

  /** `self` is given for a function's own scope, and for a module's. */
  constructor(
    readonly parent?: Scope,
    readonly self?: Value,
  ) {}

  find(name: string): Cell | undefined {
    let cell = this.cells?.get(name);
    for (let scope = this.parent; scope && !cell; scope = scope.parent) cell = scope.cells?.get(name);
    return cell;
  }

  has(name: string): boolean {
    return this.cells?.has(name) ?? false;
  }

  declare(name: string, value: Value, stretch: number): void {
    (this.cells ??= new Map()).set(name, new Cell(value, stretch));
  }

  get thisValue(): Value {
    return this.self ?? this.parent?.thisValue ?? UNKNOWN;
  }
}
