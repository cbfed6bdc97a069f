import picomatch from 'picomatch';

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const anchor = (pattern: string): string =>
    pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
  const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
  const ignore = patterns
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => anchor(pattern.slice(1)));
  const matches = picomatch(included, { dot: true, nocase: true, ignore });
  return (path) => matches(path);
}
