/** What a `uses` value points at. */
export type UsesTarget =
  | { kind: 'local'; path: string }
  | { kind: 'docker'; image: string }
  | { kind: 'remote'; owner: string; repo: string; path: string; ref?: string };

/** Undefined when the value has none of the three forms. A local path comes without `./` or a final `/`. */
export function parseUses(uses: string): UsesTarget | undefined {
  if (uses.startsWith('docker://')) return { kind: 'docker', image: uses.slice('docker://'.length) };
  // `$/` is the repository of the file itself, at the commit that runs, so it takes no ref.
  if (/^\.[/\\]|^\$\/[^@]*$/.test(uses)) {
    const segments = uses
      .slice(2)
      .split(/[/\\]/)
      .filter((segment) => segment !== '' && segment !== '.');
    return { kind: 'local', path: segments.join('/') };
  }
  const [, owner, repo, path = '', ref] = /^(\w[\w-]*)\/([\w.-]+)(?:\/([^@]*))?(?:@(\S+))?$/.exec(uses) ?? [];
  return owner && repo ? { kind: 'remote', owner, repo, path: path.replace(/\/$/, ''), ref } : undefined;
}

export function isCommitSha(ref: string | undefined): boolean {
  return /^[0-9a-f]{40}$/i.test(ref ?? '');
}

/** The names of an action's definition, in the order in which the runner tries them. */
export const ACTION_FILES = ['action.yml', 'action.yaml'];
