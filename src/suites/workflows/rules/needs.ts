import { truncate } from '../../../core/text.js';
import type { Dictionary, Job } from '../../../syntax/workflow/index.js';
import { quote, suggestName } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';
import { repeats } from '../walk.js';

export const needs: Rule = {
  ids: { 'job-needs': 'A job that needs an unknown job, the same job twice, itself, or is part of a cycle.' },
  *check({ file }) {
    if (file.kind !== 'workflow') return;
    for (const job of file.jobs.values()) {
      for (const [name] of repeats(job.needs, ({ string }) => string.toLowerCase())) {
        yield error('job-needs', name.pos, `${quote(name)} is listed twice in \`needs\``, 'Remove one.');
      }
      for (const name of job.needs) {
        const needed = file.jobs.get(name.string);
        if (needed === job)
          yield error(
            'job-needs',
            name.pos,
            `job ${quote(job.jobId)} needs itself`,
            'Remove it from `needs`.',
          );
        if (needed) continue;
        const others = file.jobs.keys().filter((id) => !job.jobId.equals(id));
        yield error(
          'job-needs',
          name.pos,
          `job ${quote(job.jobId)} needs ${quote(name)}, which does not exist`,
          suggestName(name.string, others),
        );
      }
    }
    for (const cycle of cyclesIn(file.jobs)) {
      const route = truncate(cycle.map(({ jobId }) => jobId.string).join(' -> '), 500);
      yield error(
        'job-needs',
        (cycle[0] as Job).pos,
        `jobs need each other in a cycle: \`${route}\``,
        'Remove one of these `needs`.',
      );
    }
  },
};

/** Each cycle starts and ends with the job that is written first. It keeps its own stack, as a chain may be long. */
function* cyclesIn(jobs: Dictionary<Job>): Generator<Job[]> {
  const visited = new Set<Job>();
  const trail: { job: Job; next: number }[] = [];
  const depths = new Map<Job, number>();
  const enter = (job: Job): void => {
    if (visited.has(job)) return;
    visited.add(job);
    depths.set(job, trail.push({ job, next: 0 }) - 1);
  };
  for (const start of jobs.values()) {
    enter(start);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const name = top.job.needs[top.next++];
      const needed = name && jobs.get(name.string);
      if (!name) {
        depths.delete(top.job);
        trail.pop();
      } else if (needed && needed !== top.job && depths.has(needed)) {
        const cycle = trail.slice(depths.get(needed)).map(({ job }) => job);
        const first = cycle.indexOf(cycle.reduce((a, b) => (b.pos.idx < a.pos.idx ? b : a)));
        yield [...cycle.slice(first), ...cycle.slice(0, first + 1)];
      } else if (needed) {
        enter(needed);
      }
    }
  }
}
