import type { Candidate, Suite } from '../../core/suite.js';
import { commandCheck, type CommandFacts } from './check.js';
import type { PhaseResult } from './model.js';

export interface NamedFacts {
  name: string;
  facts: CommandFacts;
}

/** The suite over commands that have been run already. */
export const finished: Suite<CommandFacts, NamedFacts[]> = {
  name: 'commands',
  title: 'Commands',
  noun: 'command',
  checks: [commandCheck],
  applies: () => Promise.resolve(false),
  discover: (_context, subjects = []) => Promise.resolve(subjects.map(candidateOf)),
};

export function candidateOf({ name, facts }: NamedFacts): Candidate<CommandFacts> {
  return { name, open: () => facts };
}

export function stepsOf(phases: PhaseResult[]): NamedFacts[] {
  return phases.flatMap(({ steps }) => steps.map((facts) => ({ name: facts.name, facts })));
}
