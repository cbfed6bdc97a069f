import { describe, expect, test } from '@jest/globals';
import { check, entryPoint } from './support.js';

describe('lint', () => {
  test.each([
    ['a sound integration', {}],
    [
      'Windows line endings and a byte-order mark',
      { 'tides.py': `\ufeff${entryPoint().replaceAll('\n', '\r\n')}` },
    ],
    ['a declared legacy encoding', { 'a.py': Buffer.from('# coding: latin-1\nA = "é"\n', 'latin1') }],
    ['a line of 120', { 'a.py': `A = "${'a '.repeat(57)}"\n` }],
    ['noqa', { 'a.py': 'import os  # noqa: F401\n' }],
    [
      'imports for the sake of others',
      {
        'a/__init__.py': 'import os\n',
        'tests/context.py': 'A = 1\nimport os\n'.replace('\n', '\nprint(A)\n'),
      },
    ],
    ['vendored code', { 'dependencies/a.py': 'def (', '.venv/a.json': '{' }],
  ])('passes %s', async (_, changes) => {
    expect(await check('lint', changes)).toMatchObject({ status: 'pass', places: [] });
  });

  test.each([
    ['python-syntax tides/a.py:2', 'does not parse', { 'a.py': 'A = 1\nprint "a"\n' }],
    ['python-syntax tides/a.py:2', 'does not parse', { 'a.py': 'A = 1\nreturn A\n' }],
    ['python-syntax tides/a.py:1', 'UTF-16', { 'a.py': Buffer.from('\ufeffA = 1\n', 'utf16le') }],
    ['python-syntax tides/a.py:2', 'legacy encoding', { 'a.py': Buffer.from('A = 1\nB = "é"\n', 'latin1') }],
    ['python-syntax tides/a.py', 'limit of 2 MB', { 'a.py': '#\n'.repeat(1_100_000) }],
    ['json-syntax tides/tests/a.json:2', 'not valid JSON', { 'tests/a.json': '[1,\n]' }],
    ['ruff-lint tides/a.py:1', 'F401', { 'a.py': 'import os\n' }],
    ['ruff-format tides/a.py:2', 'ruff format --line-length 120', { 'a.py': "A = 1\nB = 'b'\n" }],
  ])('reports %s: %s', async (place, words, changes) => {
    expect(await check('lint', changes)).toMatchObject({
      status: 'fail',
      places: [place],
      text: expect.stringContaining(words),
    });
  });

  test('a file that does not parse hides no other', async () => {
    const nested = `A = ${'['.repeat(30_000)}${']'.repeat(30_000)}\n`;
    const { rules } = await check('lint', { 'a.py': 'def (', 'b.py': nested, 'c.py': 'import os\n' });
    expect(rules).toEqual(['python-syntax', 'python-syntax', 'ruff-lint']);
  });

  test("follows the policy's Python and rules", async () => {
    const changes = { 'a.py': 'type A = int\n', 'b.py': 'import os\n' };
    const settings = { 'python-version': '3.11', ruff: { ignore: ['F401'] } };
    expect((await check('lint', changes, { settings })).places).toEqual(['python-syntax tides/a.py:1']);
  });
});

describe('security', () => {
  const security = (code) => check('security', { 'a.py': `${code}\n` });

  test.each([
    ['eval(text)', 'B307'],
    ['import subprocess', 'B404'],
    ['password = "hunter2"', 'B105'],
    ['if token == "abc": pass', 'B105'],
    ['eval(text)  # nosec B105', 'B307'],
    ['eval("# nosec" + text)', 'B307'],
    ['eval(text)  # nosecurity', 'B307'],
    ['a = 1  # nosec\neval(text)', 'B307'],
    ['if eval(text):\n    a = 1  # nosec', 'B307'],
  ])('reports %j', async (code, id) => {
    expect(await security(code)).toMatchObject({
      status: 'fail',
      rules: ['bandit'],
      text: expect.stringContaining(id),
    });
  });

  test.each([
    'assert a',
    'import xml.etree.ElementTree  # nosec B405',
    'eval(text)  # nosec',
    'eval(text)  #nosec: B102, B307 the text is ours',
    'eval(text)  # nosec - the text is ours',
    'eval(text)  # type: ignore # nosec',
    'eval(text)  # noqa: S307',
    'eval(\n    text,\n)  # nosec B307',
    'f(\n    token="a",  # nosec B106\n    token_uri="b",\n)',
    'try:\n    f()\nexcept Exception:  # nosec B110\n    pass',
    'try:\n    f()\nexcept Exception:\n    pass  # nosec B110',
    'q = (\n    f"SELECT a "\n    f"FROM {table}"\n)  # nosec B608',
    'assert data["next_token"] == "abc"',
  ])('accepts %j', async (code) => {
    expect(await security(code)).toMatchObject({ status: 'pass', rules: [] });
  });

  test('has every rule on risky imports', async () => {
    const modules =
      'telnetlib ftplib pickle subprocess xml.etree.ElementTree xml.sax xml.dom.expatbuilder xml.dom.minidom xml.dom.pulldom xmlrpc Crypto.Cipher pyghmi';
    const code = `${modules.replace(/(\S+) ?/g, 'import $1\n')}from wsgiref.handlers import CGIHandler`;
    expect(new Set((await security(code)).text.match(/^B4\d\d/gm)).size).toBe(13);
  });

  test('is no pass for a file that does not parse', async () => {
    expect(await security('def (')).toMatchObject({
      status: 'warn',
      places: ['bandit-unchecked tides/a.py:1'],
    });
  });
});

describe('fetch', () => {
  const FETCH = 'reply = await context.fetch("a")\n';
  const fetch = (body, changes) => check('fetch', { 'tides.py': entryPoint(body), ...changes });

  test.each([
    [`${FETCH}return reply["a"]`, 10],
    [`${FETCH}return reply.get("a")`, 10],
    [`${FETCH}return isinstance(reply, list)`, 10],
    [`${FETCH}return "a" in reply`, 10],
    [`${FETCH}return [a for a in reply]`, 10],
    [`${FETCH}reply = reply["a"]`, 10],
    ['reply: dict = await self.context.fetch("a")\nreturn reply["a"]', 10],
    ['return (await context.fetch("a"))["a"]', 9],
    [`try:\n    ${FETCH}except OSError:\n    return None\nreturn reply["a"]`, 13],
    [`if inputs:\n    ${FETCH}else:\n    reply = {}\nreturn reply["a"]`, 13],
  ])('reports %j', async (body, line) => {
    expect(await fetch(body)).toMatchObject({
      status: 'fail',
      places: [`fetch-response-data tides/tides.py:${line}`],
    });
  });

  test.each([
    `${FETCH}return reply.data["a"], reply.headers.get("b")`,
    `${FETCH}reply = reply.data\nreturn reply["a"]`,
    `${FETCH}return isinstance(reply, FetchResponse)`,
    `${FETCH}return [reply["a"] for reply in reply.data]`,
    `${FETCH}def other(reply):\n    return reply["a"]`,
    `if inputs:\n    ${FETCH}else:\n    reply = {}\n    reply["a"] = 1`,
    'reply = (await context.fetch("a")).data\nreturn reply["a"]',
    'reply = await database.fetch("a")\nreturn reply[0]',
  ])('accepts %j', async (body) => {
    expect(await fetch(body)).toMatchObject({ status: 'pass', places: [] });
  });

  test('does not apply to SDK 1', async () => {
    const pin = { 'requirements.txt': 'autohive-integrations-sdk~=1.1.1' };
    expect((await fetch(`${FETCH}return reply["a"]`, pin)).status).toBe('skipped');
  });
});
