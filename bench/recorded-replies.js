// Serves replies recorded from the real Python index on loopback, and runs the built command on each.
// Usage: node bench/recorded-replies.js index FOLDER        (name.json and name/version.json, as in Poetry's fixtures)
//        node bench/recorded-replies.js provenance FOLDER   (FILE.provenance.json and trusted_root.json)
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempFolder } from '../stand-ins/folders.js';
import { json, router, startServer } from '../stand-ins/server.js';
import { startWorld } from '../stand-ins/world.js';
import { CLI, figure, measure } from './support.js';

const [part, folder] = process.argv.slice(2);
const world = await startWorld();
const readJson = (...parts) => JSON.parse(readFileSync(join(folder, ...parts), 'utf8'));

async function checksOf(requirement, off, env) {
  const cwd = tempFolder({ 'policy.yml': `checks: { ${off.map((kind) => `${kind}: off`).join(', ')} }` });
  const run = await measure(
    process.execPath,
    [CLI, 'package', requirement, '--format', 'json', '--config', 'policy.yml'],
    { cwd, env: { ...world.env, ...env } },
  );
  return JSON.parse(run.stdout).packages[0].checks;
}

async function index() {
  // Addresses that have no stand-in are made ones that prevet refuses, so nothing leaves this machine.
  const sealed = (text) =>
    text.replace(/(https?|git):\/\/(?!github\.com)[^/"\\]+/g, 'http://elsewhere.localhost');
  const recorded = (...parts) =>
    existsSync(join(folder, ...parts))
      ? json(JSON.parse(sealed(readFileSync(join(folder, ...parts), 'utf8'))))
      : undefined;
  const server = await startServer(
    router({
      'GET /pypi/([^/]+)/([^/]+)/json': (_, name, version) => recorded(name, `${version}.json`),
      'GET /simple/([^/]+)/': (_, name) => recorded(`${name}.json`),
    }),
  );
  const releases = readdirSync(folder, { recursive: true }).flatMap(
    (path) => /^([^/\\]+)[/\\](\d[^/\\]*)\.json$/.exec(path)?.slice(1).join('==') ?? [],
  );
  let read = 0;
  for (const release of releases) {
    // The archives were not recorded.
    const off = ['security', 'source_match'];
    const checks = await checksOf(release, off, { PREVET_PYPI_URL: server.url });
    const isRead = Object.values(checks).every(
      (cell) => !cell.unavailable && !/does not exist/.test(cell.details),
    );
    console.log(
      `${isRead ? 'read  ' : 'UNREAD'} ${release}: license ${checks.license.status} (${checks.license.details}), yanked ${checks.yanked.status}`,
    );
    read += isRead;
  }
  figure('recorded releases read', read, { atLeast: releases.length });
  await server.close();
}

async function provenance() {
  const outcomes = [];
  for (const path of readdirSync(folder).filter((name) => /\.(provenance|attestation)\.json$/.test(name))) {
    const [, filename, name, version] = /^((.+)-([\d.]+)\.tar\.gz)/.exec(path);
    const wrapper = readJson(`${filename}.provenance.json`);
    const [bundle] = wrapper.attestation_bundles;
    if (path.endsWith('.attestation.json')) bundle.attestations = [readJson(path)];
    const { envelope } = bundle.attestations[0];
    const { sha256 } = JSON.parse(atob(envelope.statement)).subject[0].digest;
    const source = `https://${bundle.publisher.kind.toLowerCase()}.com/${bundle.publisher.repository}`;
    const { statement } = envelope;
    for (const root of [join(folder, 'trusted_root.json'), '']) {
      async function statusWith(digest, signed) {
        envelope.statement = signed;
        world.pypi.intercept = router({
          'GET /integrity/.*': () => json(wrapper),
          'GET /pypi/.*': () =>
            json({
              info: { name, version, project_urls: { source } },
              urls: [{ filename, url: '/', digests: { sha256: digest } }],
            }),
        });
        return (
          await checksOf(`${name}==${version}`, ['security', 'source_match'], { PREVET_TRUSTED_ROOT: root })
        ).ci_upload.status;
      }
      const intact = await statusWith(sha256, statement);
      const edited = await statusWith(sha256, btoa(atob(statement).replace('in-toto', 'in-totO')));
      const swapped = await statusWith('0'.repeat(64), statement);
      console.log(
        `${path}, ${root ? 'given' : 'bundled'} root: intact ${intact}, statement changed ${edited}, digest changed ${swapped}`,
      );
      outcomes.push(intact === 'pass' && edited === 'fail' && swapped === 'fail');
    }
  }
  figure('right on all three', outcomes.filter(Boolean).length, { atLeast: outcomes.length });
}

await { index, provenance }[part]();
await world.close();
