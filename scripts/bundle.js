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

// V8 parses an arrow function twice, on loading and on its first call, but a function in parentheses once.
// Each module of a chunk is such a wrapper, and nearly all of them run.
function compiledAtOnce(chunk) {
  return chunk.replace(/^\/\*{3}\/ \(\(([\w, ]*)\) => \{$/gm, '/***/ (function($1) {');
}

// @actions/core loads an HTTP client for ID tokens and a process runner for platform details, which together
// cost every step more than Node's own start. prevet uses neither, so each becomes an empty object.
// They are matched by the text of the import, so no file in src/ may have one of these names.
const LEFT_OUT = ['./oidc-utils.js', './platform.js'];

function withoutLeftOut(code) {
  return code.replace(/^import \* as (\w+) from "(.+)";$/gm, (line, name, path) =>
    LEFT_OUT.includes(path) ? `const ${name} = {};` : line,
  );
}

async function writeEngine() {
  const options = {
    cache: false,
    quiet: true,
    transpileOnly: true,
    license: 'licenses.txt',
    externals: LEFT_OUT,
  };
  const { code, assets } = await ncc(join(root, 'src/entries.ts'), options);
  rmSync(out, { recursive: true, force: true });
  write('engine/index.js', withoutLeftOut(code));
  for (const [name, { source }] of Object.entries(assets)) {
    write(`engine/${name}`, name.endsWith('.index.js') ? compiledAtOnce(String(source)) : source);
  }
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
