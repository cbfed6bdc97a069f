export interface ScaffoldOptions {
  description?: string;
  author?: string;
  /** Text that only this tool prints. */
  detectionPattern?: string;
  priority: number;
}

/** The files of a new plugin. It is plain JavaScript, so it runs, and passes its test, with nothing installed. */
export function scaffold(name: string, options: ScaffoldOptions): Record<string, string> {
  const { description = `Extracts errors from the output of ${name}`, author, priority } = options;
  const marker = options.detectionPattern ?? `[${name}]`;
  const metadata = { name, version: '0.1.0', description, author };
  const json = (value: unknown): string => JSON.stringify(value, null, 2);
  const manifest = {
    ...metadata,
    name: `prevet-plugin-${name}`,
    type: 'module',
    main: 'index.js',
    scripts: { test: 'node --test' },
  };
  const compilerOptions = { checkJs: true, noEmit: true, strict: true, module: 'nodenext', target: 'es2022' };
  return {
    'index.js': `// This file runs in a sandbox: no imports, no files, no network, no promises.
const MARKER = ${json(marker)};
const PLACE = /([^\\s:]+):(\\d+)(?::(\\d+))?:?\\s*(.*)/;

export default {
  metadata: ${json(metadata).replaceAll('\n', '\n  ')},
  priority: ${priority},
  hints: { required: [MARKER] },

  /** @param {string} output The log, without colour codes or CI prefixes. */
  detect(output) {
    return output.includes(MARKER)
      ? { confidence: 90, patterns: [MARKER], reason: 'The marker is in the log.' }
      : { confidence: 0, patterns: [], reason: 'The marker is not in the log.' };
  },

  /** @param {string} output */
  extract(output) {
    const errors = output
      .split('\\n')
      .filter((line) => line.includes(MARKER))
      .map((marked) => {
        const text = marked.replace(MARKER, '').trim();
        const [, file, line, column, message] = PLACE.exec(text) ?? [];
        return file ? { file, line: Number(line), column: Number(column) || undefined, message } : { message: text };
      });
    return { totalErrors: errors.length, errors };
  },

  samples: [{ name: 'sample-error', inputFile: 'samples/sample-error.txt' }],
};
`,
    'index.test.js': `import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import plugin from './index.js';

const sample = readFileSync(new URL('samples/sample-error.txt', import.meta.url), 'utf8');

test('knows its own output, and no other', () => {
  assert.ok(plugin.detect(sample).confidence >= 70);
  assert.equal(plugin.detect('').confidence, 0);
});

test('gives the file, the line and the message', () => {
  assert.deepEqual(plugin.extract(sample).errors, [
    { file: 'src/example.txt', line: 12, column: 3, message: 'something is wrong' },
  ]);
});
`,
    'samples/sample-error.txt': `${marker} src/example.txt:12:3: something is wrong\n`,
    'package.json': `${json(manifest)}\n`,
    'tsconfig.json': `${json({ compilerOptions, files: ['index.js'] })}\n`,
    'README.md': `# ${name}

${description}

1. Put real output of the tool in \`samples/sample-error.txt\`.
2. Change \`index.js\` to read it, and \`index.test.js\` to expect what it holds.
3. Run \`npm test\` here, and \`prevet extract samples/sample-error.txt\` to try it in the sandbox.
`,
  };
}
