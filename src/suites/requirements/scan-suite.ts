import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';

export const suite: Suite = {
  name: 'scan',
  title: 'scan',
  noun: 'subject',
  checks: [],
  applies: () => Promise.resolve(false),
  discover: () => Promise.reject(new UsageError('The scan suite is not built yet.')),
};
