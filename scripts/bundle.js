// Builds dist/: one ncc bundle that three small launchers share, and the library's type declarations.
// Usage: node scripts/bundle.js [OUT_DIR]
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ncc from '@vercel/ncc';
import ts from 'typescript';

const root = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(root, 'dist'));

function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

async function writeEngine() {
  const options = { cache: false, quiet: true, transpileOnly: true, license: 'licenses.txt' };
  const { code, assets } = await ncc(join(root, 'src/entries.ts'), options);
  rmSync(out, { recursive: true, force: true });
  write('engine/index.js', code);
  for (const [name, { source }] of Object.entries(assets)) write(`engine/${name}`, source);
}

async function writeLaunchers() {
  const importing = (loader) => `import { ${loader} } from './engine/index.js';\n`;
  write('package.json', '{ "type": "module" }\n');
  write('action.js', `${importing('loadAction')}await (await loadAction()).main();\n`);
  write(
    'cli.js',
    `#!/usr/bin/env node\n${importing('loadCli')}await (await loadCli()).main(process.argv.slice(2));\n`,
  );
  chmodSync(join(out, 'cli.js'), 0o755);
  const { loadLibrary } = await import(pathToFileURL(join(out, 'engine/index.js')));
  const names = Object.keys(await loadLibrary()).sort();
  write(
    'index.js',
    `${importing('loadLibrary')}export const {\n  ${names.join(',\n  ')},\n} = await loadLibrary();\n`,
  );
}

// Only the declarations that the library's types reach are shipped.
function writeTypes() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const entry = join(root, 'src/index.ts');
  const program = ts.createProgram([entry], {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  });
  const files = new Set([entry]);
  for (const file of files) {
    program.emit(program.getSourceFile(file), (name, text) => {
      write(join('types', relative(join(root, 'src'), name)), text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith('.')) files.add(resolve(dirname(file), fileName.replace(/\.js$/, '.ts')));
      }
    });
  }
}

await writeEngine();
await writeLaunchers();
writeTypes();
