import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { parse } from 'smol-toml';
import { isRecord } from '../../core/collections.js';
import { compareText } from '../../core/text.js';
import { decodeText } from '../../files/decode.js';
import { type CodeReport, emptyReport, type LanguageScanner, type Power, type ReleaseFile } from './model.js';
import { isSampleCode } from './samples.js';

/** Finds the code of a crate that runs while it is built. Rust itself is not analysed. */
export const scanRust: LanguageScanner = (files) => Promise.resolve(buildCodeOf(files));

function buildCodeOf(files: ReleaseFile[]): CodeReport {
  const byPath = new Map(files.map((file) => [file.path, file]));
  let manifest: Record<string, unknown>;
  try {
    manifest = parse(decodeText(byPath.get('Cargo.toml')?.bytes ?? new Uint8Array()));
  } catch {
    return { ...emptyReport(), gaps: ['`Cargo.toml` cannot be read, so its build script is not known'] };
  }
  const [own, library] = [manifest.package, manifest.lib].map((table) => (isRecord(table) ? table : {}));
  const named =
    own?.build === false
      ? []
      : [own?.build].flat().map((path) => (typeof path === 'string' ? posix.normalize(path) : 'build.rs'));
  const script = new Set(named.filter((path) => byPath.has(path)));
  // A set's iterator also visits what is added on the way.
  for (const path of script) for (const next of modulesOf(path, byPath)) script.add(next);
  const types = library?.['crate-type'];
  const isMacro =
    (library?.['proc-macro'] ?? library?.proc_macro) === true ||
    (Array.isArray(types) && types.includes('proc-macro'));
  const root = typeof library?.path === 'string' ? posix.normalize(library.path) : 'src/lib.rs';
  const sources = [...byPath.keys()].filter(
    (path) => path.endsWith('.rs') && path !== root && !isSampleCode(path) && !script.has(path),
  );
  const macro = isMacro ? [root, ...sources.sort(compareText)] : [];

  const powerOf = (kind: Power['kind'], paths: string[]): Power[] =>
    paths.slice(0, 1).map((path) => ({
      kind,
      path,
      key: digestOf(paths.map((one) => decodeText(byPath.get(one)?.bytes ?? new Uint8Array()))),
    }));
  return {
    ...emptyReport(),
    powers: [...powerOf('build-script', [...script]), ...powerOf('macro', macro)],
    entryPoints: [...[...script].slice(0, 1), ...macro.slice(0, 1)].map((path) => `${path}, at build time`),
    runs: { install: [...script, ...macro], import: [] },
  };
}

/** The files that a source file pulls in with `mod`, `#[path]` or `include!`. */
function modulesOf(path: string, files: Map<string, ReleaseFile>): string[] {
  const text = decodeText(files.get(path)?.bytes ?? new Uint8Array());
  const names = [
    ...text.matchAll(/\bmod\s+(\w+)\s*;|(?:#\[path\s*=|include(?:_str|_bytes)?!\s*\()\s*"([^"]+)"/g),
  ];
  const folders = [posix.dirname(path), path.replace(/\.rs$/, '')];
  return names
    .flatMap(([, module, file = '']) => (module ? [`${module}.rs`, `${module}/mod.rs`] : [file]))
    .flatMap((name) => folders.map((folder) => posix.join(folder, name)))
    .filter((candidate) => files.has(candidate));
}

// Lines of comment, spacing, and the version in the address of the documentation change nothing that runs.
function digestOf(texts: string[]): string {
  const code = texts.map((text) =>
    text.replace(/^[^\S\n]*(\/\/[^"\n]*|#!\[doc\(html_root_url = "[^"\n]*"\)\])$/gm, '').replace(/\s+/g, ' '),
  );
  return createHash('sha256').update(JSON.stringify(code)).digest('hex');
}
