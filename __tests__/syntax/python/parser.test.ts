import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ParseError } from '../../../src/syntax/positions.js';
import { parsePython } from '../../../src/syntax/python/parser.js';
import { stretchesOf, withJoinedBrackets } from '../../../src/syntax/python/tokens.js';
import { dottedName, walk } from '../../../src/syntax/python/walk.js';

const SEEDED = { seed: 7, numRuns: 200 };

function callsOf({ body }) {
  const names = [];
  walk(body, (node) => void (node.kind === 'call' && names.push(dottedName(node.callee))));
  return names;
}

describe('sound code', () => {
  const valueOf = async (text) => (await parsePython(text)).body[0].value;

  test.each([
    [String.raw`"a\tb\x41\101\u00e9"`, 'a\tbAAé'],
    [String.raw`r"a\tb"`, String.raw`a\tb`],
    [String.raw`b"\u00e9\xe9"`, '\\u00e9é'],
    [`("a" # note\n 'b' """c""")`, 'abc'],
    ['f"{{a}}"', '{a}'],
    ['""', ''],
    [String.raw`"\N{LATIN SMALL LETTER A}\N{full stop}\N{DIGIT TWO}\N{SNOWMAN}"`, String.raw`a.2\N{SNOWMAN}`],
    [String.raw`'a\\' r'\'' '''b\''''`, String.raw`a\\'b'`],
  ])('reads the string %s', async (text, value) => {
    expect(await valueOf(text)).toMatchObject({ kind: 'string', value });
  });

  test.each([
    ['f"{a():{b()}}"', ['a', 'b']],
    ['@a\n@b()\ndef f(x=c(), *, y: d() = 1) -> e(): pass', ['b', 'c', 'd', 'e']],
    ['match a():\n  case [x] if b(): c()', ['a', 'b', 'c']],
    ['[a(x) for x in b() if c()]', ['b', 'c', 'a']],
    ['with (a() as x, b() as y): c()', ['a', 'b', 'c']],
    ['try: a()\nexcept* b() as e: c()\nelse: d()\nfinally: e()', ['a', 'b', 'c', 'd', 'e']],
    ['x[a():b(), c()] = y = d(*e(), **f())', ['a', 'b', 'c', 'd', 'e', 'f']],
    ['ｅｘｅｃ(x)', ['exec']],
    ['# a()\n"b()"', []],
  ])('finds every call in %j', async (text, names) => {
    expect(callsOf(await parsePython(text))).toEqual(names);
  });

  test('tells the parts of a slice and the roles of parameters', async () => {
    expect((await valueOf('a[::2]')).index).toMatchObject({
      lower: undefined,
      upper: undefined,
      step: { value: 2 },
    });
    const { parameters, isAsync } = (await parsePython('async def f(a, /, b=1, *c, d, **e): pass')).body[0];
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
    async (text) => {
      expect((await parsePython(text)).errorAt).toBeUndefined();
    },
  );

  test('keeps its offsets in a long file', async () => {
    const text = `${`a = "${'x'.repeat(1000)}"\n`.repeat(300)}last()`;
    const { start, end } = (await parsePython(text)).body.at(-1);
    expect(text.slice(start, end)).toBe('last()');
  });

  test('reads a sum of 20,000 terms', async () => {
    expect((await valueOf(Array(20_000).fill('a').join('+'))).operands).toHaveLength(20_000);
  });

  test('gives a string back as it was written', async () => {
    const property = fc.asyncProperty(fc.string({ unit: 'binary' }), async (value) => {
      const escaped = Array.from(
        value,
        (character) => `\\U${character.codePointAt(0).toString(16).padStart(8, '0')}`,
      );
      expect((await valueOf(`"${escaped.join('')}"`)).value).toBe(value);
    });
    await fc.assert(property, SEEDED);
  });

  test.each([
    ['type(a()).b = c()', ['type', 'a', 'c']],
    ['type A[T] = b()\ntype = c()', ['b', 'c']],
    ['match = a()\nmatch(b)\nmatch[c()]: int = d()', ['a', 'match', 'c', 'd']],
    ['match (a(), b):\n  case C(d=1) | {"e": [*_]} as f: g()', ['a', 'g']],
    ['with (a()).b as c, (d()): e()', ['a', 'd', 'e']],
    ['f"{a("}")!r:>{b()}} {c() = } {d:=5}"', ['a', 'b', 'c']],
    ['f"""{\n a() # }\n}"""', ['a']],
    ['rf"\\{a()}" f"\\N{EM DASH}{b()}"', ['a', 'b']],
    ['x = 1if a()else.5or b()', ['a', 'b']],
    ['if a(): b(); c();\nelse: \\\n  d()', ['a', 'b', 'c', 'd']],
    ['if a():\n\tb()\n  # note\n\f\n\tc()', ['a', 'b', 'c']],
    ['class A[T: int = str, *U](b(), c=d()): pass', ['b', 'd']],
    ['try: a()\nexcept B, C, D: e()', ['a', 'e']],
  ])('sees through the soft keywords and odd spacing of %j', async (text, names) => {
    const module = await parsePython(text);
    expect([callsOf(module), module.errorAt]).toEqual([names, undefined]);
  });

  test('gives a clause to the statement that it lines up with', async () => {
    const [outer] = (await parsePython('if a:\n  if b:\n    c\nelse:\n  d')).body;
    expect([outer.orElse.length, outer.branches[0].body[0].orElse.length]).toEqual([1, 0]);
  });
});

describe('a file that is not sound Python 3', () => {
  test('may be Python 2', async () => {
    expect(callsOf(await parsePython('exec "code"'))).toEqual(['exec']);
  });

  test('has its error placed, and keeps the rest', async () => {
    const text = 'a()\nb = $\nc()\n';
    const module = await parsePython(text);
    expect(text.slice(0, module.errorAt).split('\n')).toHaveLength(2);
    expect(callsOf(module)).toEqual(['a', 'c']);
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
});

describe('limits', () => {
  const MANY = 20_000;

  test.each([
    ['brackets', `${'['.repeat(MANY)}${']'.repeat(MANY)}`],
    ['attributes', `a${'.b'.repeat(MANY)}`],
    ['chains within chains', `${'('.repeat(100)}a${`${'.b'.repeat(50)})`.repeat(100)}`],
    ['signs', `${'-'.repeat(MANY)}a`],
    ['powers', `${'a**'.repeat(MANY)}a`],
    ['lambdas', `${'lambda:'.repeat(MANY)}a`],
    ['conditions', `${'a if b else '.repeat(MANY)}a`],
    ['formats', `f"${'{a:'.repeat(MANY)}${'}'.repeat(MANY)}"`],
    ['patterns', `match a:\n case ${'['.repeat(MANY)}${']'.repeat(MANY)}: b`],
    [
      'blocks',
      Array.from({ length: 1000 }, (_, depth) => `${' '.repeat(depth)}if a:\n`).join('') +
        `${' '.repeat(1000)}b`,
    ],
  ])('%s that nest too deeply are refused', async (_, text) => {
    await expect(parsePython(text)).rejects.toThrow(ParseError);
  });

  test('so are too many expressions, and too large a statement', async () => {
    await expect(parsePython(`a = [${'1,'.repeat(1000)}]\n`.repeat(1000))).rejects.toThrow(
      'a million expressions',
    );
    await expect(parsePython(`$ = [${'1,'.repeat(800_000)}]`)).rejects.toThrow('more than 1.5 MB');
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

  test('any text gives a tree whose nodes lie within it', async () => {
    const property = fc.asyncProperty(soup, async (text) => {
      const { body } = await parsePython(text);
      walk(body, ({ start, end }) => expect(0 <= start && end <= text.length).toBe(true));
      expect(withJoinedBrackets(text)).toHaveLength(text.length);
    });
    await fc.assert(property, SEEDED);
  });

  /** Each `_` in a form is filled with an expression, and each `§` with a block. */
  function program(random) {
    const pick = (forms) => forms[random.next().value % forms.length];
    const ATOMS = ['a', 'b.c', '1', '2.5e3', '"s"', "b'\\x41'", 'None', 'é'];
    const FORMS =
      `_ + _;_ * _ - _;(-_);(_ ** _);_ | _;(_ < _ <= _);(_ not in _);(_ is not _);(_ and _ or _);(not _);f(_, k=_);(_).m(*a, **b);
      (_)[_];a[_:_:_];(_ if _ else _);(lambda x, y=_: _);[_,\n _];(_, _);{_: _, **a};{_, _};[_ for x in _ if _];{_: _ for x, y in _};
      f(_ for x in _);(n := _);f'x{(a)}{b.c!r}'`.split(/;\s*/);
    const STATEMENTS =
      `_;x = y = _;x, *y = _, _;x.y += _;x: int = _;return _;raise _ from _;assert _, _;del x[_];import a.b as c;
      from .a import (b, c as d);if _:§elif _:§else:§;while _:§;for x in _:§else:§;try:§except _ as e:§finally:§;with _ as x, g():§;
      @d(_)¶async def f(a, /, b: int = _, *c, d, **e) -> int:§;class A(B, m=_):§`.split(/;\s*/);
    const expression = (depth) =>
      pick(depth > 0 ? FORMS : ATOMS).replace(/_/g, () => expression(depth - 1 - pick([0, 1])));
    const statement = (depth, indent) =>
      pick(depth > 0 ? STATEMENTS : STATEMENTS.filter((form) => !form.includes('§')))
        .replace(/_/g, () => expression(2))
        .replace(/¶/g, `\n${indent}`)
        .replace(/§/g, () => `\n${indent}  ${statement(depth - 1, `${indent}  `)}\n${indent}`);
    return `${statement(2, '')}\n${statement(2, '')}`;
  }

  test('sound code has no error, and every call in it is found', async () => {
    const property = fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), async (random) => {
      const text = program(random);
      const module = await parsePython(text);
      expect(module.errorAt).toBeUndefined();
      expect(callsOf(module)).toHaveLength(text.match(/(?<!def )\b[dfgm]\(/g)?.length ?? 0);
    });
    await fc.assert(property, SEEDED);
  });
});
