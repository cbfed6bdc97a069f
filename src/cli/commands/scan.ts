import type { Command } from 'commander';
import { contextFor, type ReportFlags, runAndPrint, withReportFlags } from '../report-command.js';

export function register(program: Command): void {
  const command = program
    .command('scan')
    .description('check a local package for malicious code and blocking calls, offline')
    .argument('<path...>', 'a wheel, an sdist, an npm tarball, a folder or a source file')
    .option('--from <path>', 'the old version: only what is new since then counts');
  withReportFlags(command, { defer: 'none' }).action(
    async (paths: string[], flags: ReportFlags & { from?: string }) => {
      const { suite } = await import('../../suites/requirements/scan-suite.js');
      const context = await contextFor({ ...flags, offline: true });
      await runAndPrint([{ suite, options: { paths, from: flags.from } }], context, flags);
    },
  );
}
