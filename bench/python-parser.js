// Compares the direct Python parser with CPython's own, node by node, on every .py file below some folders.
// Usage: node bench/python-parser.js PYTHON FOLDER...      PYTHON is 3.12 or later
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { compiled, pythonFilesIn } from './python-support.js';
import { figure } from './support.js';

const modules = await compiled('syntax/python/direct/index.js', 'syntax/python/walk.js', 'files/decode.js');
const [{ parseDirectly }, { forEachChild }, { decodeText }] = await Promise.all(
  modules.map((url) => import(url)),
);

const STATEMENT =
  /^(import|import-from|assign|augmented|expression|return|raise|assert|delete|pass|break|continue|global|nonlocal|if|while|for|try|with|match|function|class)$/;

/** Each expression with its place and its name or text, and each statement with the one that holds it. */
function outline(body) {
  const entries = new Set();
  const pending = body.map((node) => [node, -1]);
  for (const [node, within] of pending) {
    const { kind, start, end } = node;
    const isStatement = STATEMENT.test(kind);
    const detail = kind === 'string' ? node.value : (node.id ?? node.attribute ?? '');
    entries.add(isStatement ? `statement ${start} in ${within}` : `${kind} ${start} ${end} ${detail}`);
    forEachChild(node, (child) => pending.push([child, isStatement ? start : within]));
  }
  return entries;
}

const [python, ...folders] = process.argv.slice(2);
const oracle = spawn(python, ['-I', join(import.meta.dirname, 'python-outline.py')], {
  stdio: ['pipe', 'pipe', 'inherit'],
});
oracle.stdin.end(folders.flatMap(pythonFilesIn).join('\n'));
const counts = { files: 0, nodes: 0, declined: 0, different: 0 };
for await (const line of createInterface(oracle.stdout)) {
  const [path, expected] = JSON.parse(line);
  if (!expected) continue;
  counts.files++;
  counts.nodes += expected.length;
  const module = parseDirectly(decodeText(readFileSync(path)));
  const found = module && outline(module.body);
  // prevet's tree has some nodes that CPython's lacks, such as the names in a pattern.
  const missing = found && expected.find((entry) => !found.has(entry));
  if (!found) counts.declined++;
  if (missing) counts.different++;
  if (!found || missing)
    console.log(`${path}: ${JSON.stringify(missing?.slice(0, 80) ?? 'left to tree-sitter')}`);
}
figure('Files that CPython accepts', counts.files);
figure('Nodes in them', counts.nodes);
figure('Left to tree-sitter', counts.declined);
figure('With a node of CPython’s missing or changed', counts.different, { atMost: 0 });
