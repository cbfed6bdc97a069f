import { isNoise } from '../log/noise.js';
import { type Extractor, type ReportOptions, severityOf, type Sink } from './extractor.js';
import { isForeign, ownFrames, placeAt, placed } from './places.js';

const DIAGNOSTIC = /^(?:fatal )?(error|warning)(?: ?\[?([A-Z]+\d+)\]?)?(?::| -) +(.*)/i;
const KOTLIN = /^([ew]): (\S.*?\.kts?):(\d+):(\d+) (.*)/;
const WORKFLOW_COMMAND = /^::(error|warning)(?: ([^:]*))?::(.*)/;

/** Any tool's line that gives a place and says that it is an error or a warning. */
export const generic: Extractor = {
  name: 'generic',
  priority: 50,
  hint: /(?!)/,
  files: /\.\w+$|file$/,
  cues: [/^[ew]: /],
  start: (sink) => ({
    read(line) {
      const kotlin = KOTLIN.exec(line);
      if (kotlin) {
        const place = placeAt(kotlin[2], kotlin[3], kotlin[4]);
        sink.report(() => ({ ...place, message: kotlin[5] ?? '' }), {
          severity: severityOf(kotlin[1]),
          key: line,
        });
        return true;
      }
      const found = placed(line);
      const [, severity, code, message = ''] = DIAGNOSTIC.exec(found?.rest ?? '') ?? [];
      if (!severity) return false;
      sink.report(() => ({ ...found?.place, code, message }), {
        severity: severityOf(severity),
        key: line.trim(),
      });
      return true;
    },
  }),
};

const SUSPECT = /error|err!|fail|exception|traceback|panic|fatal|not found|denied|no such|\.\w+:\d/i;
const ALARM =
  /(?<![\w/.-])(?:\w*(?:errors?|exception)|fail(?:s|ed|ures?|ing)?|traceback|panic(?:ked)?|fatal|permission denied|no such file)(?![\w/-]|\.\w)|ERR!|(?::|command|module|file) not found/i;
const ALL_CLEAR =
  /\b(?:0|no|zero|without) (?:\w+ )?(?:errors?|fail\w*)|\b(?:errors?|fail\w*)(?:[:=] ?| +)(?:0|false|none)\b/gi;
const PLACE_ANYWHERE =
  /(?:^|[\s("'[])((?:[A-Za-z]:)?[\w@.~/\\-]*\w\.[A-Za-z]\w{0,9})(?::(\d+)(?::(\d+))?|"?,? (?:on )?line (\d+))/;
const FAILED_RECIPE = /^g?make(?:\[\d+\])?: \*\*\* \[([^:\]]+):(\d+): ([^\]]*)\] (.*)/;
const MISSING_PROGRAM = /^g?make(?:\[\d+\])?: [^\s:]+: (?:No such file or directory|[Cc]ommand not found)$/;
/** These go with the exception above them. */
const CONSEQUENCE = /^Caused by: |^Error: No tests found|^\s*>? ?\d+ \| /;
const HOST = /^[\w.-]+\.(?:com|org|net|io|dev|local|internal)$/;

/** For a log in which no extractor finds an error: the lines that sound like one, or that start with a place. */
export function lastResort(sink: Sink): (line: string) => void {
  /** The key of the last report, while the stack trace below it may still give it a place. */
  let unplaced: string | undefined;
  let hasPlaced = false;
  let missingProgram: string | undefined;
  return (line) => {
    if (/^\s+at /.test(line)) {
      const [frame] = unplaced === undefined ? [] : ownFrames([line.replace(/(?<!:\d+):\d+$/, '$&:0')]);
      if (!frame) return;
      const merge: ReportOptions['merge'] = (_earlier, { file, line, column }) => ({ file, line, column });
      sink.report(() => ({ ...frame, message: '' }), { key: unplaced, merge });
      [unplaced, hasPlaced] = [undefined, true];
      return;
    }
    if (!SUSPECT.test(line) || isNoise(line) || (hasPlaced && CONSEQUENCE.test(line))) return;
    unplaced = undefined;
    if (MISSING_PROGRAM.test(line)) return void (missingProgram = line.replace(/^\S+ /, ''));
    const [, makefile, rule, target, status] = FAILED_RECIPE.exec(line) ?? [];
    if (makefile) {
      const message = `The recipe for ${target} failed: ${missingProgram ?? status}`;
      missingProgram = undefined;
      return sink.report(() => ({ ...placeAt(makefile, rule), message }), { key: line });
    }
    const command = WORKFLOW_COMMAND.exec(line);
    if (command) {
      const field = (name: string): string | undefined =>
        new RegExp(`(?:^|,)${name}=([^,]*)`).exec(command[2] ?? '')?.[1];
      const place = field('file') === undefined ? {} : placeAt(field('file'), field('line'), field('col'));
      return sink.report(() => ({ ...place, message: command[3] ?? '' }), {
        severity: severityOf(command[1]),
      });
    }
    const [, file, row, column, worded] = PLACE_ANYWHERE.exec(line) ?? [];
    const place =
      file && !isForeign(file) && !HOST.test(file) ? placeAt(file, row ?? worded, column) : undefined;
    const startsWithPlace = place && line.trimStart().startsWith(`${file}:`);
    if (!startsWithPlace && !ALARM.test(line.replace(ALL_CLEAR, ''))) return;
    const message =
      (startsWithPlace &&
        line
          .trimStart()
          .slice(file?.length)
          .replace(/^[:\d]+[\s-]*/, '')) ||
      line.trim();
    const severity = /^\W*(?:\w*warn(?:ing)?|note|info|debug)\b/i.test(message) ? 'warning' : 'error';
    sink.report(() => ({ ...place, message }), { severity, key: line.trim() });
    if (!place && severity === 'error') unplaced = line.trim();
  };
}
