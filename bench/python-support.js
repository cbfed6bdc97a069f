import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const SOURCE = resolve(import.meta.dirname, '../src');

export const pythonFilesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.py'))
    .map((entry) => join(entry.parentPath, entry.name));

/** The bundle does not export the parser, so these modules of src/ are compiled apart. Gives their addresses. */
export async function compiled(...names) {
  const { default: ts } = await import('typescript');
  const out = mkdtempSync(join(tmpdir(), 'prevet-bench-'));
  process.on('exit', () => rmSync(out, { recursive: true }));
  const modules = new Set(names);
  for (const name of modules) {
    const { outputText } = ts.transpileModule(readFileSync(join(SOURCE, name.replace(/js$/, 'ts')), 'utf8'), {
      compilerOptions: { target: 'es2023', module: 'esnext' },
    });
    mkdirSync(dirname(join(out, name)), { recursive: true });
    writeFileSync(join(out, name), outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles)
      if (fileName.startsWith('.')) modules.add(join(dirname(name), fileName));
  }
  writeFileSync(join(out, 'package.json'), '{ "type": "module" }');
  return names.map((name) => pathToFileURL(join(out, name)).href);
}
