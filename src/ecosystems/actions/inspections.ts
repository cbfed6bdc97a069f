import { posix } from 'node:path';
import { groupBy } from '../../core/collections.js';
import type { RunContext } from '../../core/context.js';
import type { Finding } from '../../core/model.js';
import { outcomeOf } from '../../core/status.js';
import type { Outcome } from '../../core/suite.js';
import { activeAdvisories } from '../../services/advisories.js';
import { publicActionHost } from '../../services/github/actions.js';
import { osvFor } from '../../services/osv.js';
import {
  type Action,
  ACTION_FILES,
  parseAction,
  parseUses,
  parseWorkflow,
  type Workflow,
} from '../../syntax/workflow/index.js';
import type { InspectedChange } from '../common/ecosystem.js';
import { changedUses, type DefinitionFacts, judgeDefinition } from './definition-check.js';
import { gatherRef, judgeRef } from './ref-check.js';
import { resolve, type Resolved } from './resolve.js';
import { OSV, refOf } from './versions.js';

/** The runner's own limit. */
const MAX_DEPTH = 9;
const MAX_NESTED = 20;
const MAX_FINDINGS = 50;

export async function inspectRef(change: InspectedChange, context: RunContext): Promise<Outcome> {
  const facts = await gatherRef(change, context);
  if (!facts) return { status: 'skipped', details: 'The ref leads nowhere.' };
  const [{ path, line } = {}] = change.usages;
  const immutable = facts.isImmutable ? ' Its release is immutable.' : '';
  const findings = judgeRef(facts).map((finding) => ({ ...finding, path, line }));
  return outcomeOf(
    findings,
    `\`${facts.commit.slice(0, 12)}\` is ${facts.version}, on one of its branches.${immutable}`,
  );
}

export async function inspectDefinition(
  { name, version, oldVersion, usages }: InspectedChange,
  context: RunContext,
): Promise<Outcome> {
  const [now, before] = await Promise.all([
    resolve(context, name, refOf(version)),
    oldVersion ? resolve(context, name, refOf(oldVersion)) : null,
  ]);
  if (!now) return { status: 'skipped', details: 'The ref leads nowhere.' };
  const parts = await Promise.all(
    [...groupBy(usages.length > 0 ? usages : [{ part: '' }], ({ part }) => part)].map(
      async ([part, own]): Promise<DefinitionFacts> => {
        const [current, old] = await Promise.all([
          definitionOf(context, now, part),
          before && definitionOf(context, before, part),
        ]);
        return { part, now: current, before: old, usages: own };
      },
    ),
  );
  const nested = await nestedFindings(
    context,
    parts.flatMap((part) => (part.now ? changedUses(part.now, part.before) : [])),
  );
  const distinct = new Map(
    [...parts.flatMap(judgeDefinition), ...nested].map((finding) => [finding.message, finding]),
  );
  const clean = before
    ? 'Nothing that changed in its definition touches this repository.'
    : 'Its definition fits how it is used.';
  return outcomeOf([...distinct.values()].slice(0, MAX_FINDINGS), clean);
}

async function definitionOf(
  context: RunContext,
  { repository, commit }: Resolved,
  part: string,
): Promise<Action | Workflow | null> {
  if (part.split('/').includes('..')) return null;
  const read = (names: readonly string[]): Promise<string | null> =>
    publicActionHost(context).text(
      repository.ref.path,
      commit,
      names.map((name) => posix.join(part, name)),
    );
  const isWorkflow = /^\.github\/workflows\/[^/]+\.ya?ml$/.test(part);
  const text = await read(isWorkflow ? [''] : ACTION_FILES);
  if (text !== null) return isWorkflow ? parseWorkflow(text) : parseAction(text);
  return !isWorkflow && (await read(['Dockerfile'])) !== null ? parseAction('runs: {using: docker}') : null;
}

/** What is wrong with the actions that a definition newly uses, and with those that they use in turn. */
async function nestedFindings(context: RunContext, first: string[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  const seen = new Set<string>();
  for (let [level, depth] = [first, 1]; level.length > 0 && depth <= MAX_DEPTH; depth++) {
    const fresh = [...new Set(level)].filter((uses) => !seen.has(uses));
    if (seen.size + fresh.length > MAX_NESTED)
      findings.push({
        rule: 'nested-action',
        severity: 'warning',
        message: `It uses more than ${MAX_NESTED} other actions, and the rest were not looked at.`,
      });
    const taken = fresh.slice(0, Math.max(0, MAX_NESTED - seen.size));
    for (const uses of taken) seen.add(uses);
    const results = await Promise.all(taken.map((uses) => inspectNested(context, uses)));
    findings.push(...results.flatMap((result) => result.findings));
    level = results.flatMap(({ next }) => next);
  }
  return findings;
}

async function inspectNested(
  context: RunContext,
  uses: string,
): Promise<{ findings: Finding[]; next: string[] }> {
  const target = parseUses(uses);
  if (target?.kind !== 'remote' || !target.ref) return { findings: [], next: [] };
  const name = `${target.owner}/${target.repo}`;
  const [found, facts] = await Promise.all([
    resolve(context, name, target.ref),
    gatherRef({ name, version: target.ref }, context),
  ]);
  const about = (severity: Finding['severity'], what: string, url?: string): Finding => {
    const gist = `uses \`${uses.replaceAll('`', "'")}\`, which ${what}`;
    return { rule: 'nested-action', severity, gist, message: `It ${gist}.`, url };
  };
  if (!found || !facts) return { findings: [about('warning', 'was not found')], next: [] };
  const [advisories, definition] = await Promise.all([
    found.version ? osvFor(context).advisories(OSV, found.repository.ref.path, found.version) : [],
    definitionOf(context, found, target.path),
  ]);
  const findings = [
    ...judgeRef(facts)
      .filter(({ rule }) => rule !== 'version-unknown')
      // No pin stands between a nested tag that was moved and the secrets of this repository.
      .map(({ rule, severity, gist = '' }) =>
        about(rule === 'commit-on-no-branch' && target.ref !== found.commit ? 'error' : severity, gist),
      ),
    ...activeAdvisories(advisories).map(({ id, url, severity }) =>
      about(severity === 'low' ? 'warning' : 'error', `has the advisory ${id}`, url),
    ),
    ...(found.repository.archived ? [about('warning', 'is archived')] : []),
  ];
  return { findings, next: definition ? changedUses(definition, null) : [] };
}
