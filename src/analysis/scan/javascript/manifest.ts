import { isRecord, unique } from '../../../core/collections.js';
import { describeDestination, destinationOf } from '../destinations.js';
import { findingAt } from '../finding.js';
import type { ScanFinding } from '../model.js';
import type { Site } from './effects.js';
import { placeOf } from './place.js';
import { type Release, stringsIn } from './release.js';
import { closingBracket } from '../../../syntax/shell.js';

/** What npm runs for a package from a registry. `prepare` runs only for a checkout. */
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];
const FORGE = /^(codeload\.)?(github\.com|gitlab\.com|bitbucket\.org)$/;

export interface Entries {
  /** The names of the install scripts. */
  scripts: string[];
  /** The commands that node-gyp runs while it reads the build files. */
  buildCommands: { command: string; site: Site }[];
  hasNativeBuild: boolean;
  /** Shell scripts that run when the package is used, as the steps of an action do. */
  steps?: Entries['buildCommands'];
  /** Files that run when the package is imported. */
  modules: string[];
  programs: string[];
}

export function entriesOf(release: Release): Entries {
  const { scripts, exports, module, browser, bin } = release.manifest();
  const resolveAll = (paths: string[]): string[] =>
    unique(paths.flatMap((path) => release.resolve(path) ?? [])).filter(
      (path) => !/\.(json|[cm]?tsx?|css|flow)$/.test(path),
    );
  const hasNativeBuild = release.open('binding.gyp') !== undefined;
  const programs = resolveAll(stringsIn(bin));
  return {
    scripts: INSTALL_SCRIPTS.filter((name) => isRecord(scripts) && typeof scripts[name] === 'string'),
    buildCommands: hasNativeBuild ? buildCommandsOf(release) : [],
    hasNativeBuild,
    modules: resolveAll(['', ...stringsIn([exports, module, browser])]).filter(
      (path) => !programs.includes(path),
    ),
    programs,
  };
}

function buildCommandsOf(release: Release): Entries['buildCommands'] {
  return release.files.flatMap(({ path }) => {
    const file = /^[^/]+\.gypi?$/.test(path) ? release.open(path) : undefined;
    if (!file) return [];
    const commands: Entries['buildCommands'] = [];
    const opening = /<!@?\(/g;
    for (let match; (match = opening.exec(file.text));) {
      const end = closingBracket(file.text, opening.lastIndex);
      const command = file.text
        .slice(opening.lastIndex, end)
        .replace(/\\(["'\\])/g, '$1')
        .replace(/<\(\w+\)/g, '.');
      commands.push({ command, site: { file, start: match.index, end } });
      opening.lastIndex = end;
    }
    return commands;
  });
}

/** A dependency given by address is installed, scripts and all, without passing through a registry. */
export function dependenciesByAddress(release: Release): ScanFinding[] {
  const file = release.open('package.json');
  const { dependencies, optionalDependencies } = release.manifest();
  const all = [dependencies, optionalDependencies].flatMap((group) =>
    isRecord(group) ? Object.entries(group) : [],
  );
  return all.flatMap(([name, spec]) => {
    if (!file || typeof spec !== 'string') return [];
    const isShorthand = /^(github:|gitlab:|bitbucket:)?[\w-][\w.-]*\/[\w.-]+(#.*)?$/.test(spec);
    if (!isShorthand && !/^(https?|git(\+\w+)?):\/\//.test(spec)) return [];
    const destination = destinationOf(spec);
    const from =
      isShorthand || !destination || FORGE.test(destination.host)
        ? 'a git repository'
        : describeDestination(destination);
    const start = Math.max(0, file.text.indexOf(JSON.stringify(spec)));
    const message = `The dependency \`${name}\` is fetched from ${from} and not from a registry, so nothing has vetted it.`;
    return [
      findingAt(placeOf({ file, start, end: start + spec.length + 2 }), {
        rule: 'install-backend',
        severity: 'warning',
        message,
      }),
    ];
  });
}
