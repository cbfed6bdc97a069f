import { ECOSYSTEMS } from '../ecosystems/index.js';

/** Harm blocks, news asks for a look, and old facts are notes. Every key is one that a user can write. */
export const RECOMMENDED = {
  'only-new': true,
  checks: { release_risk: 'block', source_match: 'block', security: 'block' },
  rules: {},
  requirements: { ecosystems: ECOSYSTEMS.map(({ name }) => name) },
} as const;
