const DATE_TIME = String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?`;
/** `gh run view --log` puts the job and the step before the time, and GitLab a stream's number after it. */
const STAMP = new RegExp(
  String.raw`^(?:([^\t]+)\t[^\t]*\t)?(?:${DATE_TIME}(?: \d\d[OE]\+?)?|\[${DATE_TIME}\]|\[\d\d:\d\d:\d\d(?:\.\d+)?\]|\d\d:\d\d:\d\d(?:\.\d+)?)(?: |$)`,
);
const RUNNER_MARK = /^##\[(error|warning|group|endgroup|command|section|debug)\]/;
const BUILDKIT = /^(#\d+) \d+\.\d+(?: |$)/;
const TASK = String.raw`(?:build|test|lint|type-?check|check|tsc|compile|format|e2e)[\w:-]*`;
/** Turborepo, pnpm (whose label starts with a folder), Compose, concurrently and act. */
const LABEL = new RegExp(
  String.raw`^(?:@?[\w/-]+:${TASK}:|((?:[\w.-]+/)+[\w.-]+) ${TASK}:|[a-z][\w.-]*[-_]\d+ +\||\[\d\](?! \S+:\d+:\d+ at #)|\[[^\]/]+/[^\]]+\] +\|)(?: |$)`,
);
/** Most lines have no prefix. This tells them from the rest at a fraction of the cost. */
const MAY_HAVE_PREFIX = /^(?:[\d#[]| > \[|(?=([\w@./-]+))\1(?::[a-z]| +\|| [a-z][\w:-]*:))/;

/** Takes off what CI systems and task runners put before each line, and tells whose line it is. */
export class PrefixStripper {
  /** The job or task that wrote the last line. Lines of tasks that run together are interleaved. */
  source = '';
  /** The folder in which that task ran, if its label says. */
  folder: string | undefined;
  private hasBuildSteps = false;
  private isInReplay = false;

  strip(raw: string): string {
    this.source = '';
    this.folder = undefined;
    if (!this.isInReplay && !MAY_HAVE_PREFIX.test(raw) && !raw.includes('\t')) return raw;
    let line = raw;
    const stamp = STAMP.exec(line);
    if (stamp) [line, this.source] = [line.slice(stamp[0].length), stamp[1] ?? ''];
    if (line.startsWith('#')) line = this.withoutMarks(line);
    else if (line.startsWith(' > [')) this.isInReplay = true;
    else if (this.isInReplay) line = this.replayed(line);
    const label = LABEL.exec(line);
    if (!label) return line;
    this.source += label[0].trimEnd();
    this.folder = label[1];
    return line.slice(label[0].length);
  }

  private withoutMarks(line: string): string {
    const mark = RUNNER_MARK.exec(line);
    if (mark) {
      const rest = line.slice(mark[0].length);
      if (mark[1] !== 'error' && mark[1] !== 'warning') return '';
      return rest.startsWith('Process completed with exit code') ? `Error: ${rest}` : rest;
    }
    const step = BUILDKIT.exec(line);
    if (!step) return line;
    this.hasBuildSteps = true;
    this.source += step[1] ?? '';
    return line.slice(step[0].length);
  }

  // Docker ends a failed build by printing the step's last lines again.
  private replayed(line: string): string {
    const time = /^\d+\.\d+(?: |$)/.exec(line);
    this.isInReplay = time !== null;
    return !time ? line : this.hasBuildSteps ? '' : line.slice(time[0].length);
  }
}
