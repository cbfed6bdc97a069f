import * as z from 'zod';
import type { SuiteInfo } from '../core/suite.js';
import { resultsSchema } from '../handoff/schemas.js';
import { loadSuites } from '../engine/suites.js';
import { policySchema } from '../engine/policy-file.js';
import { PLACEHOLDER_ACTION, type Setup, SETUPS, workflowsFor } from './init/workflows.js';

interface Product {
  policy: unknown;
  results: unknown;
  suites: SuiteInfo[];
  /** By their path under examples/. */
  workflows: Record<string, string>;
}

/** What scripts/generate.js writes the schemas, the reference pages and the examples from. */
export async function describeProduct(): Promise<Product> {
  const suites = await loadSuites();
  const options = { io: 'input', unrepresentable: 'any', target: 'draft-7' } as const;
  const workflows = (Object.keys(SETUPS) as Setup[]).flatMap((setup, index) =>
    Object.entries(workflowsFor(setup, PLACEHOLDER_ACTION)).map(
      ([name, text]) => [`${index + 1}-${setup}/${name}`, text] as const,
    ),
  );
  return {
    policy: { title: 'prevet policy', ...z.toJSONSchema(policySchema(suites), options) },
    results: { title: 'prevet results.json', ...z.toJSONSchema(resultsSchema, options) },
    suites,
    workflows: Object.fromEntries(workflows),
  };
}
