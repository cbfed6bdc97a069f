import { join } from 'node:path';
import { startArtifacts } from './artifacts.js';
import { tempFolder } from './folders.js';
import { startForges } from './forges.js';
import { startGitHub, TOKEN } from './github.js';
import { startNpm } from './npm.js';
import { startOsv } from './osv.js';
import { startPypi } from './pypi.js';
import { createSigstore } from './sigstore.js';
import { startRegistries } from './registries.js';

/** A release workflow. With `secret`, it uploads with a static token in place of OIDC. */
export function releaseWorkflow({
  secret = false,
  step = 'uses: pypa/gh-action-pypi-publish@release/v1',
} = {}) {
  const credential = secret ? '\n        with:\n          password: ${{ secrets.PYPI_TOKEN }}' : '';
  const permissions = secret ? '' : '    permissions:\n      id-token: write\n';
  return `on:\n  release:\n    types: [published]\njobs:\n  publish:\n    runs-on: ubuntu-latest\n${permissions}    steps:\n      - ${step}${credential}\n`;
}

/** Every service on loopback, and `home`, the repository under review. All names in it are made up. */
export async function startWorld({ files = {} } = {}) {
  const artifacts = await startArtifacts();
  const [github, pypi, npm, osv, forges, registries, sigstore] = await Promise.all([
    startGitHub({ artifacts }),
    startPypi(),
    startNpm(),
    startOsv(),
    startForges(),
    startRegistries(),
    createSigstore(),
  ]);
  const servers = [artifacts, github, pypi, npm, osv, forges, registries];
  const home = github.addRepository('hearthly/hub', { files });
  const env = {
    GITHUB_REPOSITORY: home.name,
    GITHUB_API_URL: github.url,
    PREVET_GITHUB_API_URL: github.url,
    PREVET_PYPI_URL: pypi.url,
    PREVET_NPM_URL: npm.url,
    PREVET_OSV_URL: osv.url,
    PREVET_GITLAB_URL: `${forges.url}/gitlab`,
    PREVET_CODEBERG_URL: `${forges.url}/codeberg`,
    PREVET_BITBUCKET_API_URL: `${forges.url}/bitbucket`,
    ...registries.env,
    PREVET_TRUSTED_ROOT: join(tempFolder({ 'root.json': JSON.stringify(sigstore.trustedRoot) }), 'root.json'),
  };

  function tagSource(name, version, files) {
    const path = `quillfern/${name.replace(/^@.*\//, '')}`;
    const repository = github.find(path) ?? github.addRepository(path);
    const commit = (repository.tags[`v${version}`] = repository.commit('main', files));
    return { repository: `https://github.com/${path}`, commit };
  }

  /** A Python release that passes every check, unless the options say otherwise. */
  async function release(
    name,
    version,
    { attested = true, workflow = releaseWorkflow(), code, source, info, ...rest } = {},
  ) {
    code ??= { [`${name.toLowerCase().replace(/[-.]/g, '_')}/__init__.py`]: `VERSION = "${version}"\n` };
    const identity = tagSource(name, version, {
      ...(source ?? code),
      '.github/workflows/release.yml': workflow,
    });
    const metadata = { license_expression: 'MIT', project_urls: { Source: identity.repository }, ...info };
    const published = await pypi.publish({ name, version, code, info: metadata, ...rest });
    if (attested)
      for (const file of published.files) file.provenance = await sigstore.provenance(file, identity);
    return published;
  }

  /** The same for npm. */
  async function npmRelease(
    name,
    version,
    { attested = true, code = { 'index.js': `exports.version = '${version}';\n` }, manifest, ...rest } = {},
  ) {
    const identity = tagSource(name, version, {
      ...code,
      '.github/workflows/release.yml': releaseWorkflow({ step: 'run: npm publish' }),
    });
    const published = await npm.publish({
      name,
      version,
      code,
      manifest: { license: 'MIT', repository: `git+${identity.repository}.git`, ...manifest },
      ...rest,
    });
    if (attested) published.bundle = await sigstore.npmBundle(published, identity);
    return published;
  }

  /** The same for a system of `registries`, such as `cargo`. */
  function otherRelease(system, name, version, options) {
    const { repository } = tagSource(name.replace(/.*[/:]/, ''), version.replace(/^v/, ''), {});
    return registries.publish(system, name, version, { repository, ...options });
  }

  /** Commits an action's files to `branch`, tags the commit, and returns it. With `branch: null` it is on none. */
  function actionRelease(name, tags, files, { branch = 'main' } = {}) {
    const repository = github.find(name) ?? github.addRepository(name, { files: { LICENSE: 'MIT' } });
    const commit = repository.commit(branch ?? 'fork', files);
    delete repository.branches.fork;
    for (const tag of tags) repository.tags[tag] = commit;
    return commit;
  }

  let lastRun = 0;
  /** The options of `runStep` for one workflow run. */
  function run(event, payload, inputs = {}, id = ++lastRun) {
    return { id, event, payload, inputs, env: { ...env, ...artifacts.envFor(id) } };
  }

  return {
    ...{ github, pypi, npm, osv, forges, artifacts, sigstore, servers, home, release, npmRelease, run },
    ...{ registries, otherRelease, actionRelease },
    /** For the command line. */
    env: { ...env, GITHUB_TOKEN: TOKEN },
    onPull: (pull, inputs) => run('pull_request', { pull_request: structuredClone(pull) }, inputs),
    close: () => Promise.all(servers.map((server) => server.close())),
  };
}
