import { XMLParser } from 'fast-xml-parser';
import * as z from 'zod';

export interface TestCase {
  name: string;
  /** From pytest's root folder. */
  file?: string;
  line?: number;
  outcome: 'passed' | 'skipped' | 'failed';
  message: string;
}

const LISTS = new Set(['testsuite', 'testcase', 'failure', 'error']);
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  htmlEntities: true,
  isArray: (name) => LISTS.has(name),
});

const problems = z
  .array(z.object({ message: z.string(), '#text': z.string().optional() }).catch({ message: '' }))
  .default([]);
const testCase = z.object({
  name: z.string(),
  file: z.string().optional(),
  line: z.coerce.number().optional(),
  failure: problems,
  error: problems,
  skipped: z.unknown().optional(),
});
const report = z.object({
  testsuites: z.object({ testsuite: z.array(z.object({ testcase: z.array(testCase).default([]) })) }),
});

/** The cases in pytest's JUnit report; none if it is missing or cut off. */
export function readJunit(xml: string): TestCase[] {
  let suites: z.infer<typeof report>['testsuites']['testsuite'];
  try {
    suites = report.parse(parser.parse(xml)).testsuites.testsuite;
  } catch {
    return [];
  }
  return suites
    .flatMap((suite) => suite.testcase)
    .map(({ name, file, line, failure, error, skipped }) => {
      const [problem] = [...failure, ...error];
      const outcome = problem ? 'failed' : skipped === undefined ? 'passed' : 'skipped';
      // The message of a file that cannot be imported does not say why; its traceback's last `E` line does.
      const cause =
        problem?.message === 'collection failure'
          ? problem['#text']?.match(/(?<=^E +)\S.*/gm)?.at(-1)
          : undefined;
      // pytest counts lines from 0.
      return {
        name,
        file,
        line: line === undefined ? undefined : line + 1,
        outcome,
        message: cause ?? problem?.message ?? '',
      };
    });
}
