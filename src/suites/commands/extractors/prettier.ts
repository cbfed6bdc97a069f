import type { Extractor } from './extractor.js';
import { placeAt } from './places.js';

const UNFORMATTED = /^\[warn\] (\S.*\.\w+)$/;
const VERDICT = /^\[warn\] Code style issues found|^Error occurred when checking code style/;
const UNREADABLE = /^\[error\] (.+?\.\w+): (\w*Error: .*?) \((\d+):(\d+)\)$/;
const MAX_HELD = 10_000;

export const prettier: Extractor = {
  name: 'prettier',
  priority: 85,
  hint: /prettier|format/i,
  cues: [/^\[(?:warn|error)\] /, /^Error occurred when checking code style/],
  start(sink) {
    // Other tools write `[warn]` too, so the files count only once the verdict follows.
    let files: string[] = [];
    let unheld = 0;
    let hasUnreadable = false;
    return {
      read(line) {
        const [, broken, message = '', row, column] = UNREADABLE.exec(line) ?? [];
        if (broken) {
          sink.report(() => ({ ...placeAt(broken, row, column), message }));
          return (hasUnreadable = true);
        }
        if (VERDICT.test(line)) {
          for (const file of files)
            sink.report(() => ({ file, code: 'unformatted', message: 'File is not formatted' }));
          sink.unlisted(unheld, 'error');
          [files, unheld] = [[], 0];
          return true;
        }
        const file = UNFORMATTED.exec(line)?.[1];
        if (file && files.length < MAX_HELD) files.push(file);
        else if (file) unheld++;
        return hasUnreadable && /^\[error\] [\s>\d]*\|/.test(line);
      },
    };
  },
};
