import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import { systemsOf, systemsOfStep } from '../labels.js';
import type { Rule } from '../model.js';
import { error, warning } from '../problem.js';
import { jobsOf, runSteps } from '../walk.js';

const EVERYWHERE = ['bash', 'pwsh', 'python'];
const WINDOWS = [...EVERYWHERE, 'cmd', 'powershell'];
const UNIX = [...EVERYWHERE, 'sh'];
const ALL = [...WINDOWS, 'sh'];
const SUCCESSORS: Record<string, string> = {
  'set-output': 'GITHUB_OUTPUT',
  'save-state': 'GITHUB_STATE',
  'set-env': 'GITHUB_ENV',
  'add-path': 'GITHUB_PATH',
};

export const shells: Rule = {
  ids: {
    'shell-name': "A shell that is unknown, or that the job's system does not have.",
    'deprecated-command': 'The workflow commands `set-output`, `save-state`, `set-env` and `add-path`.',
  },
  *check({ file }) {
    const settings = [
      { shell: file.kind === 'workflow' ? file.defaults?.shell : undefined, systems: [] },
      ...jobsOf(file).map((job) => ({ shell: job.defaults?.shell, systems: systemsOf(job) })),
      ...runSteps(file).map(({ step, exec, job }) => ({
        shell: exec.shell,
        systems: systemsOfStep(step, job),
      })),
    ];
    for (const { shell, systems } of settings) {
      if (!shell || shell.expr.length > 0 || shell.string.includes('{0}')) continue;
      const name = shell.string.toLowerCase();
      // With several systems, an `if` may keep the step to one of them.
      const system = systems.length === 1 ? systems[0] : undefined;
      const available = system === undefined ? ALL : system === 'windows' ? WINDOWS : UNIX;
      if (available.includes(name)) continue;
      const fault = ALL.includes(name) ? `is not available on ${system}` : 'is not known to GitHub';
      yield {
        ...error(
          'shell-name',
          shell.pos,
          `the shell ${quote(shell)} ${fault}`,
          `${suggestName(name, available)} Any other command needs \`{0}\` for the script.`,
        ),
        alias: `shell name "${shell.string}" is invalid`,
      };
    }
    for (const { exec } of runSteps(file)) {
      for (const match of exec.run.string.matchAll(
        /::(?:(set-output|save-state|set-env)\s+name=|(add-path)::)/g,
      )) {
        const command = match[1] ?? match[2] ?? '';
        yield {
          // The runner refuses the other two.
          ...(['set-output', 'save-state'].includes(command) ? warning : error)(
            'deprecated-command',
            exec.run.posAt(match.index),
            `the \`${command}\` command is deprecated`,
            `Append to the file \`$${SUCCESSORS[command]}\`.`,
          ),
          alias: `workflow command "${command}" was deprecated`,
        };
      }
    }
  },
};
