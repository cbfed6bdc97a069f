import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ParseError } from '../../../src/syntax/positions.js';
import { loadPythonParser } from '../../../src/syntax/python/parser.js';
import { stretchesOf, withJoinedBrackets } from '../../../src/syntax/python/tokens.js';
import { dottedName, walk } from '../../../src/syntax/python/walk.js';

const parse = await loadPythonParser();
const SEEDED = { seed: 7, numRuns: 200 };
const valueOf = (text) => parse(text).body[0].value;

function callsIn(text) {
  const names = [];
  walk(parse(text).body, (node) => void (node.kind === 'call' && names.push(dottedName(node.callee))));
  return names;
}

describe('the tree', () => {
  test.each([
    [String.raw`"a\tb\x41\101\u00e9"`, 'a\tbAAé'],
    [String.raw`r"a\tb"`, String.raw`a\tb`],
    [String.raw`b"\u00e9\xe9"`, '\\u00e9é'],
    [`("a" # note\n 'b' """c""")`, 'abc'],
    ['f"{{a}}"', '{a}'],
    ['""', ''],
  ])('reads the string %s', (text, value) => {
    expect(valueOf(text)).toMatchObject({ kind: 'string', value });
  });

  test.each([
    ['f"{a():{b()}}"', ['a', 'b']],
    ['@a\n@b()\ndef f(x=c(), *, y: d() = 1) -> e(): pass', ['b', 'c', 'd', 'e']],
    ['match a():\n  case [x] if b(): c()', ['a', 'b', 'c']],
    ['[a(x) for x in b() if c()]', ['b', 'c', 'a']],
    ['with (a() as x, b() as y): c()', ['a', 'b', 'c']],
    ['try: a()\nexcept* b() as e: c()\nelse: d()\nfinally: e()', ['a', 'b', 'c', 'd', 'e']],
    ['x[a():b(), c()] = y = d(*e(), **f())', ['a', 'b', 'c', 'd', 'e', 'f']],
    ['exec "code"', ['exec']],
    ['ｅｘｅｃ(x)', ['exec']],
    ['# a()\n"b()"', []],
  ])('finds every call in %j', (text, names) => {
    expect(callsIn(text)).toEqual(names);
  });

  test('tells the parts of a slice and the roles of parameters', () => {
    expect(valueOf('a[::2]').index).toMatchObject({ lower: undefined, upper: undefined, step: { value: 2 } });
    const { parameters, isAsync } = parse('async def f(a, /, b=1, *c, d, **e): pass').body[0];
    expect(isAsync).toBe(true);
    expect(parameters.map(({ name, role }) => `${name} ${role}`)).toEqual([
      'a positional',
      'b positional',
      'c rest',
      'd keyword',
      'e keywords',
    ]);
  });

  test.each(['def f():\n    x = (a.\nb)\n', 'def f[T = int](a): pass', 'x = t"{a}"'])(
    'sees no error in %j',
    (text) => {
      expect(parse(text).errorAt).toBeUndefined();
    },
  );

  test('says where an error is, and keeps the rest', () => {
    const text = 'a()\nb = $\nc()\n';
    expect(text.slice(0, parse(text).errorAt).split('\n')).toHaveLength(2);
    expect(callsIn(text)).toEqual(['a', 'c']);
  });

  test('is cut only between whole statements', () => {
    const statements = [
      '@a\n# note\n\n@b\ndef f():\n  pass\n',
      'if a:\n  b\nelse:\n  c\n',
      'x = [\na]\n',
      'y = """\nz\n"""\n',
      'z = \\\na\n',
    ];
    const text = statements.join('');
    expect([...stretchesOf(text, 1)].map(({ start, end }) => text.slice(start, end))).toEqual(statements);
  });

  test('keeps its offsets in a long file, and refuses a statement that is too large', () => {
    const text = `${`a = "${'x'.repeat(1000)}"\n`.repeat(300)}last()`;
    const { start, end } = parse(text).body.at(-1);
    expect(text.slice(start, end)).toBe('last()');
    expect(() => parse(`a = [${'1,'.repeat(800_000)}]`)).toThrow('more than 1.5 MB');
  });

  test('reads a sum of 20,000 terms, and refuses as many brackets', () => {
    expect(valueOf(Array(20_000).fill('a').join('+')).operands).toHaveLength(20_000);
    expect(() => parse(`${'['.repeat(20_000)}${']'.repeat(20_000)}`)).toThrow(ParseError);
    expect(callsIn('a()')).toEqual(['a']);
  });
});

describe('properties', () => {
  const PIECES = [
    'a',
    'f"{',
    '}',
    '"',
    "'''",
    '(',
    ')',
    '[',
    ']',
    ':',
    ',',
    '=',
    '\n',
    '\n  ',
    ' ',
    '#',
    '\\',
    '*',
    '.',
    '@',
    'é😀',
    '1',
  ];
  const WORDS = 'def class if else for in with as lambda import from try except await match case'.split(' ');
  const soup = fc
    .array(fc.constantFrom(...PIECES, ...WORDS.map((word) => `${word} `)), { maxLength: 40, size: 'max' })
    .map((pieces) => pieces.join(''));

  test('any text gives a tree whose nodes lie within it', () => {
    const property = fc.property(soup, (text) => {
      walk(parse(text).body, ({ start, end }) => expect(0 <= start && end <= text.length).toBe(true));
      expect(withJoinedBrackets(text)).toHaveLength(text.length);
    });
    fc.assert(property, SEEDED);
  });

  test('a string comes back as it was written', () => {
    const property = fc.property(fc.string({ unit: 'binary' }), (value) => {
      const escaped = Array.from(
        value,
        (character) => `\\U${character.codePointAt(0).toString(16).padStart(8, '0')}`,
      );
      expect(valueOf(`"${escaped.join('')}"`).value).toBe(value);
    });
    fc.assert(property, SEEDED);
  });
});
