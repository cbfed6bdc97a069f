import { isIP } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { rejectionOf, unmetExpectation } from '../../../src/analysis/input-rules/check-value.js';
import { withoutExpressions } from '../../../src/analysis/input-rules/expressions.js';
import { findType, TYPE_NAMES, typeNamed } from '../../../src/analysis/input-rules/types/index.js';

const passes = (type, value, name = 'value') => unmetExpectation(name, value, typeNamed(type)) === undefined;
const token = (prefix, length) => prefix + 'a1'.repeat(length).slice(0, length);
const SEEDED = { seed: 8, numRuns: 300 };

// A type, values that pass, and values that fail.
const CASES = [
  ['boolean', ['TRUE', 'False'], ['yes', '1', 'on', ' true']],
  [
    'github_token',
    [token('ghp_', 36), token('ghe_', 36), `${token('ghs_', 500)}.a_b`, token('github_pat_', 82), '$TOKEN'],
    [token('ghp_', 35), token('ghp_', 37), token('ghx_', 36), token('ghs_', 1025), token('github_pat_', 49)],
  ],
  ['npm_token', [token('npm_', 36), token('npm_', 40)], [token('npm_', 35)]],
  ['password', ['two words', '$PW'], ['1234567', 'trailing space ']],
  ['semantic_version', ['1', '1.2', 'v1.2.3-rc.1+b', 'latest'], ['01.2.3', '1.2.3.4', '1.2.3-', '1.2.3\n']],
  ['strict_semantic_version', ['1.2.3'], ['1', '1.2']],
  [
    'calver_version',
    ['2024.3', '2024.2.29', '24.3.1', '2024-03-15', 'v2024.3.100'],
    ['2023.2.29', '2024-13-01'],
  ],
  ['flexible_version', ['2024.3.15', 'v1.2.3', '24.0.1'], ['2024.13.1']],
  ['node_version', ['v20', '20.x', 'lts/*', 'lts/iron', 'current'], ['20.', 'lts/;']],
  ['python_version', ['3.8', '3.30.1', '3.x'], ['3.7', '3.31', 'v3.12', '3']],
  ['go_version', ['1.18', '1.22.x', 'stable'], ['1.61', 'v1.22', '2.20']],
  ['php_version', ['7.4', '9.0.1'], ['10.0', 'v8.3']],
  ['dotnet_version', ['8', '8.0.1xx', '9.0.100-preview.1'], ['21.0', '8.0.0.0']],
  ['terraform_version', ['v1.8.5', '1.9.0-beta1', 'latest'], ['1']],
  ['numeric_range_5_7', ['5', '7'], ['4', '8', '6.0', '6e0', '0x6', '٦']],
  ['timeout', ['1', '3600', '10µs', '2h'], ['0', '5d', '1.5s']],
  ['exit_code_list', ['0, 255'], ['256', '1,,2']],
  [
    'file_path',
    ['./a/b.yml', 'a@1+b~!#=:', 'päivä.md'],
    ['a/../b', '/x', '~/x', 'c:x', 'a%2fb', 'a b', 'a\nb'],
  ],
  ['any_path', ['/home/runner/work/a', 'D:\\a\\My App', 'src'], ['/a/../b', '/a;id', '$(id)']],
  ['yaml_file', ['a.YML'], ['a.json', '../a.yml']],
  ['path_list', ['src/**, !*.md', './...'], ['a,/b', 'a,../b']],
  ['branch_name', ['release/1.2_x'], ['-x', '.x', '/x', 'a//b', 'x/', 'x.']],
  [
    'url',
    ['https://[::1]:8/a?b=c&d', 'http://localhost'],
    ['ftp://a.b', 'https://a.b:0', 'https://a.b/${x}', 'https://a.b/%2E%2E'],
  ],
  ['email', ['1+app[bot]@users.example.com'], ['a..b@example.com', 'a@localhost']],
  [
    'hostname',
    ['a'.repeat(63), '2001:db8::1'],
    ['a'.repeat(64), 'a-.b', '1.2.3.400', `${'a.'.repeat(127)}a`],
  ],
  ['username', ['a_b', 'github-actions[bot]'], ['a-', 'a'.repeat(40)]],
  ['docker_image_name', ['registry.example/a/b_c'], ['a/', '-a', 'a:1']],
  ['docker_tag', ['acme/web:1.0@sha256:ab'], ['a,b', 'a.']],
  ['cache_config', ['type=local,src=/tmp/c\ntype=gha'], ['gha', 'type=gha,mode']],
  ['key_value_list', ['A=1\r\n\r\nB=two words\n'], ['A', 'A=1;id', 'A=`id`']],
  ['severity_enum', ['HIGH,CRITICAL'], ['HIGH,SEVERE']],
  ['codeql_queries', ['security-extended,./q/a.ql'], ['security-extnded', '/q']],
  ['security_patterns', ['a & b'], ['a|b', 'a&&b', '..\\x', '${x}']],
  [
    'no_injection',
    ['drop-down'],
    ['x; y', 'DROP  TABLE t', 'a union select', 'admin --', '<SCRIPT>', 'javascript:x'],
  ],
  ['safe_command', ['make -j4'], ['rm -rf x', 'rm -f -r x', 'mkfs.ext4 x', 'chmod 777 x', 'shutdown now']],
  ['safe_env', ['NODE_ENV=test'], ['BASH_ENV=x', 'A=1\nB=2', 'A=$(id)']],
  ['no_secrets', ['the token is checked'], [token('ghp_', 36), `-----BEGIN RSA ${'PRIVATE'} KEY-----`]],
  [
    'regex_pattern',
    ['(ab)+', '(a|b)*', '[(+)+]', '(\\d{3})+'],
    ['(a*)*', '((a+))+', '(a|a)+', '(\\w|\\d)+', '(a', '[a'],
  ],
];

test.each(CASES)('%s tells good values from bad', (type, good, bad) => {
  expect(good.filter((value) => !passes(type, value))).toEqual([]);
  expect(bad.filter((value) => passes(type, value))).toEqual([]);
});

test('every type takes its good example, a blank and an expression, and refuses its bad example', () => {
  for (const type of TYPE_NAMES) {
    const [good, bad] = typeNamed(type).examples;
    const results = [good, ' ', '${{ a.b || 1 }}', bad].map((value) => passes(type, value));
    expect([type, ...results]).toEqual([type, true, true, true, false]);
  }
});

test('every type answers for a value of 1 MB, in a short message', () => {
  for (const shape of ['a', ' a', 'a.', '${{']) {
    const value = shape.repeat(2 ** 20 / shape.length);
    for (const type of TYPE_NAMES) {
      expect((rejectionOf('value', value, typeNamed(type)) ?? '').length).toBeLessThan(400);
    }
  }
});

test('an IP address is what Node takes for one', () => {
  const nearMiss = fc.string({
    unit: fc.constantFrom('1', '0', '25', '6', 'f', ':', '::', '.', '1.2.3.'),
    minLength: 1,
  });
  fc.assert(
    fc.property(fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6(), nearMiss), (value) => {
      expect(passes('ip_address', value)).toBe(isIP(value) !== 0);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('a list of tags is for `tags` only', () => {
  expect([passes('docker_tag', 'a, b', 'tags'), passes('docker_tag', 'a, b', 'tag')]).toEqual([true, false]);
});

test.each(['constructor', '__proto__', 'numeric_range_9_1', 'bool'])('%s is no type', (name) => {
  expect(findType(name)).toBeUndefined();
});

describe('expressions', () => {
  test.each([
    '${{ a }}/../b',
    '${{ a }}; id',
    '${{ a }}/%2e%2e/b',
    '${{ $(id) }}',
    '${{ a }}\nb',
    '${{ a',
    '${{}}',
  ])('%j is no way around a type', (value) => expect(passes('file_path', value)).toBe(false));

  test('a quoted string in one may hold anything', () => {
    fc.assert(
      fc.property(fc.string(), (text) => {
        expect(withoutExpressions(`a/\${{ format('${text.replaceAll("'", "''")}') }}/b`)).toBe('a/x/b');
      }),
      SEEDED,
    );
  });
});

test('any value gives one line or none, and never throws', () => {
  const parts = fc.constantFrom(
    '\n',
    '\r',
    '::',
    '`',
    '(',
    ')',
    '[',
    '\\',
    '+',
    '|',
    '${{',
    '}}',
    '\u2028',
    '\ud800',
    'a',
  );
  fc.assert(
    fc.property(fc.constantFrom(...TYPE_NAMES), fc.string({ unit: parts }), (type, value) => {
      expect(rejectionOf('value', value, typeNamed(type)) ?? '').not.toMatch(/[\r\n\u2028]/);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
