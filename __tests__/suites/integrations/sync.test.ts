import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { action, check, config, entryPoint } from './support.js';

/** `get_tides` requires `harbour`, and may be given `day`. */
const ACTIONS = { get_tides: action('harbour!', 'day') };
const HARBOUR = 'inputs["harbour"]\n';

function sync(body, { before, actions = ACTIONS, files } = {}) {
  return check('sync', {
    'config.json': config({ actions }),
    'tides.py': entryPoint(body, before),
    ...files,
  });
}

describe('in a handler', () => {
  test.each([
    'inputs.get("day", 1)',
    'if "day" in inputs:\n    inputs["day"]',
    'if "day" in inputs.keys() and inputs["day"]: pass',
    'if "day" not in inputs:\n    return\ninputs["day"]',
    'inputs["day"] if "day" in inputs else None',
    'given = "day" in inputs\nif given:\n    inputs["day"]',
    'if inputs.get("day"):\n    inputs["day"]',
    'try:\n    inputs["day"]\nexcept KeyError:\n    pass',
    'inputs.setdefault("day", 1)\ninputs["day"]',
    'inputs.pop("day", None)',
    'f"{inputs.get(\'day\')}"',
    'for key in ("day",):\n    if key in inputs:\n        inputs[key]',
    'names = {"day": "d"}\n{short: inputs[key] for key, short in names.items() if key in inputs}',
    'data = dict(inputs)\ndata.get("day")',
    'inputs = inputs or {}\ninputs.get("day")',
    'inputs["made"] = inputs.get("day")\ninputs["made"]',
    'inputs.get("day")\ndef other(inputs):\n    return inputs["theirs"]',
    'inputs.get("day")\n[inputs["theirs"] for inputs in context.batches]',
  ])('is quiet about %j', async (body) => {
    expect(await sync(HARBOUR + body)).toMatchObject({ status: 'pass', places: [] });
  });

  test.each([
    'await context.fetch("a", json=inputs)',
    'send(**inputs)',
    '{**inputs}',
    'for key, value in inputs.items(): pass',
    'inputs.get(context.key)',
    'self.inputs = inputs',
    'return inputs',
    'keys = ["harbour"]\nkeys.append(context.key)\nfor key in keys:\n    inputs.get(key)',
    'key = "harbour"\nif context:\n    key = context.key\ninputs.get(key)',
    'inputs = normalise(inputs)\ninputs["other"]',
    'validate(inputs)\ninputs["day"]',
  ])('cannot know, and is silent, after %j', async (body) => {
    expect((await sync(HARBOUR + body)).places).toEqual([]);
  });

  const UNUSED = /^sync-input-unused tides\/config.json:17$/;
  test.each([
    [HARBOUR, UNUSED],
    [`${HARBOUR}# inputs.get("day")\n"inputs['day']"`, UNUSED],
    [`${HARBOUR}inputs["day"] = 1`, UNUSED],
    [`${HARBOUR}if not inputs:\n    logger.info("%s", inputs)`, UNUSED],
    [`${HARBOUR}for key in ["harbour"]:\n    inputs.get(key)`, UNUSED],
    [`${HARBOUR}inputs["day"]`, /^sync-optional-subscript tides\/tides.py:10$/],
    [`if "harbour" in inputs:\n    inputs["day"]`, /^sync-optional-subscript .*:10$/],
    [`${HARBOUR}if "day" in inputs:\n    pass\ninputs["day"]`, /^sync-optional-subscript .*:12$/],
    [`${HARBOUR}try:\n    inputs["day"]\nexcept Exception:\n    raise`, /^sync-optional-subscript .*:11$/],
    ['inputs.get("harbour"), inputs.get("day")', /^sync-required-get .*:9$/],
    [`${HARBOUR}send(inputs), inputs.get("dya")`, /^sync-input-undeclared .*:10$/],
  ])('reports %j', async (body, place) => {
    expect(await sync(body)).toMatchObject({ status: 'warn', places: [expect.stringMatching(place)] });
  });

  test('the inputs may have any name', async () => {
    const code = entryPoint('given["harbour"]').replace('inputs', 'given');
    expect((await sync('', { files: { 'tides.py': code } })).rules).toEqual(['sync-input-unused']);
  });

  test.each([
    [{ oneOf: [{ required: ['day'] }, { properties: { week: {} } }] }],
    [{ additionalProperties: true, dependencies: { harbour: ['day'] } }],
  ])('a schema with %j may allow more', async (more) => {
    const { input_schema: schema } = ACTIONS.get_tides;
    const actions = { get_tides: { input_schema: { ...schema, ...more } } };
    expect((await sync(`${HARBOUR}inputs["day"], inputs.get("week")`, { actions })).places).toEqual([]);
  });
});

// Each reads `harbour` alone, so only a check that follows it can tell that `day` is unused.
describe('follows', () => {
  const HELPER = 'def need(data, key="x"):\n    return data[key]\n';
  const CLASS =
    'class Api:\n    KEYS = ["harbour"]\n    def own(self, data):\n        [data[key] for key in self.KEYS]\n    @staticmethod\n    def plain(data):\n        data["harbour"]\n';
  test.each([
    ['a function', 'need(inputs, "harbour")', { before: HELPER }],
    ['keywords', 'need(key="harbour", data=inputs)', { before: HELPER }],
    ['a constant', 'need(inputs, KEY)', { before: `${HELPER}KEY = "harbour"` }],
    [
      '*keys',
      'every(inputs, "harbour")',
      { before: `${HELPER}def every(data, *keys):\n    for key in keys:\n        need(data, key)` },
    ],
    [
      'an import',
      'take(inputs, "harbour")',
      { before: 'from lib.util import need as take', files: { 'lib/util.py': HELPER } },
    ],
    [
      'a module',
      'util.need(inputs, "harbour")',
      { before: 'from . import util', files: { 'util.py': HELPER } },
    ],
    ['a static method', 'Api.plain(inputs)', { before: CLASS }],
    ['an instance', 'api = Api()\nawait api.own(inputs)', { before: CLASS }],
  ])('%s', async (_, body, options) => {
    expect((await sync(body, options)).text).toMatch(/^`get_tides` declares `day` and never reads it[^\n]*$/);
  });

  test('an inherited execute into the subclass', async () => {
    const code =
      'class Base:\n    def execute(self, inputs, context):\n        self.run(inputs)\n@t.action("get_tides")\nclass A(Base):\n    def run(self, data):\n        data["harbour"]\n';
    expect((await sync('', { files: { 'tides.py': code } })).rules).toEqual(['sync-input-unused']);
  });

  test('a guard into a helper, and a fault to its line there', async () => {
    const options = { before: 'from util import need', files: { 'util.py': HELPER } };
    expect((await sync(`${HARBOUR}if "day" in inputs:\n    need(inputs, "day")`, options)).places).toEqual(
      [],
    );
    expect((await sync(`${HARBOUR}need(inputs, "day")`, options)).places).toEqual([
      'sync-optional-subscript tides/util.py:2',
    ]);
  });

  test('a shared helper may look for what another action declares, but not for what none does', async () => {
    const before =
      'def page(data):\n    data.get("day"), data.get("limit"), data.get("limt")\n@tides.action("other")\ndef other(inputs):\n    page(inputs)';
    const { text } = await sync(`${HARBOUR}page(inputs)`, {
      before,
      actions: { ...ACTIONS, other: action('limit') },
    });
    expect(text.match(/reads `\w+`/g)).toEqual(['reads `limt`']);
  });

  test("an action's own read is reported though a helper made it first", async () => {
    const before = 'def page(data):\n    data.get("limit")';
    const { places } = await sync(`${HARBOUR}page(inputs), inputs.get("day")\ninputs.get("limit")`, {
      before,
    });
    expect(places).toEqual(['sync-input-undeclared tides/tides.py:12']);
  });

  test.each([
    'def loop(data):\n    loop(data), loop(data), loop(data), loop(data)',
    'from tides import loop',
    'A = B\nB = [A, A]\ndef loop(data):\n    for key in A:\n        data[key]',
    'class A(A, A): ...\nloop = A.loop',
  ])('a circle only so far: %j', async (before) => {
    expect(await sync(`${HARBOUR}loop(inputs)`, { before })).toMatchObject({ status: 'pass' });
  });
});

describe('actions', () => {
  const both = { get_tides: action('harbour!'), get_winds: action() };
  const withWinds = (before, files) => sync(HARBOUR, { actions: both, before, files });

  test.each([
    '@tides.action(name="get_winds")\nclass B: ...',
    'NAME = "get_winds"\n@tides.action(NAME)\nclass B: ...',
    '@action\nasync def get_winds(inputs, context): ...',
    'class B: ...\ntides.action("get_winds")(B)',
  ])('%j is a handler', async (before) => {
    expect((await withWinds(before)).places).toEqual([]);
  });

  test('a misspelt name is reported on both sides', async () => {
    const { places, text } = await withWinds('@tides.action("get_wind")\nclass B: ...');
    expect(places).toEqual([
      'sync-action-no-handler tides/config.json:26',
      'sync-action-undeclared tides/tides.py:4',
    ]);
    expect(text).toContain('Did you mean `get_winds`?');
  });

  test('a handler in the tests does not count', async () => {
    expect((await withWinds('', { 'tests/a.py': '@t.action("get_winds")\nclass B: ...' })).rules).toEqual([
      'sync-action-no-handler',
    ]);
  });

  test('a computed name is neither an error nor a pass', async () => {
    expect((await withWinds('for name in names():\n    tides.action(name)(make(name))')).rules).toEqual([
      'sync-unchecked',
    ]);
  });

  test('a file that does not parse is reported, not the handlers that it may hold', async () => {
    expect((await withWinds('', { 'winds.py': '\ndef (' })).places).toEqual([
      'sync-unparsed tides/winds.py:2',
    ]);
  });

  test.each([null, '{', config({ entry_point: 'gone.py' })])('a config of %j is unreadable', async (text) => {
    expect((await check('sync', { 'config.json': text })).rules).toEqual(['sync-unreadable']);
  });
});

test('no mix of statements stops a check', async () => {
  const parts = [
    'inputs',
    '"day"',
    'key',
    'f(inputs, key)',
    'inputs[key]',
    '[key, *key]',
    '{**inputs}',
    'context.fetch()',
    'inputs.get()',
  ];
  const forms = [
    'A = B',
    'key = A',
    'for key in A: B',
    'if A in B: inputs = A',
    'A(B)',
    'del inputs[A]',
    '[A for key, inputs in B]',
    'lambda key=A: B',
  ];
  const line = fc
    .tuple(fc.constantFrom(...forms), fc.constantFrom(...parts), fc.constantFrom(...parts))
    .map(([form, a, b]) => form.replaceAll('A', a).replaceAll('B', b));
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 6 }), async (lines) => {
      const code = entryPoint(lines.join('\n'), 'def f(data, key):\n    return f(data, data[key])');
      for (const name of ['sync', 'fetch'])
        expect((await check(name, { 'tides.py': code })).unavailable).toBeUndefined();
    }),
    { seed: 6, numRuns: 150 },
  );
});
