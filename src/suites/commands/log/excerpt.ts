/** The first and the last lines of a text of any length. */
export class Excerpt {
  private readonly first: string[] = [];
  private last: string[] = [];
  private dropped = 0;

  constructor(
    private readonly headLines: number,
    private readonly tailLines: number,
  ) {}

  add(line: string): void {
    if (this.first.length < this.headLines) this.first.push(line);
    else if (this.last.push(line) > this.tailLines * 2) {
      this.dropped += this.last.length - this.tailLines;
      this.last = this.last.slice(this.last.length - this.tailLines);
    }
  }

  get isWhole(): boolean {
    return this.dropped === 0;
  }

  lines(): string[] {
    return this.last.length === 0 ? this.first : this.first.concat(this.last);
  }
}

/** The same by size: the start and the end of a log, each of about `halfChars`. */
export class SizedExcerpt {
  isWhole = true;
  private readonly parts: string[] = [];
  private batch: string[] = [];
  private batchChars = 0;
  private static readonly PARTS_IN_HALF = 16;

  constructor(private readonly halfChars: number) {}

  add(line: string): void {
    const { PARTS_IN_HALF } = SizedExcerpt;
    this.batch.push(line);
    this.batchChars += line.length + 1;
    if (this.batchChars < this.halfChars / PARTS_IN_HALF) return;
    this.parts.push(this.batch.join('\n'));
    [this.batch, this.batchChars] = [[], 0];
    if (this.parts.length <= PARTS_IN_HALF * 2) return;
    this.parts.splice(PARTS_IN_HALF, 1);
    this.isWhole = false;
  }

  text(): string {
    return `${[...this.parts, ...this.batch].join('\n')}\n`;
  }
}
