import { setTimeout as sleep } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import { getOrCreate } from './collections.js';

interface Pause {
  until: number;
  gate: LimitFunction;
}

/** After a limit that named no time, only this many requests are in flight at once. */
const CAUTIOUS_REQUESTS = 4;

/** The rate limits that one run has met. All who ask a server with the same credential wait together. */
export class Pauses {
  readonly #pauses = new Map<string, Pause>();
  /** The run's waiting so far. Pauses that overlap count once. */
  #waitedMs = 0;
  #waitedUntil = 0;

  #pauseOf(key: string): Pause {
    return getOrCreate(this.#pauses, key, () => ({ until: 0, gate: pLimit(Infinity) }));
  }

  hold(key: string, ms: number, { slowDown }: { slowDown: boolean }): void {
    const pause = this.#pauseOf(key);
    pause.until = Math.max(pause.until, Date.now() + ms);
    if (slowDown) pause.gate.concurrency = CAUTIOUS_REQUESTS;
  }

  /**
   * Runs `ask` once the server may be asked. Undefined if that would take the run's waiting past `budgetMs`.
   * @param onWait Is told once of each wait, however many requests share it.
   */
  async whenFree<Result>(
    key: string,
    budgetMs: number,
    onWait: (ms: number) => void,
    ask: () => Promise<Result>,
  ): Promise<Result | undefined> {
    const pause = this.#pauseOf(key);
    for (;;) {
      const added = pause.until - Math.max(Date.now(), this.#waitedUntil);
      if (added > 0) {
        if (this.#waitedMs + added > budgetMs) return undefined;
        [this.#waitedMs, this.#waitedUntil] = [this.#waitedMs + added, pause.until];
        onWait(added);
      }
      if (pause.until > Date.now()) await sleep(pause.until - Date.now());
      // A new pause may have begun while this request stood in line.
      const turn = await pause.gate(async () =>
        pause.until > Date.now() ? undefined : { result: await ask() },
      );
      if (turn) return turn.result;
    }
  }
}
