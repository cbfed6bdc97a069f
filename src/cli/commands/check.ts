import type { Command } from 'commander';
import { defaultBase, gitRoot } from '../../files/git.js';
import { loadSuites } from '../../engine/suites.js';
import { type ChangeFlags, changeOptions, withChangeFlags } from '../change-flags.js';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';
import { silentLogger } from '../../core/context.js';

export function register(program: Command): void {
  const command = program
    .command('check')
    .description('run the suites that the policy names, else all that apply to this repository')
    .option('--suites <names>', 'run these suites, separated by commas');
  withReportFlags(withChangeFlags(command)).action(
    async (flags: ReportFlags & ChangeFlags & { suites?: string }) => {
      const context = await contextFor(flags, await changeOptions(flags, flags.head !== undefined));
      const named = flags.suites?.split(/[\s,]+/).filter(Boolean) ?? context.policy.suites;
      const known = await loadSuites(named);
      const applicable = await Promise.all(
        known.map(async (suite) => named !== undefined || suite.applies(context)),
      );
      const suites = known.filter((_, index) => applicable[index]);
      // With no --base the other suites check the whole tree, but dependencies are vetted by what changed.
      const root = context.change ? null : await gitRoot(process.cwd());
      const base =
        root && suites.some(({ name }) => name === 'requirements') ? await defaultBase(root) : null;
      const compared = base
        ? await contextFor(flags, { ...(await changeOptions(flags, true)), log: silentLogger })
        : undefined;
      const runs = suites.map((suite) => ({
        suite,
        options: suite.name === 'requirements' ? { change: compared?.change } : undefined,
      }));
      await runAndPrint(runs, context, flags, { pr_number: null, head_sha: null, base: base ?? undefined });
    },
  );
}
