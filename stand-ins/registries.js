import { digest, tarballOf } from './archives.js';
import { json, router, startServer } from './server.js';

const text = (body) => ({ headers: { 'content-type': 'text/plain' }, body });
const unescapeGo = (path) => path.replace(/!([a-z])/g, (_, letter) => letter.toUpperCase());
const PUBLISHED = '2025-01-01T00:00:00Z';

/**
 * deps.dev, crates.io, Go's proxy and checksum database, and Packagist, each under a path of its own.
 * `await publish(system, name, version, options)` adds a release to all that would know it, and returns it.
 * Options: `licenses`, `repository`, `published`, `yanked`, `unseen` (deps.dev lags), `code` (a crate's files),
 * `mod` (a go.mod) and `entry` (more of Packagist's fields). `scorecards` maps a project to its score.
 */
export async function startRegistries() {
  const releases = [];
  const scorecards = {};
  const all = (system, name) =>
    releases.filter((one) => one.system === system && one.name.toLowerCase() === name.toLowerCase());
  const find = (system, name, version) => all(system, name).find((one) => one.version === version);

  async function publish(system, name, version, options = {}) {
    const release = { system, name, version, licenses: ['MIT'], published: PUBLISHED, ...options };
    release.commit = digest('sha1', `${name} ${version}`);
    release.sums = [
      `${version} h1:${digest('sha256', release.commit, 'base64')}`,
      `${version}/go.mod h1:${digest('sha256', name, 'base64')}`,
    ]
      .map((rest) => `${name} ${rest}\n`)
      .join('');
    if (system === 'cargo') {
      const manifest = `[package]\nname = "${name}"\nversion = "${version}"\n`;
      release.bytes = await tarballOf(`${name}-${version}`, {
        'Cargo.toml': manifest,
        'src/lib.rs': '',
        ...options.code,
      });
      release.checksum = digest('sha256', release.bytes);
    }
    releases.push(release);
    return release;
  }

  const described = ({ system, name, version, licenses, published, repository, yanked }) => ({
    versionKey: { system: system.toUpperCase(), name, version },
    publishedAt: published,
    isDeprecated: yanked === true,
    deprecatedReason: yanked ? 'yanked' : '',
    licenses,
    links: repository ? [{ label: 'SOURCE_REPO', url: repository }] : [],
  });
  const seen = (system, name) =>
    system === 'nuget' && name !== name.toLowerCase()
      ? []
      : all(system, name).filter(({ unseen }) => !unseen);

  // Each entry holds only what differs from the one before.
  function minified(entries) {
    return entries.map((entry, index) => {
      const before = entries[index - 1] ?? {};
      const changed = Object.keys({ ...before, ...entry }).filter(
        (key) => JSON.stringify(before[key]) !== JSON.stringify(entry[key]),
      );
      return Object.fromEntries(changed.map((key) => [key, entry[key] ?? '__unset']));
    });
  }
  const packagistEntry = ({ name, version, licenses, published, repository, commit, entry }) => ({
    ...{ name, version, license: licenses, 'published-time': published },
    source: { type: 'git', url: `${repository}.git`, reference: commit },
    ...entry,
  });

  const server = await startServer(
    router({
      'GET /deps/v3/systems/(\\w+)/packages/([^/]+)/versions/([^/]+)': (_, system, name, version) =>
        seen(system, name)
          .filter((one) => one.version === version)
          .map((one) => json(described(one)))[0],
      'GET /deps/v3/systems/(\\w+)/packages/([^/]+)': (_, system, name) =>
        seen(system, name)[0] && json({ versions: seen(system, name).map(described) }),
      'GET /deps/v3/projects/([^/]+)': (_, project) =>
        project in scorecards
          ? json({ scorecard: { date: PUBLISHED, overallScore: scorecards[project] } })
          : undefined,
      'GET /crates/index/(?:[12]|3/[a-z]|[a-z\\d_-]{2}/[a-z\\d_-]{2})/([a-z\\d_-]+)': (_, name) => {
        const lines = all('cargo', name).map((one) =>
          JSON.stringify({
            name: one.name,
            vers: one.version,
            deps: [],
            cksum: one.checksum,
            yanked: one.yanked === true,
            pubtime: one.published,
          }),
        );
        return lines[0] && text(`${lines.join('\n')}\n`);
      },
      'GET /crates/files/crates/([^/]+)/(.+)\\.crate': (_, name, stem) => {
        const release = find('cargo', name, stem.slice(name.length + 1));
        return release && { body: release.bytes };
      },
      'GET /go/proxy/([^A-Z]+)/@v/list': (_, name) =>
        all('go', unescapeGo(name))[0] &&
        text(
          all('go', unescapeGo(name))
            .map(({ version }) => `${version}\n`)
            .join(''),
        ),
      'GET /go/proxy/([^A-Z]+)/@v/(.+)\\.(info|mod)': (_, name, version, kind) => {
        const release = find('go', unescapeGo(name), version);
        if (!release) return { status: 410, body: 'not found' };
        return kind === 'info'
          ? json({ Version: version, Time: release.published })
          : text(release.mod ?? `module ${release.name}\n`);
      },
      'GET /go/sum/lookup/([^A-Z]+)@(.+)': (_, name, version) => {
        const release = find('go', unescapeGo(name), version);
        return release && text(`4711\n${release.sums}\ngo.sum database tree\n4712\n`);
      },
      'GET /packagist/p2/(.+)\\.json': (_, name) =>
        all('composer', name)[0] &&
        json({
          minified: 'composer/2.0',
          packages: { [name]: minified(all('composer', name).toReversed().map(packagistEntry)) },
        }),
    }),
  );
  const paths = {
    DEPS_DEV: 'deps',
    CRATES_INDEX: 'crates/index',
    CRATES_FILES: 'crates/files',
    GO_PROXY: 'go/proxy',
    GO_SUMDB: 'go/sum',
    PACKAGIST: 'packagist',
  };
  const env = Object.fromEntries(
    Object.entries(paths).map(([name, path]) => [`PREVET_${name}_URL`, `${server.url}/${path}`]),
  );
  return Object.assign(server, { publish, scorecards, env });
}
