import type { SuiteAdapter } from '../suite-adapter.js';

export const adapter: SuiteAdapter = {};
