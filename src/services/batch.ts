interface Waiting<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/** How long a batch waits for company. It is short beside one round trip. */
const WINDOW_MS = 25;

/** Turns a function of many items into a function of one. Calls made close together share a request. */
export function batched<Item, Result>(
  maxItems: number,
  send: (items: Item[]) => Promise<Result[]>,
): (item: Item) => Promise<Result> {
  let waiting: Waiting<Item, Result>[] = [];
  let timer: NodeJS.Timeout | undefined;
  function flush(): void {
    const batch = waiting;
    waiting = [];
    clearTimeout(timer);
    timer = undefined;
    send(batch.map(({ item }) => item)).then(
      (results) => batch.forEach(({ resolve }, index) => resolve(results[index] as Result)),
      (error: unknown) => batch.forEach(({ reject }) => reject(error)),
    );
  }
  return (item) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ item, resolve, reject }) >= maxItems) flush();
      else timer ??= setTimeout(flush, WINDOW_MS);
    });
}
