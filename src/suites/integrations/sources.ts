import pLimit from 'p-limit';
import { UsageError } from '../../core/errors.js';
import { decode } from '../../files/decode.js';
import { type Fault, UNREADABLE } from './config.js';
import { type Integration, isTestFile, perIntegration } from './integration.js';

export const MAX_SOURCE_BYTES = 2 * 1024 * 1024;
export const MAX_SOURCES = 2000;

/** One Python file. */
export interface Source {
  file: string;
  path: string;
  /** With `\n` for every line ending. Undefined if the file could not be read at all. */
  text?: string;
  /** Why Python would refuse the file before parsing it, or why it was not read. */
  fault?: Fault;
}

const CODING_COMMENT = /^(?:[ \t\f]*(?:#[^\n]*)?\n)?[ \t\f]*#[^\n]*?coding[:=][ \t]*(?!utf-?8)[\w.-]+/i;

function pythonFiles({ files, focus, path }: Integration): string[] {
  const found = focus ? [focus] : files.filter((file) => file.endsWith('.py'));
  if (found.length <= MAX_SOURCES) return found;
  throw new UsageError(`${path} holds more than the limit of ${MAX_SOURCES} Python files.`);
}

function readSources(integration: Integration, files: string[]): Promise<Source[]> {
  return pLimit(16).map(files, async (file) =>
    sourceOf(file, integration.pathOf(file), await integration.read(file)),
  );
}

/** The Python files that run in production, or the one file that was named. */
export const productSourcesOf = perIntegration((integration) =>
  readSources(
    integration,
    pythonFiles(integration).filter((file) => integration.focus ?? !isTestFile(file)),
  ),
);

export const allSourcesOf = perIntegration(async (integration) => [
  ...(await productSourcesOf(integration)),
  ...(await readSources(
    integration,
    pythonFiles(integration).filter((file) => !integration.focus && isTestFile(file)),
  )),
]);

export function sourceOf(file: string, path: string, bytes: Uint8Array | null): Source {
  if (!bytes) return { file, path, fault: { path, fault: UNREADABLE } };
  if (bytes.length > MAX_SOURCE_BYTES)
    return { file, path, fault: { path, fault: 'is larger than the limit of 2 MB' } };
  const { text: raw, encoding } = decode(bytes);
  const text = raw.replace(/\r\n?/g, '\n');
  const isLegacy = encoding === 'windows-1252';
  if (encoding === 'utf-8' || (isLegacy && CODING_COMMENT.test(text))) return { file, path, text };
  const line = isLegacy ? text.slice(0, text.search(/[^\0-\x7f]/)).split('\n').length : 1;
  const saved = isLegacy ? 'a legacy encoding' : encoding.toUpperCase();
  return { file, path, text, fault: { path, line, fault: `is saved in ${saved}, and Python expects UTF-8` } };
}
