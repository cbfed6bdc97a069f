import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';

export const suite: Suite = {
  name: 'commands',
  title: 'commands',
  noun: 'subject',
  checks: [],
  applies: () => Promise.resolve(false),
  discover: () => Promise.reject(new UsageError('The commands suite is not built yet.')),
};
