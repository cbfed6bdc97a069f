import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';
import table from './packages.json' with { type: 'json' };

/** Common packages: the `modules` that they install, if not their own name, and what they always pull in. */
const KNOWN = new Map<string, { modules?: string[]; needs?: string[] }>(Object.entries(table));

/** What package names add to a module's: `python-slugify`, `PyGithub`, `discord.py`, `standard-imghdr`. */
const PREFIX = /^(?:python|py|standard|legacy)-?/;
const SUFFIX = /(?:-?(?:python|py|sdk|client|api|binary|headless|lts|\d)){1,3}$/;

/** Tells which package provides a module, by names alone. All package names are normalised. */
export class Packages {
  readonly #declaredModules: Map<string, string[]>;

  /** @param modules The policy's own list of modules by package. */
  constructor(modules: Record<string, string[]>) {
    this.#declaredModules = new Map(
      Object.entries(modules).map(([name, list]) => [normalizeName(name), list]),
    );
  }

  provides(name: string, module: string): boolean {
    const listed = this.#declaredModules.get(name) ?? KNOWN.get(name)?.modules;
    if (listed) return listed.some((own) => overlaps(own, module));
    const parts = module.split('.').map(normalizeName);
    const squeezed = parts[0]?.replaceAll('-', '');
    const spellings = KNOWN.has(name) ? [name] : withoutAffixes(name);
    if (spellings.some((spelling) => spelling.replaceAll('-', '') === squeezed)) return true;
    // A namespace: `azure-storage-blob` installs `azure.storage.blob`, and `google-cloud-pubsub` `google.cloud.pubsub_v1`.
    const dashed = parts.join('-');
    return !KNOWN.has(name) && (`${dashed}-`.startsWith(`${name}-`) || name.startsWith(`${dashed}-`));
  }

  /** Whether its modules are on record, rather than guessed from its name. */
  isKnown(name: string): boolean {
    return KNOWN.has(name) || this.#declaredModules.has(name);
  }

  /** The common package that provides a module. */
  usualProvider(module: string): string | undefined {
    return [...KNOWN.keys()].find((name) => this.provides(name, module));
  }
}

/** The packages and all that they are known to pull in. */
export function withKnownNeeds(names: Iterable<string>): string[] {
  const all = new Set(names);
  for (const name of all) KNOWN.get(name)?.needs?.forEach((needed) => all.add(needed));
  return [...all];
}

function withoutAffixes(name: string): string[] {
  return [name, name.replace(PREFIX, '')].flatMap((rest) => [rest, rest.replace(SUFFIX, '')]);
}

/** Whether one dotted name is the other, or lies within it. */
function overlaps(a: string, b: string): boolean {
  return `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}
