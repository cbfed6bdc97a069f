import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';

export const suite: Suite = {
  name: 'requirements',
  title: 'requirements',
  noun: 'subject',
  checks: [],
  applies: () => Promise.resolve(false),
  discover: () => Promise.reject(new UsageError('The requirements suite is not built yet.')),
};
