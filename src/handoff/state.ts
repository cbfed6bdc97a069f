import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { isRecord } from '../core/collections.js';
import type { AgentVerdict } from './fill.js';

/** What our comment remembers, so that an agent is not asked the same questions twice. */
export interface CommentState {
  /** Of the deferred cells and their evidence. */
  fingerprint: string;
  verdicts: AgentVerdict[];
}

/** Format 1: the comment's last line, holding the state as JSON, deflated, in base64. */
const STATE_LINE = /\n<!-- prevet-state:1 ([\w+/=]+) -->\s*$/;
const MAX_ENCODED = 25_000;
const MAX_DECODED = 1024 * 1024;

/** The text to append to a comment; empty if it would crowd out the report. */
export function encodeState(state: CommentState): string {
  const encoded = deflateRawSync(JSON.stringify(state)).toString('base64');
  return encoded.length > MAX_ENCODED ? '' : `\n\n<!-- prevet-state:1 ${encoded} -->`;
}

/** Undefined for a comment with no state, or with one that is damaged or of an unknown format. */
export function decodeState(body: string): CommentState | undefined {
  const encoded = STATE_LINE.exec(body)?.[1];
  if (!encoded) return undefined;
  try {
    const state: unknown = JSON.parse(
      inflateRawSync(Buffer.from(encoded, 'base64'), { maxOutputLength: MAX_DECODED }).toString(),
    );
    if (!isRecord(state) || typeof state.fingerprint !== 'string' || !Array.isArray(state.verdicts))
      return undefined;
    return { fingerprint: state.fingerprint, verdicts: state.verdicts.filter(isVerdict) };
  } catch {
    return undefined;
  }
}

function isVerdict(value: unknown): value is AgentVerdict {
  return (
    isRecord(value) &&
    [value.subject, value.kind, value.details].every((field) => typeof field === 'string') &&
    ['pass', 'warn', 'fail', 'skipped'].includes(value.status as string)
  );
}
