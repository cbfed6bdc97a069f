import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { extractFrom } from '../../../src/suites/commands/extract.js';
import { placeOf } from '../../../src/suites/commands/model.js';

export const LOGS = new URL('fixtures/logs/', import.meta.url);

export const logOf = (name) => readFileSync(new URL(name, LOGS), 'utf8');

export const extract = (log, options = {}) =>
  extractFrom(log, { maxErrors: 100, project: { root: '/project' }, ...options });

/** Each error's place, with `-` for none and `?` before a warning. */
export const placesIn = ({ errors }) =>
  errors.map((error) => (error.severity === 'warning' ? '?' : '') + (placeOf(error) || '-')).join(' ');

/** A policy file with these phases. JSON is YAML. */
export const policyWith = (phases, rest = {}) => ({
  '.github/prevet.yml': JSON.stringify({
    suites: ['commands'],
    commands: { validation: { phases, ...rest } },
  }),
});

export async function until(condition) {
  for (let tries = 0; tries < 1200; tries++) {
    if (condition()) return;
    await sleep(50);
  }
  throw new Error(`Never true: ${condition}`);
}
