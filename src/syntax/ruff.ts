import { setFlagsFromString } from 'node:v8';
import { getOrCreate, once } from '../core/collections.js';
import { messageOf } from '../core/errors.js';
import { ParseError, type Position } from './positions.js';

export interface RuffDiagnostic extends Position {
  /** Such as `F401`, or `SYNTAX_ERROR`. */
  code: string;
  message: string;
  endLine: number;
  /** Ruff's description of its own fix. */
  fix?: string;
}

/** Both methods throw `ParseError` for code that Ruff cannot process. */
export interface Ruff {
  check(source: string): RuffDiagnostic[];
  format(source: string): string;
}

export const SYNTAX_ERROR = 'invalid-syntax';

const load = once(() => {
  // V8 would spend 5 s and 400 MB optimising Ruff, which no run is long enough to win back.
  setFlagsFromString('--liftoff-only');
  return import('@astral-sh/ruff-wasm-nodejs');
});
const instances = new Map<string, Promise<Ruff>>();

/**
 * Ruff's WebAssembly build, with the keys of a `ruff.toml`; it rejects for settings that Ruff refuses.
 * Ruff is never told a file's name, so `per-file-ignores` has no effect.
 */
export function ruffWith(settings: object): Promise<Ruff> {
  return getOrCreate(instances, JSON.stringify(settings), async (): Promise<Ruff> => {
    const { PositionEncoding, Workspace } = await load();
    const workspace = new Workspace(settings, PositionEncoding.Utf16);
    return {
      check: (source) => guarded(() => workspace.check(source) as Diagnostic[]).map(diagnosticOf),
      format: (source) => guarded(() => workspace.format(source)),
    };
  });
}

type Diagnostic = import('@astral-sh/ruff-wasm-nodejs').Diagnostic;

function guarded<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    const isOverflow = error instanceof RangeError || (error as Error).name === 'RuntimeError';
    throw new ParseError(isOverflow ? 'it is nested too deeply' : messageOf(error));
  }
}

function diagnosticOf({
  code,
  message,
  start_location: start,
  end_location: end,
  fix,
}: Diagnostic): RuffDiagnostic {
  return {
    code: code ?? SYNTAX_ERROR,
    message,
    line: start.row,
    column: start.column,
    endLine: end.row,
    fix: fix?.message ?? undefined,
  };
}
