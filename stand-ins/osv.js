import { json, router, startServer } from './server.js';

const ECOSYSTEMS = [
  'PyPI',
  'npm',
  'Go',
  'crates.io',
  'Maven',
  'NuGet',
  'RubyGems',
  'Packagist',
  'GitHub Actions',
];

export const normalize = (name) => name.toLowerCase().replace(/[-_.]+/g, '-');

/**
 * OSV. Push to `advisories`:
 * `{ id, name, versions, ecosystem = 'PyPI', aliases, summary, severity, cvss, introduced, fixed, withdrawn, alsoAffected }`.
 * A query with a version is matched against `versions` alone, as OSV does where it cannot order them.
 */
export async function startOsv(advisories = []) {
  function answer({ package: { name, ecosystem }, version, page_token: token }) {
    const key = ecosystem === 'PyPI' ? normalize : String;
    const hits = advisories.filter(
      (entry) =>
        !entry.withdrawn &&
        (entry.ecosystem ?? 'PyPI') === ecosystem &&
        key(entry.name) === key(name) &&
        (version === undefined || entry.versions?.includes(version)),
    );
    const [start, end] = [Number(token ?? 0), Number(token ?? 0) + server.pageSize];
    const vulns = hits.slice(start, end).map(({ id }) => ({ id, modified: '2026-01-01T00:00:00Z' }));
    return { ...(vulns.length > 0 && { vulns }), ...(end < hits.length && { next_page_token: String(end) }) };
  }

  const record = ({
    id,
    name,
    ecosystem = 'PyPI',
    aliases,
    summary,
    severity,
    cvss,
    introduced = '0',
    fixed,
    withdrawn,
    alsoAffected = [],
  }) => ({
    ...{ id, aliases, summary, withdrawn },
    severity: cvss && [{ type: `CVSS_V${cvss[5]}`, score: cvss }],
    database_specific: severity && { severity },
    affected: [
      {
        package: { name, ecosystem },
        ranges: [{ type: 'ECOSYSTEM', events: [{ introduced }, ...(fixed ? [{ fixed }] : [])] }],
      },
      ...alsoAffected,
    ],
  });

  const server = await startServer(
    router({
      'POST /v1/querybatch': (request) => {
        const { queries } = request.json();
        const isValid =
          queries.length <= 1000 && queries.every((query) => ECOSYSTEMS.includes(query.package?.ecosystem));
        return isValid
          ? json({ results: queries.map(answer) })
          : json({ code: 3, message: 'Invalid query' }, 400);
      },
      'GET /v1/vulns/(.+)': (_, id) =>
        advisories.filter((entry) => entry.id === id).map((entry) => json(record(entry)))[0],
    }),
  );
  return Object.assign(server, { advisories, pageSize: 1000 });
}
