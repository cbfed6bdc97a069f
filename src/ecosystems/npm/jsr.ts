import type { Manifest, Reader, Spec } from '../common/manifest.js';

export function knowingJsr({ reader }: { reader: Reader }): { reader: Reader } {
  return { reader: { ...reader, read: async (...args) => withJsrSources(await reader.read(...args)) } };
}

/** JSR serves `@scope/name` to npm's clients as `@jsr/scope__name`. It is no package of npm's registry. */
function withJsrSources(manifest: Manifest): Manifest {
  const declarations = manifest.declarations.map((declaration) => {
    const [, scope, name] = /^@jsr\/(.+?)__(.+)$/.exec(declaration.name) ?? [];
    const { spec } = declaration;
    if (!name || spec.kind === 'source') return declaration;
    const source: Spec = {
      kind: 'source',
      address: `jsr:${spec.kind === 'pin' ? spec.version : spec.range}`,
      place: 'JSR',
    };
    return { ...declaration, name: `@${scope}/${name}`, spec: source, files: undefined };
  });
  return { ...manifest, declarations };
}
