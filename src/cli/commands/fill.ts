import { type Command, Option } from 'commander';
import { FAIL_ON } from '../../core/policy.js';
import { readNamedFile } from '../../files/folder.js';
import { fill } from '../../handoff/fill.js';
import { internalErrorComment } from '../../handoff/instructions.js';
import { MAX_RESULTS_BYTES, parseResults } from '../../handoff/schemas.js';
import { MAX_VERDICTS_BYTES, parseVerdicts } from '../../handoff/verdicts.js';
import { FORMATS } from '../../engine/formats.js';
import { catalogOf } from '../../engine/suites.js';
import { printReport, type ReportFlags } from '../report-command.js';
import { terminalLogger } from '../terminal.js';

export function register(program: Command): void {
  program
    .command('fill')
    .description("print the final comment, with an agent's verdicts in the deferred cells")
    .argument('<results>', 'a results.json')
    .argument('[verdicts]', 'a JSON list of verdicts; without it, the provisional verdicts stand')
    .addOption(
      new Option('--format <format>', 'how to print the results').choices(FORMATS).default('markdown'),
    )
    .addOption(new Option('--fail-on <status>', 'what gives exit code 1').choices(FAIL_ON).default('fail'))
    .action(async (resultsFile: string, verdictsFile: string | undefined, flags: ReportFlags) => {
      const report = parseResults(
        await readNamedFile(resultsFile, 'the results file', MAX_RESULTS_BYTES),
        resultsFile,
      );
      const catalog = await catalogOf(report);
      const fault = internalErrorComment(report, catalog);
      if (fault) {
        process.stdout.write(`${fault}\n`);
        process.exitCode = 2;
        return;
      }
      const given =
        verdictsFile === undefined
          ? undefined
          : parseVerdicts(
              await readNamedFile(verdictsFile, 'the verdicts file', MAX_VERDICTS_BYTES),
              verdictsFile,
            );
      const filled = fill(report, given?.verdicts ?? []);
      for (const warning of [...(given?.warnings ?? []), ...filled.warnings])
        terminalLogger().warning(warning);
      await printReport(filled.report, catalog, flags);
    });
}
