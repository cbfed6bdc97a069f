import { isRecord } from '../core/collections.js';
import { UsageError } from '../core/errors.js';
import type { AgentVerdict } from './fill.js';
import { readJsonFile, verdictSchema } from './schemas.js';

export const MAX_VERDICTS_BYTES = 5 * 1024 * 1024;

/** The safe-output job `prevet-verdict`, as gh-aw names its items. */
const ITEM_TYPE = 'prevet_verdict';

/** Reads a JSON list of verdicts, or an agentic workflow's output file. A bad item is skipped with a warning. */
export function parseVerdicts(
  bytes: Uint8Array,
  fileName: string,
): { verdicts: AgentVerdict[]; warnings: string[] } {
  if (bytes.every((byte) => byte <= 0x20)) return { verdicts: [], warnings: [] };
  const data = readJsonFile(bytes, fileName);
  const isSafeOutput = isRecord(data.value);
  const items: unknown = isRecord(data.value) ? data.value.items : data.value;
  if (!Array.isArray(items)) throw new UsageError(`${fileName}:1: expected a list of verdicts.`);

  const verdicts: AgentVerdict[] = [];
  const warnings: string[] = [];
  items.forEach((item: unknown, index) => {
    // The agent's output also holds items for other jobs, such as `noop`.
    if (
      isSafeOutput &&
      !(isRecord(item) && (item.type === ITEM_TYPE || ('subject' in item && 'kind' in item)))
    )
      return;
    const result = verdictSchema.safeParse(item);
    if (result.success) return void verdicts.push(result.data);
    const { line } = data.locate(isSafeOutput ? ['items', index] : [index]);
    const { path = [], message = '' } = result.error.issues[0] ?? {};
    warnings.push(`${fileName}:${line}: ignored a verdict: ${path.join('.')}: ${message}.`);
  });
  return { verdicts, warnings };
}
