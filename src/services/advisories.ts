import { unique } from '../core/collections.js';
import { compareText } from '../core/text.js';

export interface Advisory {
  id: string;
  aliases: string[];
  summary: string;
  /** Null when no source rates it. */
  severity: AdvisorySeverity | null;
  fixedIn: string[];
  withdrawn: boolean;
  url: string;
}

export const SEVERITIES = ['low', 'moderate', 'high', 'critical'] as const;
export type AdvisorySeverity = (typeof SEVERITIES)[number];

export function isMalware(advisory: Advisory): boolean {
  return idsOf(advisory).some((id) => id.startsWith('MAL-')) || /^malware in /i.test(advisory.summary);
}

export function idsOf(advisory: Advisory): string[] {
  return [advisory.id, ...advisory.aliases];
}

/** One entry per flaw: withdrawn records go, and those that share any id or alias become one. */
export function activeAdvisories(records: readonly Advisory[]): Advisory[] {
  const groupOf = new Map<string, Advisory[]>();
  for (const record of records.filter(({ withdrawn }) => !withdrawn)) {
    const group = [...unique(idsOf(record).map((id) => groupOf.get(id) ?? [])).flat(), record];
    for (const id of group.flatMap(idsOf)) groupOf.set(id, group);
  }
  return unique(groupOf.values())
    .map(merge)
    .sort((a, b) => compareText(a.id, b.id));
}

// GitHub's records are the ones that are reviewed and rated, so they lead; only a malware report outranks them.
function merge(group: Advisory[]): Advisory {
  const rank = ({ id }: Advisory): number => (id.startsWith('MAL-') ? 0 : id.startsWith('GHSA-') ? 1 : 2);
  const sorted = group.toSorted((a, b) => rank(a) - rank(b) || compareText(a.id, b.id));
  const id = sorted[0]?.id ?? '';
  return {
    id,
    aliases: unique(sorted.flatMap(idsOf))
      .filter((alias) => alias !== id)
      .sort(compareText),
    summary: sorted.find((record) => record.summary)?.summary ?? '',
    severity: SEVERITIES.findLast((severity) => group.some((record) => record.severity === severity)) ?? null,
    fixedIn: unique(group.flatMap((record) => record.fixedIn)),
    withdrawn: false,
    url:
      sorted.find((record) => record.url)?.url ?? `https://osv.dev/vulnerability/${encodeURIComponent(id)}`,
  };
}

/** Whether `others` holds this advisory, under any of its ids. */
export function isAmong(advisory: Advisory, others: readonly Advisory[]): boolean {
  const ids = idsOf(advisory);
  return others.some((other) => idsOf(other).some((id) => ids.includes(id)));
}
