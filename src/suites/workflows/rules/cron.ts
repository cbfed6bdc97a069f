import { findEvent } from '../../../syntax/workflow/index.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Rule } from '../model.js';
import { error } from '../problem.js';

interface CronField {
  label: string;
  min: number;
  max: number;
  names?: string[];
}

const FIELDS: CronField[] = [
  { label: 'minute', min: 0, max: 59 },
  { label: 'hour', min: 0, max: 23 },
  { label: 'day of the month', min: 1, max: 31 },
  { label: 'month', min: 1, max: 12, names: 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ') },
  { label: 'day of the week', min: 0, max: 6, names: 'sun mon tue wed thu fri sat'.split(' ') },
];
const MIN_INTERVAL = 5;

export const cron: Rule = {
  ids: {
    cron: 'A schedule that is not five valid fields, runs more often than every 5 minutes, or names an unknown time zone.',
  },
  *check({ file }) {
    const schedule = file.kind === 'workflow' ? findEvent(file, 'schedule') : undefined;
    for (const entry of schedule?.cron ?? []) {
      const fault = cronFault(entry.string);
      if (fault) yield error('cron', entry.pos, `the schedule ${quote(entry)} ${fault}`);
    }
    for (const zone of schedule?.timezones.filter(({ string }) => !isTimeZone(string)) ?? []) {
      yield error(
        'cron',
        zone.pos,
        `${quote(zone)} is not an IANA time zone`,
        'Use a name such as `Europe/Paris`.',
      );
    }
  },
};

export function cronFault(schedule: string): string | undefined {
  const written = schedule.trim().split(/\s+/);
  if (written.length !== FIELDS.length) return `needs 5 fields, not ${written.length}`;
  const values = FIELDS.map((field, index) => valuesOf(written[index] ?? '', field));
  const bad = FIELDS[values.indexOf(undefined)];
  if (bad) return `has a ${bad.label} that is not valid (${bad.min} to ${bad.max})`;
  const [minutes = [], hours = []] = values;
  const gaps = minutes.slice(1).map((minute, index) => minute - (minutes[index] ?? 0));
  // A step such as `*/7` leaves one short gap on the hour, which nobody means as the interval.
  const wraps = !written[0]?.includes('/') && hours.some((hour) => hours.includes((hour + 1) % 24));
  const shortest = Math.min(...gaps, wraps ? 60 + (minutes[0] ?? 0) - (minutes.at(-1) ?? 0) : Infinity);
  return shortest < MIN_INTERVAL
    ? `runs again after ${shortest} min, and GitHub's shortest interval is ${MIN_INTERVAL}`
    : undefined;
}

/** In order; undefined if the field is not valid. */
function valuesOf(text: string, { min, max, names = [] }: CronField): number[] | undefined {
  const numberOf = (word: string): number =>
    /^\d+$/.test(word) ? Number(word) : names.includes(word) ? names.indexOf(word) + min : NaN;
  const values = new Set<number>();
  for (const part of text.toLowerCase().split(',')) {
    const [whole, from, to, step] = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/(\d+))?$/.exec(part) ?? [];
    const low = from ? numberOf(from) : min;
    const high = to ? numberOf(to) : from && !step ? low : max;
    if (!whole || !(min <= low && low <= high && high <= max) || Number(step) === 0) return undefined;
    for (let value = low; value <= high; value += Number(step ?? 1)) values.add(value);
  }
  return [...values].sort((a, b) => a - b);
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    // Newer versions of Node also take an offset.
    return /^[a-z]/i.test(timeZone);
  } catch {
    return false;
  }
}
