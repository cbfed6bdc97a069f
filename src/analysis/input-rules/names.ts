import { UsageError } from '../../core/errors.js';
import { type TypeName, typeNamed } from './types/index.js';

/** Gives a type to the inputs whose names it matches. The highest priority wins. */
export interface NamePattern {
  match: 'exact' | 'prefix' | 'suffix' | 'contains';
  text: string;
  type: string;
  priority: number;
}

// The one table of conventions. `*` stands for any text. At equal priority the earlier row wins.
const CONVENTIONS: [priority: number, type: TypeName, names: string][] = [
  [100, 'email', 'email'],
  [100, 'url', 'url'],
  [100, 'username', 'username'],
  [100, 'password', 'password'],
  [100, 'github_token', 'token github-token'],
  [100, 'npm_token', 'npm-token'],
  [100, 'docker_token', 'docker-token dockerhub-token'],
  [100, 'opaque', 'registry-token api-key secret webhook-secret'],
  [95, 'flexible_version', 'version'],
  [95, 'python_version', 'python-version'],
  [95, 'node_version', 'node-version'],
  [95, 'go_version', 'go-version'],
  [95, 'php_version', 'php-version'],
  [95, 'dotnet_version', 'dotnet-version'],
  [95, 'terraform_version', 'terraform-version'],
  [95, 'dotnet_quality', 'dotnet-quality'],
  [90, 'flexible_version', '*-version'],
  [80, 'boolean', 'dry-run draft prerelease push force skip enabled disabled verbose debug'],
  [80, 'boolean', 'nightly stable provenance sbom sign scan'],
  [80, 'boolean', 'is-* has-* enable-* disable-* use-* with-* without-* skip-* *-enabled *-disabled'],
  [78, 'opaque', '*-token'],
  [70, 'file_path', '*-file *-path *-dir *-directory config dockerfile'],
  [70, 'branch_name', '*-branch'],
  [60, 'numeric_range_1_10', 'retries *-retries attempts'],
  [60, 'numeric_range_1_128', 'threads workers concurrency'],
  [60, 'numeric_range_0_16', 'parallel-builds max-parallel'],
  [60, 'numeric_range_0_100', 'quality *-quality'],
  [60, 'numeric_range_0_10000', 'max-warnings'],
  [60, 'numeric_range_256_32768', 'ram memory'],
  [60, 'numeric_range_1_65535', 'port'],
  [60, 'days', 'days-before-*'],
  [60, 'positive_integer', 'timeout-seconds timeout-ms'],
  [60, 'timeout', 'timeout'],
  [60, 'non_negative_integer', 'max-* *-limit'],
  [50, 'docker_image_name', 'image image-name'],
  [50, 'docker_tag', 'tag tags'],
  [50, 'docker_architectures', 'platform platforms architectures'],
  [50, 'docker_registry', 'registry'],
  [50, 'namespace_with_lookahead', 'namespace'],
  [50, 'prefix', 'prefix suffix'],
  [50, 'key_value_list', 'build-args'],
  [50, 'cache_config', 'cache-from cache-to'],
  [40, 'url', '*-url *-endpoint *-webhook webhook-*'],
  [40, 'email', '*-email'],
  [40, 'hostname', 'host hostname server domain'],
  [40, 'ip_address', 'ip ip-address'],
];

const MATCHES = {
  exact: { test: (name, text) => name === text, glob: (text) => text },
  prefix: { test: (name, text) => name.startsWith(text), glob: (text) => `${text}*` },
  suffix: { test: (name, text) => name.endsWith(text), glob: (text) => `*${text}` },
  contains: { test: (name, text) => name.includes(text), glob: (text) => `*${text}*` },
} satisfies Record<
  NamePattern['match'],
  { test: (name: string, text: string) => boolean; glob: (text: string) => string }
>;

let patterns = CONVENTIONS.flatMap(([priority, type, names]) =>
  names.split(' ').map((glob): NamePattern => {
    const match = glob.startsWith('*') ? 'suffix' : glob.endsWith('*') ? 'prefix' : 'exact';
    return { match, text: glob.replaceAll('*', ''), type, priority };
  }),
);

/** In an input's name, case and the choice of `-` or `_` mean nothing. */
export function normalizeName(name: string): string {
  return name.trim().toLowerCase().replaceAll('_', '-');
}

/** Every pattern that matches the name, the winner first. */
export function patternsFor(name: string): NamePattern[] {
  const normalized = normalizeName(name);
  return patterns
    .filter(({ match, text }) => MATCHES[match].test(normalized, text))
    .sort((a, b) => b.priority - a.priority);
}

export function describePattern({ match, text, priority }: NamePattern): string {
  return `\`${MATCHES[match].glob(text)}\` (priority ${priority})`;
}

/** Adds a convention for this process, ahead of others of its priority. Returns a function that removes it. */
export function addNamePattern(pattern: NamePattern): () => void {
  typeNamed(pattern.type);
  if (!Object.hasOwn(MATCHES, pattern.match) || !pattern.text || !Number.isFinite(pattern.priority)) {
    throw new UsageError(
      `A name pattern needs a text, a priority and a match (${Object.keys(MATCHES).join(', ')}).`,
    );
  }
  const added = { ...pattern, text: normalizeName(pattern.text) };
  patterns = [added, ...patterns];
  return () => {
    patterns = patterns.filter((other) => other !== added);
  };
}
