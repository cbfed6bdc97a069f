import { placeOf } from '../model.js';
import { type Draft, joined, type Place } from './extractor.js';
import { frameOf, ownFrames } from './places.js';

const TEST_FILE = /(?:^|[\\/._-])(?:tests?|specs?|__tests__|e2e)[\\/._-]|(?:Tests?|IT)\.\w+$/;
const SOURCE_OR_STACK = /^\s*(?:>? ?\d+ ?[|:](?: |$)|\| +\^|at (?:<|async |\S+ ?\(|new ))/;
const COMPARISON = /^\s*(?:[-+] )?(?:Expected|Received|Difference)\b[^.]*$|^\s*\+ (?:expected|actual) - /;
const DIFF_HEADING = /^[-+] (?:Expected|Received|Snapshot|expected|actual)\b/;
const MAX_CONTEXT_LINES = 8;

export interface FailedTest extends Place {
  test?: string;
  /** Default: the start of the body. */
  message?: string;
}

/** Reads what a test runner prints under a failed test: the message, the values compared, the stack. */
export function testFailure(known: FailedTest, body: readonly string[]): Draft {
  const stackStart = body.findIndex((line) => SOURCE_OR_STACK.test(line) || frameOf(line));
  const text = (stackStart < 0 ? body : body.slice(0, stackStart)).flatMap((line) => line.trim() || []);
  const [first = 'The test failed.', ...others] = text.filter(
    (line, index) => index === 0 || line !== text[0],
  );
  const isUnfinished = first.endsWith(':') && others[0] !== undefined && !COMPARISON.test(others[0]);
  const message = known.message ?? (isUnfinished ? `${first} ${others.shift()}` : first);
  const values = comparedValues(others);
  const changes = others.filter((line) => /^[-+] /.test(line)).map((line) => line.replace(/ +[-+] \d+$/, ''));
  const details = others.some((line) => DIFF_HEADING.test(line)) ? changes : others;
  const { place, origin } = locate(known, stackOf(body));
  const shown = values.expected !== undefined && values.received !== undefined ? [] : details;
  return {
    ...place,
    test: known.test,
    message,
    ...values,
    context: joined([origin, ...shown.slice(0, MAX_CONTEXT_LINES)]),
  };
}

// The values in a diff may hold stack traces of their own.
function stackOf(body: readonly string[]): (Place & { file: string })[] {
  const afterDiff = ownFrames(body.slice(body.findLastIndex((line) => /^\s*[-+] /.test(line)) + 1));
  return afterDiff.length > 0 ? afterDiff : ownFrames(body);
}

/** The line of the test itself, and where the error was thrown if that is elsewhere. `frames` start at the throw. */
export function locate(
  known: Place,
  frames: (Place & { file: string })[],
): { place: Place; origin?: string } {
  const name = known.file?.replace(/^\.[\\/]/, '').replaceAll('\\', '/');
  const isSameFile = (file: string): boolean =>
    name !== undefined &&
    (`/${file.replaceAll('\\', '/')}`.endsWith(`/${name}`) || name.endsWith(`/${file}`));
  const inFile = frames.find(({ file }) => isSameFile(file));
  const frame =
    inFile ?? (known.line ? undefined : (frames.find(({ file }) => TEST_FILE.test(file)) ?? frames[0]));
  const place = frame
    ? { ...frame, file: inFile ? known.file : frame.file }
    : { file: known.file, line: known.line, column: known.column };
  return { place, origin: frames[0] && frames[0] !== frame ? `Thrown at ${placeOf(frames[0])}` : undefined };
}

function comparedValues(lines: string[]): Pick<Draft, 'expected' | 'received'> {
  const labelled = (label: RegExp): string | undefined =>
    lines.find((line) => label.test(line))?.replace(label, '');
  const [expected, received] = [labelled(/^Expected(?: \w+)?: +/), labelled(/^Received(?: \w+)?: +/)];
  if (expected !== undefined || received !== undefined) return { expected, received };

  // A diff of one line against one line. Runners differ on which side is the minus.
  const heading = lines.findLastIndex((line) => DIFF_HEADING.test(line) || line.startsWith('Difference ('));
  const [minus, plus, ...rest] = lines.slice(heading + 1);
  if (heading < 0 || rest.length > 0 || !minus?.startsWith('-') || !plus?.startsWith('+')) return {};
  const [removed, added] = [minus.slice(1).trim(), plus.slice(1).trim()];
  return /- actual/.test(lines[heading] ?? '')
    ? { expected: added, received: removed }
    : { expected: removed, received: added };
}
