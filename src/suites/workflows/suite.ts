import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';

export const suite: Suite = {
  name: 'workflows',
  title: 'workflows',
  noun: 'subject',
  checks: [],
  applies: () => Promise.resolve(false),
  discover: () => Promise.reject(new UsageError('The workflows suite is not built yet.')),
};
