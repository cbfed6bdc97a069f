import { isRecord } from '../../../core/collections.js';
import {
  type Block,
  type Draft,
  type Extractor,
  type ReportOptions,
  severityOf,
  type Sink,
} from './extractor.js';
import { placeAt, placed, PLACED } from './places.js';

const STYLISH = /^(?:Error: |Warning: )?\s+(\d+):(\d+)\s+(error|warning|[✖⚠])\s+/;
const COMPACT = /^(\S.*?): line (\d+), col (\d+), (Error|Warning) - /;
const JSON_START = /^\[\{"filePath":/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const MAX_JSON_CHARS = 20_000_000;

const preferTyped: ReportOptions['merge'] = (earlier, later) =>
  later.code?.startsWith('@typescript-eslint/') && !earlier.code?.startsWith('@typescript-eslint/')
    ? later
    : {};

export const eslint: Extractor = {
  name: 'eslint',
  priority: 85,
  hint: /eslint|stylelint|\blint\b/i,
  cues: [STYLISH, PLACED, /^\S[^,]*: line \d+, col /, JSON_START, /^✖ \d+ problem/],
  start(sink) {
    const report: Report = (draft, word) => {
      const severity = word === '⚠' ? 'warning' : severityOf(word);
      const key = `${draft.file}:${draft.line}:${draft.column}:${severity}`;
      sink.report(() => draft, { severity, key, merge: preferTyped });
    };
    let file = '';
    return {
      read(line, before) {
        if (line.startsWith('✖')) sink.nextRun();
        if (JSON_START.test(line)) return jsonBlock(line, sink, report);
        const row = STYLISH.exec(line);
        if (!row) return readOneLine(line, report) || line.startsWith('✖');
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

function readOneLine(line: string, report: Report): boolean {
  const compact = COMPACT.exec(line);
  if (compact) {
    const text = line.slice(compact[0].length);
    const [, message = text, code] = /^(.*) \(([\w@/-]+)\)$/.exec(text) ?? [];
    report({ ...placeAt(compact[1], compact[2], compact[3]), code, message }, compact[4]);
    return true;
  }
  const found = placed(line);
  if (!found || !SCRIPT.test(found.place.file)) return false;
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
