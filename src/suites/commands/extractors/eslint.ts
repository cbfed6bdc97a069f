import { isRecord } from '../../../core/collections.js';
import { type Block, type Draft, type Extractor, severityOf, type Sink } from './extractor.js';
import { placeAt, placed } from './places.js';

const STYLISH = /^(?:Error: |Warning: )?\s+(\d+):(\d+)\s+(error|warning|[✖⚠])\s+/;
const COMPACT = /^(\S.*?): line (\d+), col (\d+), (Error|Warning) - /;
const JSON_START = /^\[\{"filePath":/;
const TOO_MANY = /^ESLint found too many warnings/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const MAX_JSON_CHARS = 20_000_000;

export const eslint: Extractor = {
  name: 'eslint',
  priority: 85,
  hint: /eslint|stylelint|\blint\b/i,
  files: SCRIPT,
  cues: [STYLISH, /^\S[^:]*(?::\\[^:]*)?: line \d+, col /, JSON_START, /^✖ \d+ problem/, TOO_MANY],
  start(sink) {
    const { report, flush } = onePerPlace(sink);
    let file = '';
    return {
      end: flush,
      read(line, before) {
        if (line.startsWith('✖') || TOO_MANY.test(line)) {
          flush();
          if (TOO_MANY.test(line)) sink.failedByWarnings();
          return true;
        }
        if (JSON_START.test(line)) return jsonBlock(line, sink, report);
        const row = STYLISH.exec(line);
        if (!row) return readOneLine(line, report);
        // A message of several lines may come between a file's name and its later rows.
        if (/^\s*(?:[A-Za-z]:)?[^:]*\.\w+\s*$/.test(before) && !/^\s+\S+ /.test(before)) file = before.trim();
        const text = line.slice(row[0].length).trimEnd();
        const gap = text.lastIndexOf('  ');
        const code = gap > 0 && !text.includes(' ', gap + 2) ? text.slice(gap + 2) : undefined;
        const message = code ? text.slice(0, gap).trimEnd() : text;
        report({ ...placeAt(file, row[1], row[2]), code, message }, row[3]);
        return true;
      },
    };
  },
};

type Report = (draft: Draft, severity: string | undefined) => void;

/** Of the rules that fire at one place, an error beats a warning, and a typed rule its untyped twin. */
function onePerPlace(sink: Sink): { report: Report; flush: () => void } {
  let held: { draft: Draft; severity: 'error' | 'warning'; rank: number } | undefined;
  const flush = (): void => {
    const last = held;
    held = undefined;
    if (last) sink.report(() => last.draft, { severity: last.severity });
  };
  const report: Report = (draft, word) => {
    const severity = word === '⚠' ? 'warning' : severityOf(word);
    const rank = (severity === 'error' ? 2 : 0) + (draft.code?.startsWith('@typescript-eslint/') ? 1 : 0);
    if ((['line', 'column', 'file'] as const).some((key) => !Object.is(held?.draft[key], draft[key])))
      flush();
    if (!held || rank > held.rank) held = { draft, severity, rank };
  };
  return { report, flush };
}

function readOneLine(line: string, report: Report): boolean {
  const compact = COMPACT.exec(line);
  if (compact) {
    const text = line.slice(compact[0].length);
    const [, message = text, code] = /^(.*) \(([\w@/-]+)\)$/.exec(text) ?? [];
    report({ ...placeAt(compact[1], compact[2], compact[3]), code, message }, compact[4]);
    return true;
  }
  const found = placed(line);
  if (!found || !SCRIPT.test(found.file)) return false;
  const unix = /^(.*) \[(Error|Warning)(?:\/(\S+))?\]$/.exec(found.rest);
  if (unix) report({ ...found.place, code: unix[3], message: unix[1] ?? '' }, unix[2]);
  const plain = unix ? null : /^(error|warning):? +(.*?)(?: [[ ]([\w@/-]+)\]?)?$/.exec(found.rest);
  if (plain) report({ ...found.place, code: plain[3], message: plain[2] ?? '' }, plain[1]);
  return unix !== null || plain !== null;
}

function jsonBlock(start: string, sink: Sink, report: Report): Block {
  let text = start;
  return {
    take: () => false,
    more: (piece) => void (text += text.length > MAX_JSON_CHARS ? '' : piece),
    close() {
      try {
        for (const entry of JSON.parse(text) as { filePath: string; messages: unknown[] }[]) {
          for (const { line, column, ruleId, message, severity } of entry.messages.filter(isRecord)) {
            const place = { file: String(entry.filePath), line: Number(line), column: Number(column) };
            const code = typeof ruleId === 'string' ? ruleId : undefined;
            report({ ...place, code, message: String(message) }, severity === 2 ? 'error' : 'warning');
          }
        }
      } catch {
        sink.issue("ESLint's JSON report was not read: it is cut short, or over the limit of 20 MB.");
      }
    },
  };
}
