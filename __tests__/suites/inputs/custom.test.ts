import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runNode } from '../../../stand-ins/process.js';
import * as library from '../../../src/suites/inputs/library.js';
import { DIST } from '../../support/bundle.js';
import { everythingOf, validateStep } from './support.js';

const BODY = `{
  validateInputs(inputs) {
    this.validateRequiredInputs(inputs);
    this.validateEnum(inputs.MODE, 'mode', ['safe']);
    const files = new FileValidator();
    files.validateYamlFile(inputs.plan_file, 'plan-file');
    return this.mergeErrors(files);
  }
}`;
const API = '{ BaseValidator, FileValidator }';
const plain = (body) => ({
  'CustomValidator.mjs': `export default class {\n errors = [];\n async validateInputs(inputs) {\n${body}\n} }`,
});

test.each([
  [
    'CustomValidator.mjs',
    `import ${API} from 'prevet';\nexport class CustomValidator extends BaseValidator ${BODY}`,
  ],
  ['CustomValidator.mjs', `export default (${API}) => class extends BaseValidator ${BODY}`],
  ['CustomValidator.cjs', `module.exports = (${API}) => new (class extends BaseValidator ${BODY})();`],
])('%s replaces the conventions, with nothing installed (%#)', async (name, text) => {
  const step = await validateStep({ 'max-retries': '99', 'plan-file': 'a.txt' }, { [name]: text });
  expect(step.code).toBe(1);
  expect(step.outputs.error.split('; ')).toEqual([
    'Input `target` is required, but is missing or blank.',
    'Input `mode` must be one of safe. Got `fast`.',
    expect.stringContaining('`plan-file` must be a relative path'),
  ]);
});

test.each([
  [plain('return true;'), 0, 'No fault'],
  [plain('return false;'), 1, 'gave no reason'],
  [plain('this.errors.push("too late"); return true;'), 1, 'too late'],
  [plain('inputs.nothing.length;'), 2, 'deploy/CustomValidator.mjs:4 is broken: Cannot read'],
  [plain('return ["bad"];'), 2, 'must return true or false'],
  [plain('await new Promise(() => {});'), 2, 'never happen'],
  [plain('process.exit(0);'), 2, 'ended the process'],
  [plain('Promise.reject(new Error("lookup failed")); return true;'), 2, 'lookup failed'],
  [plain('if ('), 2, 'CustomValidator.mjs:5 is broken: Unexpected token'],
  [{ 'CustomValidator.cjs': 'require("prevet");' }, 2, 'export a function'],
  [{ 'CustomValidator.js': 'exports.other = 1;' }, 2, 'must export'],
  [{ 'CustomValidator.mjs': 'import "absent";' }, 2, "Cannot find package 'absent'"],
  [{ 'CustomValidator.js': Buffer.from('\ufeffexports.a = 1;', 'utf16le') }, 2, 'saved as utf-16le'],
])('a validator passes only by saying so (%#)', async (files, code, message) => {
  const step = await validateStep({ target: 'a' }, files);
  expect(step.stdout + step.stderr).toContain(message);
  expect(step.code).toBe(code);
});

test.each([
  'this.errors.push(`bad: ${inputs.token}`, JSON.stringify(inputs), inputs.token.slice(0, 9), encodeURIComponent(inputs.token));',
  'throw new Error(`bad: ${inputs.token}`);',
])("a validator's own words show no secret (%#)", async (body) => {
  const step = await validateStep({ target: 'a', token: 'Zq7 "first"\nsecond Zq7' }, plain(body));
  expect(step.outputs.error).toContain('bad: ***');
  expect(everythingOf(step)).not.toContain('Zq7');
});

test('the registry caches instances, and a registered class validates its action', async () => {
  class Strict extends library.BaseValidator {
    validateInputs(inputs) {
      return this.validateSecurityPatterns(inputs.note, 'note') && this.validatePathSecurity(inputs.note);
    }
  }
  const before = library.getValidator('notes');
  expect([before.validateInputs({ port: '0' }), before.errors.length]).toEqual([false, 1]);
  expect(library.getValidator('NOTES')).toBe(before);
  library.clearCache();
  expect(library.getValidator('notes')).not.toBe(before);
  library.registerValidator('notes', Strict);
  expect(library.getValidator('notes')).toBeInstanceOf(Strict);
  const { errors } = await library.validateInputs({ note: '/etc', port: '0' }, { actionType: 'notes' });
  expect(errors).toEqual([expect.stringContaining('relative path')]);
});

test('a name pattern can be added and taken away', async () => {
  const remove = library.addNamePattern({
    match: 'contains',
    text: '_count',
    type: 'integer',
    priority: 200,
  });
  expect((await library.explainInput('is-count-enabled')).type).toBe('integer');
  remove();
  expect((await library.explainInput('is-count-enabled')).type).toBe('boolean');
  expect(() => library.addNamePattern({ match: 'exact', text: 'a', type: 'nope', priority: 1 })).toThrow(
    'unknown type',
  );
});

test('every check of a built-in validator names a type that exists', () => {
  const families = Object.values(library).filter((value) => value.prototype instanceof library.BaseValidator);
  expect(families).toHaveLength(9);
  for (const Family of families) {
    const checks = Object.values(new Family()).filter((value) => typeof value === 'function');
    expect(checks.map((check) => check('${{ a }}; id'))).toEqual(checks.map(() => false));
  }
});

test('the built library validates', async () => {
  const script = `import { validateInputs } from ${JSON.stringify(pathToFileURL(join(DIST, 'index.js')))};
    console.log((await validateInputs({ threads: 0 })).errors[0]);`;
  expect((await runNode(['--input-type=module', '-e', script])).stdout).toContain('from 1 to 128');
});
