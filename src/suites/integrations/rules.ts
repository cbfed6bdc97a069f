import type { Finding, Severity } from '../../core/model.js';

export type Place = Pick<Finding, 'path' | 'line' | 'column'>;

export interface RuleSet<Id extends string> {
  /** For a check's `rules`. */
  descriptions: Record<Id, string>;
  finding: (rule: Id, place: Place, message: string, remedy?: string) => Finding;
}

/** Keeps each rule's severity and description beside the code that reports it. */
export function ruleSet<Id extends string>(rules: Record<Id, [Severity, string]>): RuleSet<Id> {
  const entries = Object.entries<[Severity, string]>(rules);
  return {
    descriptions: Object.fromEntries(entries.map(([id, [, text]]) => [id, text])) as Record<Id, string>,
    finding: (rule, { path, line, column }, message, remedy) => ({
      rule,
      severity: rules[rule][0],
      message,
      path,
      line,
      column,
      remedy,
    }),
  };
}
