import { DEFAULT_POLICY } from '../../../src/core/policy.js';
import { runSuites } from '../../../src/core/runner.js';
import { memoryTree } from '../../../src/files/memory.js';
import { kindsOf } from '../../../src/suites/integrations/groups.js';
import { suite } from '../../../src/suites/integrations/suite.js';
import { changeOf, testContext } from '../../support/context.js';

/** The chunks of a PNG that a size check reads. */
export function png(width = 512, height = width) {
  const chunk = (type, data = Buffer.alloc(0)) => {
    const head = Buffer.alloc(4);
    head.writeUInt32BE(data.length);
    return Buffer.concat([head, Buffer.from(type), data, Buffer.alloc(4)]);
  };
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const chunks = [chunk('IHDR', header), chunk('IDAT', Buffer.alloc(40)), chunk('IEND')];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

/** An action whose inputs are these names; those that end in `!` are required. */
export function action(...names) {
  const bare = (name) => name.replace('!', '');
  return {
    display_name: 'Get tides',
    description: 'Lists the tides of a harbour.',
    input_schema: {
      type: 'object',
      properties: Object.fromEntries(names.map((name) => [bare(name), { type: 'string' }])),
      required: names.filter((name) => name.endsWith('!')).map(bare),
    },
    output_schema: { type: 'object' },
  };
}

export function config(overrides = {}) {
  const names = { name: 'tides', display_name: 'Tides', version: '1.0.0', description: 'Tide tables.' };
  const rest = { entry_point: 'tides.py', actions: { get_tides: action('harbour!') } };
  return `${JSON.stringify({ ...names, ...rest, ...overrides }, null, 2)}\n`;
}

/** The entry point. The handler's body starts on line 9, unless there is a `before`. */
export function entryPoint(body = 'return inputs["harbour"]', before = '') {
  return `from autohive_integrations_sdk import ActionHandler, Integration

tides = Integration.load()
${before}

@tides.action("get_tides")
class GetTides(ActionHandler):
    async def execute(self, inputs, context):
${body.replace(/^(?=.)/gm, ' '.repeat(8))}
`;
}

export const SDK = 'autohive-integrations-sdk~=2.0.0\n';

const SOUND = {
  'README.md': '# Tides\n',
  '__init__.py': 'from .tides import tides\n\n__all__ = ["tides"]\n',
  'config.json': config(),
  'icon.png': png(),
  'requirements.txt': SDK,
  'tides.py': entryPoint(),
  'tests/__init__.py': '',
  'tests/conftest.py': '',
  'tests/test_tides.py': 'def test_nothing():\n    assert True\n',
};

export function within(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, content]));
}

/** An integration that passes every check, but for `changes`. A null removes a file. */
export function integration(changes = {}, folder = 'tides') {
  const files = Object.entries({ ...SOUND, ...changes }).filter(([, content]) => content !== null);
  return within(folder, Object.fromEntries(files));
}

export function policyWith(settings = {}, rest = {}) {
  return { ...DEFAULT_POLICY, ...rest, sections: { integrations: settings, ...rest.sections } };
}

async function cellOf(name, overrides) {
  const only = kindsOf([name]);
  const context = testContext({ offline: true, ...overrides });
  const { subjects } = await runSuites([{ suite, only }], context, { defer: 'none' });
  const cell = subjects[0].checks[only[0]];
  const places = cell.findings.map(({ rule, path, line }) => `${rule} ${path}${line ? `:${line}` : ''}`);
  const text = cell.findings.map(({ message, remedy = '' }) => `${message} ${remedy}`).join('\n');
  return { ...cell, places, text, rules: cell.findings.map(({ rule }) => rule) };
}

/** One check's cell for the sound integration with `changes`. Other options go to the context. */
export function check(name, changes = {}, { folder, settings, ...context } = {}) {
  const tree = memoryTree(integration(changes, folder));
  return cellOf(name, { tree, policy: policyWith(settings), ...context });
}

/** One check's cell for a change to a repository. */
export function checkChange(name, base, changes) {
  return cellOf(name, changeOf(base, changes));
}
