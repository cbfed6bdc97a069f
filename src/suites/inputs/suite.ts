import { isAbsolute } from 'node:path';
import type { RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import type { Finding } from '../../core/model.js';
import { outcomeOfFindings } from '../../core/status.js';
import { type Candidate, defineCheck, type Suite } from '../../core/suite.js';
import { listSome, plural } from '../../core/text.js';
import { quoted } from '../../analysis/input-rules/check-value.js';
import { type ActionLocation, readActionFolder } from './action-folder.js';
import type { Facts } from './judge.js';
import { RULES } from './rules.js';
import { validate, type Validation } from './validate.js';
import type { InputValues } from './values.js';

export interface InputsOptions extends ActionLocation {
  /** Each set of values is one subject. */
  sets: InputValues[];
  /** Hears each result, or why there is none. */
  observe?(result: Validation | UsageError): void;
}

type Target = () => Facts | Promise<Facts>;

const check = defineCheck<Target, Facts>({
  kind: 'inputs',
  label: 'Inputs',
  description:
    "Each value has the form that its name, the action's rules.yml or its custom validator asks for.",
  level: 'block',
  rules: RULES,
  gather: (target) => target(),
  judge: ({ findings, summary }) => outcomeOfFindings(findings, summary),
});

export const suite: Suite<Target, InputsOptions> = {
  name: 'inputs',
  title: 'Action inputs',
  noun: 'input set',
  checks: [check],
  definitionOf: (name) => /^[^/].*\.ya?ml(?= #\d+$|$)/.exec(name)?.[0],
  applies: async (context) => (await ruledActions(context)).length > 0,
  discover: (context, options) => (options ? givenSets(options, context) : ruledActions(context)),
};

async function ruledActions(context: RunContext): Promise<Candidate<Target>[]> {
  return (await import('./repository.js')).ruledActions(context);
}

// Validating here, not in the check, makes a broken file or validator end the run whatever `fail-on` says.
async function givenSets(options: InputsOptions, { log }: RunContext): Promise<Candidate<Target>[]> {
  try {
    const folder = await readActionFolder(options, log);
    const name = options.actionType ?? folder.spec.action?.path ?? (folder.name || 'inputs');
    const candidates: Candidate<Target>[] = [];
    for (const [index, values] of options.sets.entries()) {
      const validation = await validate(values, folder, log);
      options.observe?.(validation);
      candidates.push({
        name: options.sets.length > 1 ? `${name} #${index + 1}` : name,
        open: () => () => ({ findings: validation.findings.map(placed), summary: summaryOf(validation) }),
      });
    }
    return candidates;
  } catch (error) {
    if (error instanceof UsageError) options.observe?.(error);
    throw error;
  }
}

/** An action from another repository lies outside the workspace, where an annotation cannot point. */
function placed(finding: Finding): Finding {
  return finding.path !== undefined && isAbsolute(finding.path) ? { ...finding, external: true } : finding;
}

function summaryOf({ inputs, unchecked }: Validation): string {
  const rest = unchecked.length > 0 ? ` No type, so not checked: ${listSome(unchecked.map(quoted))}.` : '';
  return `No fault in ${plural(inputs, 'input')}.${rest}`;
}
