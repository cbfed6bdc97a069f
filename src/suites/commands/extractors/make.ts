import type { Extractor } from './extractor.js';
import { placeAt } from './places.js';

const STOP = /^(?:([^:\s]+):(\d+)|g?make(?:\[\d+\])?): \*\*\* (.*?)\.? +Stop\.$/;

/** What make itself objects to. That a recipe failed is no cause, so that line is left to the last resort. */
export const make: Extractor = {
  name: 'make',
  priority: 70,
  hint: /\bg?make\b/i,
  cues: [/^\S+: \*\*\* /],
  start: (sink) => ({
    read(line) {
      const [, file, row, message] = STOP.exec(line) ?? [];
      if (message) sink.report(() => ({ ...(file && placeAt(file, row)), message }), { key: line });
      return message !== undefined;
    },
  }),
};
