// A folder of real releases, served by the stand-ins:
//   npm/NAME/VERSION.tgz, and VERSION.json with `{ manifest, uploaded }`
//   pypi/NAME/VERSION/ with the installed files, and VERSION.json with `{ info, uploaded }`
// A `/` in a name is written `+`.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

/** These need each package's repository or attestation, which the folder does not hold. */
export const WITHOUT_REAL_INPUT = ['repo_public', 'ci_upload', 'release_pipeline', 'source_match', 'pr_link'];
export const POLICY = `checks: { ${WITHOUT_REAL_INPUT.map((kind) => `${kind}: off`).join(', ')} }\n`;

const listed = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

/** Each package with its versions, the oldest first. */
export function packagesIn(folder) {
  return ['npm', 'pypi'].flatMap((ecosystem) =>
    listed(join(folder, ecosystem)).map((entry) => ({
      ecosystem,
      name: entry.replace('+', '/'),
      folder: join(folder, ecosystem, entry),
      versions: listed(join(folder, ecosystem, entry))
        .flatMap((file) => /(.+)\.json$/.exec(file)?.[1] ?? [])
        .sort((a, b) => a.localeCompare(b, 'en', { numeric: true })),
    })),
  );
}

function filesUnder(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]));
}

export async function serve(world, { ecosystem, name, folder, versions }) {
  for (const version of versions) {
    const release = { name, version, ...JSON.parse(readFileSync(join(folder, `${version}.json`))) };
    if (ecosystem === 'npm')
      await world.npm.publish({ ...release, bytes: readFileSync(join(folder, `${version}.tgz`)) });
    else await world.pypi.publish({ ...release, code: filesUnder(join(folder, version)) });
  }
}

/** What a reader of the comment is told: each remark, and the answer that they add up to. */
export function verdictOf({ code, stdout, stderr }) {
  if (!stdout) throw new Error(stderr);
  const { packages } = JSON.parse(stdout);
  const remarks = packages.flatMap(({ name, new_version: version, checks }) =>
    Object.entries(checks)
      .filter(([, { status }]) => status === 'warn' || status === 'fail')
      .map(([kind, { details, findings }]) => ({
        kind,
        text: `${name} ${version} ${kind}: ${details}`,
        isWait: findings.some((each) => each.passes_with_time),
      })),
  );
  const answer = code !== 0 ? 'block' : remarks.some(({ isWait }) => !isWait) ? 'review' : 'clear';
  return { answer, remarks, packages };
}
