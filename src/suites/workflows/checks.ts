import { NotApplicable } from '../../core/errors.js';
import type { Finding } from '../../core/model.js';
import { outcomeOfFindings } from '../../core/status.js';
import type { Check, Outcome } from '../../core/suite.js';
import { listSome, plural } from '../../core/text.js';
import { quote } from '../../syntax/workflow/reader.js';
import type { Inspection } from './linter.js';
import type { Facts, Rule } from './model.js';
import type { Problem } from './problem.js';
import { RULES } from './rules/index.js';
import { SCRIPT_RULES } from './scripts.js';
import type { Sifted } from './sift.js';

/** Starts the message of a note that tells of a fix. */
export const FIXED = 'Fixed: ';
/** Starts the sentence of a cell's details that says what was left out. */
export const SKIPPED = 'Skipped: ';

const idsOf = (rules: Rule[]): Record<string, string> =>
  Object.fromEntries(rules.flatMap(({ ids }) => Object.entries(ids)));

function findingOf(path: string, { rule, level, desc, pos, remedy }: Problem): Finding {
  const message = level === 'fixed' ? FIXED + desc : desc;
  return {
    rule,
    severity: level === 'fixed' ? 'note' : level,
    message,
    path,
    line: pos.line,
    column: pos.col,
    remedy,
  };
}

function outcomeOf(
  { source }: Inspection,
  { problems, ignored }: Sifted,
  clean: string,
  skipped?: string,
): Outcome {
  const outcome = outcomeOfFindings(
    problems.map((problem) => findingOf(source.name, problem)),
    skipped ? '' : clean,
  );
  const details = [
    outcome.details,
    ignored > 0 && `${plural(ignored, 'problem')} ignored.`,
    skipped && SKIPPED + skipped,
  ];
  return {
    ...outcome,
    status: skipped && outcome.status === 'pass' ? 'skipped' : outcome.status,
    details: details.filter(Boolean).join(' '),
  };
}

/** What the rules find, with the fixes that were made for them. */
async function judged(target: Inspection, rules: Rule[]): Promise<Sifted> {
  const ids = idsOf(rules);
  const { problems, ignored } = await target.apply(rules);
  return {
    problems: [...problems, ...(target.source.fixed ?? []).filter(({ rule }) => rule in ids)],
    ignored,
  };
}

/** A file that is not YAML has not been looked at, so it passes nothing. */
function ofReadableFile(run: Check<Inspection>['run']): Check<Inspection>['run'] {
  return (target) =>
    target.file.root ? run(target) : Promise.reject(new NotApplicable('The file could not be read.'));
}

function skippedOffline({ used }: Facts): string | undefined {
  const unasked = [...used].filter(([, { gap }]) => gap?.kind === 'offline');
  const unknown = unasked.filter(([, { metadata }]) => !metadata).map(([uses]) => quote(uses));
  if (unasked.length === 0) return undefined;
  return `offline, versions were not checked${unknown.length > 0 ? `, nor the inputs and outputs of ${listSome(unknown)}` : ''}.`;
}

export const CHECKS: Check<Inspection>[] = [
  {
    kind: 'workflow_syntax',
    label: 'Syntax',
    description: 'The keys, values and expressions of a workflow or action are ones that GitHub accepts.',
    level: 'block',
    rules: idsOf(RULES.syntax),
    run: async (target) => outcomeOf(target, await judged(target, RULES.syntax), 'No mistakes found.'),
  },
  {
    kind: 'workflow_actions',
    label: 'Actions',
    description: 'The actions that it uses exist, are current, and take the inputs that they are given.',
    level: 'block',
    rules: idsOf(RULES.actions),
    run: ofReadableFile(async (target) => {
      const facts = await target.facts();
      const clean = facts.used.size > 0 ? 'Inputs and versions are in order.' : 'It uses no action.';
      const sifted = await judged(target, RULES.actions);
      const outcome = outcomeOf(target, sifted, clean, skippedOffline(facts));
      // With errors beside it the cell stays open to waivers; the outage is still among its findings.
      const isUnchecked =
        outcome.status !== 'fail' && [...facts.used.values()].some(({ gap }) => gap?.kind === 'outage');
      return {
        ...outcome,
        unavailable: isUnchecked && sifted.problems.some(({ rule }) => rule === 'action-unreachable'),
      };
    }),
  },
  {
    kind: 'workflow_scripts',
    label: 'Scripts',
    description: 'Its `run` scripts pass ShellCheck and Pyflakes, where those are installed.',
    level: 'block',
    rules: SCRIPT_RULES,
    run: ofReadableFile(async (target) => {
      const { scripts, absent, ...sifted } = await target.lintScripts();
      if (scripts === 0) throw new NotApplicable('It has no shell or Python script.');
      const skipped = absent
        .map((tool) => `${tool} did not run (not on the PATH, or turned off).`)
        .join(` ${SKIPPED}`);
      return outcomeOf(target, sifted, `${plural(scripts, 'script')} checked.`, skipped);
    }),
  },
  {
    kind: 'workflow_security',
    label: 'Security',
    description: 'It has none of the patterns through which workflows are known to be attacked.',
    level: 'block',
    rules: idsOf(RULES.security),
    run: ofReadableFile(async (target) =>
      outcomeOf(target, await judged(target, RULES.security), 'No unsafe pattern found.'),
    ),
  },
  {
    kind: 'workflow_strict',
    label: 'Hardening',
    description:
      'It pins what it uses and asks for the least access. Most workflows do not, so this is off unless you ask.',
    level: 'off',
    rules: idsOf(RULES.strict),
    run: ofReadableFile(async (target) =>
      outcomeOf(target, await judged(target, RULES.strict), 'Pinned, with the least access.'),
    ),
  },
  {
    kind: 'workflow_custom',
    label: 'Custom',
    description: 'It passes the rules that `workflows.custom-rules` names. On when there are any.',
    level: 'off',
    rules: { custom: 'A finding of a rule of your own that gives no id.' },
    run: ofReadableFile(async (target) =>
      outcomeOf(target, await target.applyCustomRules(), 'No custom rule objects.'),
    ),
  },
];
