// Holds each ecosystem's order of versions against a table of cases, such as osv-scalibr's semantic/testdata.
// Usage: node bench/version-order.js FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DIST, figure } from './support.js';

const TABLES = {
  maven: 'maven',
  nuget: 'nuget',
  rubygems: 'rubygems',
  composer: 'packagist',
  cargo: 'semver',
  go: 'semver',
};
const [folder] = process.argv.slice(2);
const { compareVersions } = await import(pathToFileURL(join(DIST, 'index.js')));

for (const [ecosystem, table] of Object.entries(TABLES)) {
  const files = readdirSync(folder).filter((name) => name.startsWith(`${table}-versions`));
  const cases = files.flatMap((name) => [
    ...readFileSync(join(folder, name), 'utf8').matchAll(/^([^\s#/]+) ([<=>]) (\S+)$/gm),
  ]);
  // The table of SemVer allows a leading `v`, and Cargo does not.
  const spelt = (version) => (ecosystem === 'cargo' ? version.replace(/^v/, '') : version);
  const orders = await Promise.all(cases.map(([, a, , b]) => compareVersions(ecosystem, spelt(a), spelt(b))));
  const wrong = cases.filter(
    ([, , sign], index) => orders[index] !== undefined && '<=>'[orders[index] + 1] !== sign,
  );
  const refused = cases.filter((_, index) => orders[index] === undefined);
  const note = `${cases.length} pairs, ${wrong.length} in another order, ${refused.length} with an invalid version: ${[...wrong.slice(0, 8), ...refused.slice(0, 4)].map(([line]) => line).join(', ')}`;
  figure(
    `${ecosystem}, pairs that disagree or are refused`,
    (100 * (wrong.length + refused.length)) / cases.length,
    { unit: '%', note },
  );
}
