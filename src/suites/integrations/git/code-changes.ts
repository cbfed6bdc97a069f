import pLimit from 'p-limit';
import type { Statement } from '../../../syntax/python/ast.js';
import { walk } from '../../../syntax/python/walk.js';
import { type Integration, isTestFile } from '../integration.js';
import { parseSource } from '../python/files.js';
import { sourceOf } from '../sources.js';
import type { CodeChange } from './bump.js';
import { changeOf, type Edit } from './changes.js';

/** `config.json` is judged by its keys. */
const EXEMPT = /\.md$|^(?:requirements\.txt|config\.json)$/i;

/** The edits that change what ships. */
export async function codeChangesOf(integration: Integration, edits: Edit[]): Promise<CodeChange[]> {
  const shipped = edits.filter(({ file }) => !EXEMPT.test(file) && !isTestFile(file));
  return (await pLimit(8).map(shipped, (edit) => codeChangeOf(integration, edit))).flat();
}

async function codeChangeOf(integration: Integration, { file, before, after }: Edit): Promise<CodeChange[]> {
  const [was, is] = await Promise.all([
    before === undefined ? null : changeOf(integration).base.read(before),
    after === undefined ? null : integration.tree.read(after),
  ]);
  const parse = (bytes: Uint8Array | null): ReturnType<typeof parseSource> | undefined =>
    bytes && file.endsWith('.py')
      ? parseSource(sourceOf(file, file, bytes), integration.settings)
      : undefined;
  const [old, fresh] = await Promise.all([parse(was), parse(is)]);
  const isSame = was && is && inkOf(was) === inkOf(is) && shapeOf(old?.body) === shapeOf(fresh?.body);
  if (isSame && before === after) return [];
  const status = before === undefined ? 'added' : after === undefined ? 'removed' : 'modified';
  if (old?.fault ?? fresh?.fault) return [{ file, status, before: [], after: [] }];
  return [{ file, status, before: definitionsIn(old?.body), after: definitionsIn(fresh?.body) }];
}

function inkOf(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[ \t\r\n]+/g, '');
}

/** Tells apart the white space that has a meaning: indentation, and that within strings other than docstrings. */
function shapeOf(body: Statement[] = []): string {
  return JSON.stringify(body, (key, value: unknown) => {
    const node = value as Statement | undefined;
    const isDocstring = node?.kind === 'expression' && node.value.kind === 'string';
    return key === 'start' || key === 'end' || isDocstring ? undefined : value;
  });
}

function definitionsIn(body: Statement[] = []): string[] {
  const names: string[] = [];
  walk(body, (node) => {
    if (node.kind === 'function' || node.kind === 'class') names.push(node.name);
  });
  return names;
}
