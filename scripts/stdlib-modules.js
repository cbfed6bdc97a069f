// Lists the standard library's modules for the integrations suite, from real interpreters.
// Usage: node scripts/stdlib-modules.js python3.10 python3.11 … (oldest first)
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PROBE = `
import json, os, pkgutil, sys, sysconfig
def walk(folder, prefix):
    for module in pkgutil.iter_modules([folder]):
        if module.name not in ("test", "tests", "idle_test", "__main__"):
            yield prefix + module.name
            yield from walk(os.path.join(folder, module.name), prefix + module.name + ".")
names = set(sys.stdlib_module_names)
for top in sys.stdlib_module_names:
    names.update(walk(os.path.join(sysconfig.get_path("stdlib"), top), top + "."))
print(json.dumps([sys.version_info.minor, sorted(names)]))
`;

// These have no file of their own: their parents put them in sys.modules.
const ALIASES = [
  'os.path',
  'collections.abc',
  'pyexpat.errors',
  'pyexpat.model',
  'xml.parsers.expat.errors',
  'xml.parsers.expat.model',
];

const releases = process.argv.slice(2).map((python) => JSON.parse(execFileSync(python, ['-I', '-c', PROBE])));
const groups = {};
for (const name of [...new Set([...releases.flatMap(([, names]) => names), ...ALIASES])].sort()) {
  const minors = releases
    .filter(([, names]) => ALIASES.includes(name) || names.includes(name))
    .map(([minor]) => minor);
  // "11-" is from 3.11 on, and "10-12" was last seen in 3.12.
  const range = `${minors[0]}-${minors.at(-1) === releases.at(-1)[0] ? '' : minors.at(-1)}`;
  groups[range] = groups[range] ? `${groups[range]} ${name}` : name;
}
writeFileSync(
  join(import.meta.dirname, '../src/suites/integrations/imports/stdlib.json'),
  `${JSON.stringify(groups, null, 2)}\n`,
);
