import { type Block, type Draft, type Extractor, numberOf, type Sink } from './extractor.js';
import { pytestFailure } from './pytest.js';
import { testFailure } from './test-failure.js';

const START = /^\s*(?:<\?xml[^>]*>\s*)?<testsuites?(?:[\s>]|$)/;
const ATTRIBUTES = String.raw`((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*`;
const TESTCASE = new RegExp(`^<testcase${ATTRIBUTES}>`);
const FAILURE = new RegExp(`<(failure|error)${ATTRIBUTES}(/?)>`);
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MAX_TESTCASE_CHARS = 4_000_000;

/** JUnit XML. It is read one test case at a time, so a report may be of any size, cut short, or inside a log. */
export const junit: Extractor = {
  name: 'junit',
  priority: 90,
  hint: /junit|\.xml\b/i,
  cues: [START],
  start: (sink) => ({ read: (line) => reportBlock(line, sink) }),
};

function reportBlock(start: string, sink: Sink): Block {
  const closer = start.includes('<testsuites') ? '</testsuites>' : '</testsuite>';
  let testcase = '';
  let unfinishedTag = '';
  let isOver = /^[^>]*(?:\?>[^>]*)?\/>\s*$/.test(start);
  const flush = (): void => {
    const xml = testcase.replace(/<system-(out|err)>[^]*?(?:<\/system-\1>|$)/g, '');
    testcase = '';
    if (TESTCASE.test(xml) && FAILURE.test(xml)) sink.report(() => failureOf(xml));
  };
  const more = (piece: string): void => {
    const whole = unfinishedTag + piece;
    unfinishedTag = /<[a-z/]{0,12}$/.exec(whole.slice(-13))?.[0] ?? '';
    const text = whole.slice(0, whole.length - unfinishedTag.length);
    for (const part of text.split(/(?=<testcase\s)/)) {
      if (part.startsWith('<testcase')) flush();
      if (testcase.length < MAX_TESTCASE_CHARS) testcase += part;
    }
    isOver ||= text.includes(closer);
  };
  more(start);
  return {
    more,
    take(line) {
      if (isOver) return false;
      more(`\n${line}`);
      return true;
    },
    close() {
      flush();
      if (!isOver) sink.issue('A JUnit report is cut short, so it may hold more failures.');
    },
  };
}

function failureOf(xml: string): Draft {
  const testcase = attributesOf(TESTCASE.exec(xml)?.[1]);
  const tag = FAILURE.exec(xml);
  const failure = attributesOf(tag?.[2]);
  const content = !tag || tag[3] ? '' : xml.slice(tag.index + tag[0].length).split(`</${tag[1]}>`, 1)[0];
  const body = (content ?? '')
    .split(/<!\[CDATA\[([^]*?)(?:\]\]>|$)/)
    .map((part, index) => (index % 2 === 1 ? part : unescaped(part)))
    .join('')
    .split('\n', 1000)
    .map((line) => line.slice(0, 2000));
  const { name, classname } = testcase;
  const isFile = /\.[cm]?[jt]sx?$/.test(classname ?? '');
  const known = {
    file: testcase.file ?? (isFile ? classname : undefined),
    line: numberOf(testcase.line),
    test: isFile || !classname || name?.startsWith(classname.trim()) ? name : `${classname}.${name}`,
  };
  if (body.some((line) => line.startsWith('E  '))) return pytestFailure(known, body);
  return testFailure({ ...known, message: failure.message?.trim().split('\n', 1)[0] || undefined }, body);
}

function attributesOf(text = ''): Record<string, string | undefined> {
  const pairs = text.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries(
    [...pairs].map(([, name = '', double, single]) => [name, unescaped(double ?? single ?? '')]),
  );
}

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(lt|gt|amp|quot|apos));/g,
    (_, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(code.replace('x', '0x'))) : (ENTITIES[name ?? ''] ?? ''),
  );
}
