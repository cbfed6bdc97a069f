const PACKAGE_MANAGER =
  /^\s*(?:npm (?:ERR!|error|warn|WARN|notice)(?: (?:code -?\d|path |command |workspace |location |Lifecycle |A complete log)|$)|npm (?:warn|WARN|notice) |ELIFECYCLE|ERR_PNPM_RECURSIVE|error Command failed with exit code|info Visit |yarn run v|> \S)/;
const SUCCESS =
  /^\s*(?:[✓✔√✅]|PASS(?:ED)?\b|ok\b|--- PASS|=== RUN|test \S+ \.\.\. ok$)| PASSED(?: +\[ *\d+%\])?$/u;
const PROGRESS =
  /^\s*(?:[\u2800-\u28ff]|[|/\\-]$|\d{1,3}%|Progress: |Download(?:ing|ed)\b)|[█▓▒░━]{4}|\[[=#]{3}[=#> .-]*\]/;

/** Whether a line says nothing about a failure: blank, a success, a progress bar, a package manager's chatter. */
export function isNoise(line: string): boolean {
  return line.trim() === '' || SUCCESS.test(line) || PACKAGE_MANAGER.test(line) || PROGRESS.test(line);
}
