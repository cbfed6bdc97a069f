import { ParseError } from '../../../syntax/positions.js';
import { indexModule } from '../../python-flow/index-module.js';
import { Layout } from '../../python-flow/layout.js';
import { parsePython } from '../../../syntax/python/parser.js';
import { linkProgram } from '../../python-flow/program.js';
import type { SourceModule } from '../../python-flow/scopes.js';
import { isKnown } from '../../python-flow/values.js';
import type { ScanSubject } from '../model.js';
import { type Act, actsOf } from './acts.js';
import { type Analysis, at, type Rule, type Sighting } from './analysis.js';
import type { BuildHook } from './build-files.js';
import { type Execution, executionsOf } from './executions.js';
import { WrittenFiles } from './files.js';
import { modulesAside, rolesOf } from './roles.js';
import { invisibleCharacters } from './rules/characters.js';
import { downloadExecute } from './rules/download-execute.js';
import { hiddenCode } from './rules/hidden-code.js';
import { hostInternals } from './rules/host-internals.js';
import { installTime } from './rules/install-time.js';
import { oddDestination } from './rules/odd-destination.js';
import { packedCode } from './rules/packed-code.js';
import { remoteShell } from './rules/remote-shell.js';
import { secretEgress } from './rules/secret-egress.js';
import { LIBRARY } from './sources.js';
import { PYTHON } from './tables/programs.js';

const RULES: Rule[] = [
  hostInternals,
  downloadExecute,
  remoteShell,
  installTime,
  secretEgress,
  hiddenCode,
  packedCode,
  invisibleCharacters,
  oddDestination,
];

/** Code in a string may hold code in a string. */
const MAX_LAYERS = 3;
const MAX_STRINGS = 50;

export interface Work {
  subject: ScanSubject;
  hooks: BuildHook[];
  /** Lets other work run. Throws once the time is up. */
  pause: () => Promise<void>;
  /** Throws once the time is up. */
  check: () => void;
}

export async function analyse(
  modules: SourceModule[],
  { subject, hooks, pause, check }: Work,
): Promise<Analysis> {
  const layout = new Layout(modules);
  const aside = modulesAside(layout, hooks);
  const program = await linkProgram(layout, LIBRARY, { aside, pause, check });
  const acts: Act[] = [];
  for (const call of program.graph.outside) {
    for (const act of actsOf(call, program, subject.hostPaths)) acts.push(act);
    await pause();
  }
  const files = new WrittenFiles(acts);
  const executions = executionsOf(acts, files, program);
  return { subject, program, acts, files, executions, roles: rolesOf(program, hooks, aside, acts) };
}

/** What the rules see, in the modules and in the strings that those run as code. */
export async function securitySightings(analysis: Analysis, work: Work, layer = 1): Promise<Sighting[]> {
  const sightings = RULES.flatMap((rule) => [...rule(analysis)]);
  const strings =
    layer < MAX_LAYERS
      ? analysis.executions.flatMap((one) => codeRunBy(one).map((code) => ({ act: one.act, code })))
      : [];
  for (const { act, code } of strings.slice(0, MAX_STRINGS)) {
    const { install, import: importing } = analysis.roles;
    // The string runs when the call does, and with the imports of its file.
    const path = install.includes(act) ? 'setup.py' : importing.includes(act) ? 'module.py' : '__main__.py';
    const { scope, text } = act.site.scope.module;
    const imports = new Set(
      scope.imports
        .filter(({ from }) => from.level === 0)
        .map(({ node }) => text.slice(node.start, node.end)),
    );
    const source = [...imports, code].join('\n');
    try {
      const inner = await analyse([indexModule(path, source, await parsePython(source))], {
        ...work,
        hooks: [],
      });
      for (const sighting of await securitySightings(inner, work, layer + 1))
        sightings.push({
          ...sighting,
          ...at(act),
          message: `${sighting.message} It is in a string that this call runs.`,
        });
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      sightings.push({
        ...at(act),
        rule: 'hidden-code',
        severity: 'warning',
        message: `This runs a string that cannot be read: ${error.message}.`,
      });
    }
  }
  return sightings;
}

function codeRunBy({ act, value, isPython }: Execution): string[] {
  const scripts = act.commands.flatMap(({ program, words }) =>
    PYTHON.test(program) && words.includes('-c') ? (words[words.indexOf('-c') + 1] ?? []) : [],
  );
  return [...(isPython ? value.texts : []), ...scripts].filter((code) => isKnown(code) && code.includes('('));
}
