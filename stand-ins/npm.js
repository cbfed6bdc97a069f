import { digest, tarballOf } from './archives.js';
import { json, router, startServer } from './server.js';

/**
 * The npm registry. `await registry.publish({ name, version, manifest, code, uploaded })` returns the
 * release, with its `tarball` address and `integrity`; set its `bundle` to attest it. `bytes` is a ready tarball.
 */
export async function startNpm() {
  const packages = new Map();

  async function publish({
    name,
    version,
    manifest,
    code = { 'index.js': 'module.exports = 1;\n' },
    uploaded = '2025-01-01T00:00:00.000Z',
    bytes,
  }) {
    bytes ??= await tarballOf('package', {
      'package.json': JSON.stringify({ name, version, ...manifest }),
      ...code,
    });
    const tarball = `${server.url}/${name}/-/${name.split('/').pop()}-${version}.tgz`;
    const release = {
      name,
      version,
      manifest,
      uploaded,
      bytes,
      tarball,
      integrity: `sha512-${digest('sha512', bytes, 'base64')}`,
    };
    packages.set(name, [...(packages.get(name) ?? []), release]);
    return release;
  }

  const documentOf = ({ name, version, manifest, tarball, integrity, bytes, bundle }) => ({
    ...{ name, version, ...manifest },
    dist: {
      tarball,
      integrity,
      shasum: digest('sha1', bytes),
      attestations: bundle && { url: `${server.url}/-/npm/v1/attestations/${name}@${version}` },
    },
  });

  const server = await startServer(
    router({
      'GET /-/npm/v1/attestations/(.+)@([^@]+)': (_, name, version) => {
        const bundle = packages.get(name)?.find((release) => release.version === version)?.bundle;
        return (
          bundle && json({ attestations: [{ predicateType: 'https://slsa.dev/provenance/v1', bundle }] })
        );
      },
      'GET /(.+)/-/.+': ({ url }, name) =>
        packages
          .get(name)
          ?.filter(({ tarball }) => tarball === url.href)
          .map(({ bytes }) => ({ body: bytes }))[0],
      'GET /([^/]+)': (_, name) => {
        const releases = packages.get(name);
        const byVersion = (valueOf) =>
          Object.fromEntries(releases.map((release) => [release.version, valueOf(release)]));
        return (
          releases &&
          json({
            name,
            'dist-tags': { latest: releases.at(-1).version },
            versions: byVersion(documentOf),
            time: byVersion(({ uploaded }) => uploaded),
          })
        );
      },
    }),
  );
  return Object.assign(server, { publish });
}
