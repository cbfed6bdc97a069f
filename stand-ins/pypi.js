import { eq, valid } from '@renovatebot/pep440';
import { digest, tarballOf, zipOf } from './archives.js';
import { normalize } from './osv.js';
import { json, redirect, router, startServer } from './server.js';

/**
 * The Python index. `await index.publish({ name, version, info, code, uploaded, vulnerabilities })` adds
 * a wheel and an sdist that hold `code`, and returns the release; set `provenance` on one of its `files`
 * to attest it. `index.statuses[name]` is a project's status.
 */
export async function startPypi() {
  const releases = new Map();
  const downloads = new Map();
  const statuses = {};

  async function publish({
    name,
    version,
    info,
    code,
    uploaded = '2025-01-01T00:00:00.000000Z',
    vulnerabilities = [],
  }) {
    const module = normalize(name).replaceAll('-', '_');
    const contents = code ?? { [`${module}/__init__.py`]: 'VALUE = 1\n' };
    const metadata = `Metadata-Version: 2.4\nName: ${name}\nVersion: ${version}\n`;
    const files = [
      [
        `${module}-${version}-py3-none-any.whl`,
        'bdist_wheel',
        zipOf({ ...contents, [`${module}-${version}.dist-info/METADATA`]: metadata }),
      ],
      [
        `${module}-${version}.tar.gz`,
        'sdist',
        await tarballOf(`${module}-${version}`, { ...contents, 'PKG-INFO': metadata }),
      ],
    ].map(([filename, packagetype, bytes]) => ({
      filename,
      packagetype,
      bytes,
      sha256: digest('sha256', bytes),
    }));
    const release = { name, version, info, files, uploaded, vulnerabilities };
    releases.set(normalize(name), [...(releases.get(normalize(name)) ?? []), release]);
    for (const file of files) downloads.set(file.filename, file);
    return release;
  }

  const visible = (name) =>
    statuses[normalize(name)] === 'quarantined' ? [] : (releases.get(normalize(name)) ?? []);
  const find = (name, version) =>
    visible(name).find((release) => valid(version) && eq(release.version, version));
  const fileUrl = (file) => file.url ?? `${server.url}/packages/${file.filename}`;

  const releaseJson = ({ name, version, info, files, uploaded, vulnerabilities }) => ({
    info: {
      ...{
        name,
        version,
        summary: '',
        license: null,
        license_expression: null,
        classifiers: [],
        project_urls: null,
      },
      ...{ home_page: null, requires_dist: null, yanked: false, yanked_reason: null, ...info },
    },
    urls: files.map((file) => ({
      ...{
        filename: file.filename,
        packagetype: file.packagetype,
        url: fileUrl(file),
        size: file.bytes.length,
      },
      ...{ digests: { sha256: file.sha256 }, upload_time_iso_8601: uploaded, yanked: info?.yanked ?? false },
    })),
    vulnerabilities,
  });

  const simpleJson = (name) => ({
    meta: { 'api-version': '1.4' },
    name,
    'project-status': { status: statuses[name] ?? 'active' },
    versions: visible(name).map((release) => release.version),
    files: visible(name).flatMap(({ files, version, info }) =>
      files.map((file) => ({
        ...{ filename: file.filename, url: fileUrl(file), hashes: { sha256: file.sha256 } },
        yanked: info?.yanked ? info.yanked_reason || true : false,
        provenance: file.provenance
          ? `${server.url}/integrity/${name}/${version}/${file.filename}/provenance`
          : null,
      })),
    ),
  });

  const server = await startServer(
    router({
      'GET /pypi/([^/]+)/([^/]+)/json': (_, name, version) => {
        if (name !== normalize(name)) return redirect(`/pypi/${normalize(name)}/${version}/json`);
        return find(name, version) && json(releaseJson(find(name, version)));
      },
      'GET /simple/([^/]+)/': ({ headers }, name) => {
        if (name !== normalize(name)) return redirect(`/simple/${normalize(name)}/`);
        if (!releases.has(name)) return undefined;
        if (headers.accept !== 'application/vnd.pypi.simple.v1+json')
          return { headers: { 'content-type': 'text/html' }, body: '<html></html>' };
        return json(simpleJson(name), 200, { 'content-type': headers.accept });
      },
      'GET /integrity/([^/]+)/([^/]+)/([^/]+)/provenance': (_, name, version, filename) => {
        const provenance = find(name, version)?.files.find((file) => file.filename === filename)?.provenance;
        return provenance && json(provenance);
      },
      'GET /packages/(.+)': (_, filename) =>
        (downloads.has(filename) && { body: downloads.get(filename).bytes }) || undefined,
    }),
  );
  return Object.assign(server, { publish, statuses });
}
