import { UsageError } from '../../core/errors.js';
import type { Suite } from '../../core/suite.js';

export const suite: Suite = {
  name: 'portal',
  title: 'portal',
  noun: 'subject',
  checks: [],
  applies: () => Promise.resolve(false),
  discover: () => Promise.reject(new UsageError('The portal suite is not built yet.')),
};
