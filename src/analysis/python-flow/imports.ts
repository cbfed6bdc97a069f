import type { Import, ImportFrom } from '../../syntax/python/ast.js';
import type { ImportSite, Meaning } from './scopes.js';

/** One module that a statement imports, and the names that this defines. */
export interface Imported extends Pick<ImportSite, 'from' | 'members'> {
  names: [name: string, meaning: Meaning][];
}

export function importsOf(node: Import | ImportFrom): Imported[] {
  if (node.kind === 'import')
    return node.names.map(({ name, alias }) => {
      const parts = name.split('.');
      const meaning: Meaning = {
        kind: 'import',
        from: { level: 0, parts: alias ? parts : parts.slice(0, 1) },
      };
      return { from: { level: 0, parts }, members: [], names: [[alias ?? parts[0] ?? name, meaning]] };
    });
  const from = { level: node.level, parts: node.module ? node.module.split('.') : [] };
  return [
    {
      from,
      members: node.names.map(({ name }) => name),
      names: node.names.map(({ name, alias }) => [alias ?? name, { kind: 'import', from, member: name }]),
    },
  ];
}
