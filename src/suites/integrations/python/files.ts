import { getOrCreate } from '../../../core/collections.js';
import { locator, ParseError } from '../../../syntax/positions.js';
import type { Span, Statement } from '../../../syntax/python/ast.js';
import { lint, ruffFor } from '../code/ruff.js';
import type { Fault } from '../config.js';
import { type Integration, perIntegration } from '../integration.js';
import type { Place } from '../rules.js';
import type { Settings } from '../settings.js';
import { productSourcesOf, type Source, sourceOf } from '../sources.js';

/** A parsed Python file. */
export interface PythonFile {
  /** Its path from the integration's folder. */
  file: string;
  text: string;
  body: Statement[];
  at: (node: Span) => Place;
  /** Why it could not be parsed. The body is empty then. */
  fault?: Fault;
  /** Python would refuse it too, so the fault is not a limit of the parser's. */
  isBroken?: boolean;
}

export async function parseSource(source: Source, settings: Settings): Promise<PythonFile> {
  const { file, path, text = '' } = source;
  const locate = locator(text);
  const empty = { file, text, body: [], at: ({ start }: Span): Place => ({ path, ...locate(start) }) };
  if (source.text === undefined) return { ...empty, fault: source.fault, isBroken: true };
  const { parsePython } = await import('../../../syntax/python/parser.js');
  let fault: Fault;
  try {
    const { body, errorAt } = await parsePython(text);
    if (errorAt === undefined) return { ...empty, body };
    fault = { path, ...locate(errorAt), fault: 'has syntax that prevet cannot follow' };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    fault = { path, line: 1, fault: `cannot be followed: ${error.message}` };
  }
  // Ruff is the judge of syntax, and words it better.
  const { syntaxFault } = lint(await ruffFor(settings), source);
  return { ...empty, fault: syntaxFault ?? fault, isBroken: syntaxFault !== undefined };
}

export const productFilesOf = perIntegration(async (integration) =>
  Promise.all(
    (await productSourcesOf(integration)).map((source) => parseSource(source, integration.settings)),
  ),
);

const parsedOf = perIntegration(
  async (integration) =>
    new Map((await productFilesOf(integration)).map((parsed) => [parsed.file, Promise.resolve(parsed)])),
);

/** Any Python file of the folder, parsed at most once. */
export async function fileAt(integration: Integration, file: string): Promise<PythonFile> {
  return getOrCreate(await parsedOf(integration), file, async () =>
    parseSource(sourceOf(file, integration.pathOf(file), await integration.read(file)), integration.settings),
  );
}

export function faultsOf(files: PythonFile[]): Fault[] {
  return files.flatMap(({ fault }) => fault ?? []);
}
