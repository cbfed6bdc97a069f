import type { Draft } from './extractor.js';
import { isForeign, ownFrames, placeAt } from './places.js';

const THROWN = /^(?:Uncaught )?\w*(?:Error|Exception)(?: \[\w+\])?: /;
/** Babel, and the tools built on it, put the file and the place into the message. */
const FROM_BABEL = /^(\w*Error): ((?:[A-Za-z]:)?[^:]+\.\w+): (.*?) \((\d+):(\d+)\)$/;
const SOURCE_LINE = /^((?:file:\/\/|[A-Za-z]:)?[^:\s][^:]*\.\w+):(\d+)$/;

/** A JavaScript exception, at the innermost place in the project's own code. Undefined if the lines hold none. */
export function thrownIn(body: readonly string[]): Draft | undefined {
  const lines = body.map((line) => line.trim());
  const index = lines.findIndex((line) => THROWN.test(line));
  const message = lines[index];
  if (message === undefined) return undefined;
  const [, type, file, cause, row, column] = FROM_BABEL.exec(message) ?? [];
  if (file) return { ...placeAt(file, row, String(Number(column) + 1)), message: `${type}: ${cause}` };
  // Above the message, the line of source is shown under its place.
  const shown = lines.slice(0, index).flatMap((line) => {
    const [, path, number] = SOURCE_LINE.exec(line) ?? [];
    return path && !isForeign(path) ? [placeAt(path, number)] : [];
  });
  const frames = ownFrames(body.slice(index + 1));
  const place = shown[0] ?? frames[0];
  return { ...(frames.find(({ line }) => line === place?.line) ?? place), message };
}
