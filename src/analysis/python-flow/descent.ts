/** How deep a question may go before part of it is put aside and answered first. */
const MAX_DEPTH = 160;
const CHECK_EVERY = 4096;

/** Where answers are kept. A `Map` will do. */
export interface Memo<Key, Answer> {
  get(key: Key): Answer | undefined;
  set(key: Key, answer: Answer): unknown;
  delete(key: Key): unknown;
}

/** An answer that is being worked out. */
interface Claim {
  depth: number;
  known: Memo<unknown, unknown>;
  key: unknown;
  meanwhile: unknown;
  compute: () => unknown;
}

class TooDeep extends Error {}
const TOO_DEEP = new TooDeep();

/** Remembered recursion that follows a chain of any length without overflowing the stack. */
export class Descent {
  /** Whoever recurses counts here, within `run`. */
  depth = 0;

  private claims: Claim[] = [];
  private steps = 0;

  /** `check` is called now and then, and may throw to end the work. */
  constructor(private readonly check: () => void) {}

  /** Past this, what cannot be remembered should not go deeper. */
  get isExhausted(): boolean {
    return this.depth > MAX_DEPTH * 2;
  }

  /** Runs a job, which may be broken off and started again. */
  run<Result>(job: () => Result): Result {
    if (this.depth > 0) return job();
    const waiting: { ask: () => unknown; claims: Claim[] }[] = [];
    let ask: () => unknown = job;
    for (;;) {
      try {
        this.depth = 1;
        const result = ask();
        const next = waiting.pop();
        if (!next) return result as Result;
        for (const { known, key } of next.claims) known.delete(key);
        ask = next.ask;
      } catch (error) {
        if (error !== TOO_DEEP) throw error;
        // The deeper half goes first. The other half keeps its claims meanwhile, so that a circle still ends.
        const deeper = this.claims.splice(this.claims.findIndex(({ depth }) => depth > MAX_DEPTH / 2));
        for (const { known, key } of deeper) known.delete(key);
        waiting.push({ ask, claims: this.claims });
        this.claims = [];
        ask = deeper[0] ? this.asking(deeper[0]) : job;
      } finally {
        this.depth = 0;
      }
    }
  }

  /** Works an answer out once. A question that leads back to itself gets `meanwhile`. */
  remember<Key, Answer>(
    known: Memo<Key, Answer>,
    key: Key,
    meanwhile: Answer,
    compute: () => Answer,
  ): Answer {
    let answer = known.get(key);
    if (answer !== undefined) return answer;
    const claim = { depth: this.depth, known, key, meanwhile, compute };
    if (this.depth === 0) return this.run(this.asking(claim)) as Answer;
    this.tick();
    known.set(key, meanwhile);
    this.claims.push(claim);
    if (++this.depth > MAX_DEPTH) throw TOO_DEEP;
    known.set(key, (answer = compute()));
    this.depth--;
    this.claims.pop();
    return answer;
  }

  private asking({ known, key, meanwhile, compute }: Claim): () => unknown {
    return () => this.remember(known, key, meanwhile, compute);
  }

  tick(): void {
    if (++this.steps % CHECK_EVERY === 0) this.check();
  }
}
