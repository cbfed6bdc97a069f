import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Runs jobs in order, as many at once as fit in `capacity`. A job heavier than that runs alone. */
export function weightedGate(
  capacity: number,
): <Result>(weight: number, job: () => Promise<Result>) => Promise<Result> {
  const waiting: { weight: number; start: () => void }[] = [];
  let load = 0;

  function admit(): void {
    for (let next = waiting[0]; next && (load === 0 || load + next.weight <= capacity); next = waiting[0]) {
      waiting.shift();
      load += next.weight;
      next.start();
    }
  }

  return async (weight, job) => {
    await new Promise<void>((start) => {
      waiting.push({ weight, start });
      admit();
    });
    try {
      return await job();
    } finally {
      load -= weight;
      admit();
    }
  };
}

/** On a machine with room to spare, V8 lets the heap grow to several times what is in use before it collects. */
export function keepHeapTight(): void {
  setFlagsFromString('--heap-growing-percent=10');
}

export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('globalThis.gc') as (() => void) | undefined)?.();
}
