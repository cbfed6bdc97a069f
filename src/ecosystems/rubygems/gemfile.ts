import { pathSpec, refuseConflictMarkers } from '../common/fields.js';
import {
  addComputed,
  addRegistry,
  emptyManifest,
  type Manifest,
  type Reader,
  type Spec,
} from '../common/manifest.js';
import { PUBLIC_SOURCE } from './lock.js';

// A Gemfile and a gemspec are Ruby and are never run. What they spell out is read, and the lock file has the rest.

const DECLARATION = /^(?:\w+\.)?(gem|add_(?:runtime_|development_)?dependency)\b[\s(]+(.*)$/;
const NAME = /^(?:["']([\w.-]+)["']|%q[<({]([\w.-]+)[>)}])(?:\.freeze)?(.*)$/;
const CONSTRAINTS = /^(?:\s*,\s*\[?\s*["'][^"'#]*["'](?:\.freeze)?\s*\]?)*/;
const OPENS = /\bdo(\s*\|[^|]*\|)?$|^(if|unless|case|begin|def|while)\b/;

interface Block {
  isDevelopment: boolean;
  /** A `source`, `git` or `path` that holds for every gem in it. */
  options: string;
}

export const reader: Reader = { isLock: false, read };

function optionIn(text: string, key: string): string | undefined {
  return new RegExp(`\\b${key}(?::|\\s*=>)\\s*["']([^"']+)["']`).exec(text)?.[1];
}

function namesOnlyDevelopment(groups: string | undefined): boolean {
  return (
    groups !== undefined &&
    !/\b(default|production|staging)\b/.test(groups) &&
    /dev|test|doc|lint|bench|tool|rubocop/.test(groups)
  );
}

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const manifest = { ...emptyManifest(), holdsSeveral: true };
  const blocks: Block[] = [];
  for (const [index, raw] of text.split('\n').entries()) {
    const line = index + 1;
    const row = raw
      .slice(0, 2000)
      .replace(/"[^"]*"|'[^']*'|#.*/g, (token) => (token.startsWith('#') ? '' : token))
      .trim();
    const [, kind, address = ''] = /^(source|git|github|path)[\s(]+["']([^"']+)["']/.exec(row) ?? [];
    const [, verb, rest = ''] = DECLARATION.exec(row) ?? [];
    const isBlock = OPENS.test(row) && !/\bend$/.test(row);
    if (kind === 'source' && !PUBLIC_SOURCE.test(address))
      addSource(manifest, address, line, isBlock ? [] : 'all');
    if (verb && !rest.startsWith('=')) addGem(manifest, path, line, { verb, rest, blocks });
    if (/^end\b/.test(row)) blocks.pop();
    else if (isBlock)
      blocks.push({
        isDevelopment: namesOnlyDevelopment(/^group\b(.*)/.exec(row)?.[1]),
        options: kind ? `${kind}: "${address}"` : '',
      });
    manifest.localNames.push(...(/^\w+\.name\s*=\s*["']([\w.-]+)["']/.exec(row)?.slice(1) ?? []));
  }
  // An appraisal's Gemfile has a lock file of its own beside others.
  return { ...manifest, family: /\.gemfile$/i.test(path) ? path : undefined };
}

function addSource(manifest: Manifest, address: string, line: number, serves: 'all' | []): void {
  addRegistry(manifest, { line, address: address.replace(/\/?$/, '/'), serves }, address.replace(/\/$/, ''));
}

function addGem(
  manifest: Manifest,
  path: string,
  line: number,
  { verb, rest, blocks }: { verb: string; rest: string; blocks: Block[] },
): void {
  const [, quoted, name = quoted, after = ''] = NAME.exec(rest) ?? [];
  const constraints = CONSTRAINTS.exec(after)?.[0] ?? '';
  const tail = after.slice(constraints.length);
  // What follows is a version unless it is an option.
  if (!name || /^\s*,\s*(?!\w+:\s|\w+:["':[]|:\w+\s*=>|\*\*)\S/.test(tail))
    return addComputed(manifest, line, `${verb} ${rest}`);
  const options = [tail, ...blocks.map((block) => block.options).reverse()].join(', ');
  const [folder, git, source] = [
    optionIn(options, 'path'),
    optionIn(options, 'git(?:hub)?'),
    optionIn(options, 'source'),
  ];
  const range = [...constraints.matchAll(/["']([^"']*)["']/g)].map(([, clause]) => clause).join(', ');
  const version = /^=?\s*(\d[\w.-]*)$/.exec(range)?.[1];
  const published: Spec = version ? { kind: 'pin', version } : { kind: 'range', range };
  const revision = optionIn(options, '(?:ref|tag|branch)');
  const spec = folder
    ? pathSpec(path, folder)
    : git
      ? ({ kind: 'source', address: revision ? `${git}#${revision}` : git } as const)
      : published;
  const registry = source && !PUBLIC_SOURCE.test(source) ? source.replace(/\/?$/, '/') : undefined;
  if (registry && optionIn(tail, 'source')) addSource(manifest, registry, line, []);
  const isDevelopment =
    verb.includes('development') ||
    blocks.some((block) => block.isDevelopment) ||
    namesOnlyDevelopment(/\bgroups?(?::|\s*=>)(.*)/.exec(tail)?.[1]);
  if (spec)
    manifest.declarations.push({
      name,
      spec,
      line,
      registry,
      role: isDevelopment ? 'development' : 'production',
    });
}
