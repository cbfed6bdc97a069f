import type { Report } from '../core/model.js';
import type { Catalog } from '../report/sections.js';
import { briefedCells, fingerprintOf } from './brief.js';
import { type AgentVerdict, acceptedVerdicts, cellKey } from './fill.js';
import { decodeState, encodeState } from './state.js';

const keyOf = ({ subject, kind }: AgentVerdict): string => cellKey(subject, kind);

/** The verdicts kept in our own comment, if they were given for these same cells and evidence. */
export function recall(report: Report, catalog: Catalog, comment: string | undefined): AgentVerdict[] {
  const state = decodeState(comment ?? '');
  return state && state.fingerprint === fingerprintOf(report, catalog) ? state.verdicts : [];
}

/** The hidden text that lets a later run recall these verdicts. */
export function remember(report: Report, catalog: Catalog, verdicts: AgentVerdict[]): string {
  const kept = [...acceptedVerdicts(report, verdicts).accepted.values()];
  return kept.length > 0 ? encodeState({ fingerprint: fingerprintOf(report, catalog), verdicts: kept }) : '';
}

export function mergeVerdicts(earlier: AgentVerdict[], fresh: AgentVerdict[]): AgentVerdict[] {
  const replaced = new Set(fresh.map(keyOf));
  return [...earlier.filter((verdict) => !replaced.has(keyOf(verdict))), ...fresh];
}

/** Whether the brief would ask something that `verdicts` do not answer. */
export function hasOpenQuestions(report: Report, verdicts: AgentVerdict[]): boolean {
  const answered = new Set(verdicts.map(keyOf));
  return briefedCells(report).some(({ subject, kind }) => !answered.has(cellKey(subject.id, kind)));
}
