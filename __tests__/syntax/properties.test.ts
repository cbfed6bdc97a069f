import fc from 'fast-check';
import { decodeText } from '../../src/files/decode.js';
import { isOneSlip } from '../../src/suites/requirements/facts/look-alikes.js';
import { ecosystem as python } from '../../src/ecosystems/python/ecosystem.js';
import { readJson } from '../../src/syntax/json.js';
import { ParseError } from '../../src/syntax/positions.js';
import { parseRequirement } from '../../src/ecosystems/python/syntax/pep508.js';
import { parseRequirementsFile } from '../../src/ecosystems/python/syntax/requirements-file.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });
const name = fc.stringMatching(/^[a-z]([a-z0-9._-]{0,8}[a-z0-9])?$/);
const version = fc.array(fc.nat(30), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('.'));
const gap = fc.constantFrom('', ' ', '\t ');
const noise = fc
  .array(fc.constantFrom(...'a1.=<>;[]()@#\\-"\' \n,', '--hash', '-r ', '://'))
  .map((parts) => parts.join(''));

test('a requirement reads the same however it is spaced', () => {
  check(name, version, gap, (project, number, space) => {
    const text = ['', project, '[', 'x', ',', 'y', ']', '==', number, ';', 'os_name', '==', "'nt'", ''].join(
      space,
    );
    expect(parseRequirement(text)).toEqual({
      name: project,
      extras: ['x', 'y'],
      specifier: `==${number}`,
      marker: 'os_name == "nt"',
    });
  });
});

test('every pin of a requirements file is found on its line, among comments and continuations', () => {
  const tail = fc.constantFrom('', '  # why', ' \\\n    --hash=sha256:ab', '\n\n# note \\');
  check(fc.array(fc.tuple(name, version, tail)), (entries) => {
    const rows = entries.map(([project, number, end]) => `${project}==${number}${end}\n`);
    const expected = entries.map(([project], index) => [
      project,
      rows.slice(0, index).join('').split('\n').length,
    ]);
    expect(
      parseRequirementsFile(rows.join('')).map(({ requirement, line }) => [requirement.name, line]),
    ).toEqual(expected);
  });
});

test('a line that is not blank or a comment is never dropped, and never crashes the reader', () => {
  check(noise, (text) => {
    const line = `a${text.replace(/[\n\\]/g, '')}`;
    expect(parseRequirementsFile(line)).toHaveLength(1);
  });
});

test('JSON reads as JSON.parse reads it, or is refused with a position', () => {
  check(fc.json(), fc.nat(40), (whole, cut) => {
    for (const text of [whole, whole.slice(0, cut)]) {
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        expect(() => readJson(text)).toThrow(ParseError);
        continue;
      }
      expect(readJson(text).value).toEqual(expected);
    }
  });
});

test('text decodes the same from every encoding and line ending', () => {
  check(
    fc.array(fc.stringMatching(/^[a-z =é]{4,20}$/), { minLength: 1 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    (lines, ending) => {
      const text = lines.join(ending);
      const wide = () => Buffer.from(`\ufeff${text}`, 'utf16le');
      const forms = [
        Buffer.from(text),
        Buffer.from(`\ufeff${text}`),
        wide(),
        wide().swap16(),
        wide().subarray(2),
        Buffer.from(text, 'latin1'),
      ];
      expect(forms.map(decodeText)).toEqual(forms.map(() => lines.join('\n')));
    },
  );
});

test("Poetry's ranges allow their own version, and not the next major one", () => {
  check(version, fc.constantFrom('^', '~'), (number, operator) => {
    expect(
      [number, String(parseInt(number) + 1)].map((candidate) => python.allows(operator + number, candidate)),
    ).toEqual([true, false]);
  });
});

test('one slip is one edit, and two are not', () => {
  check(name, fc.nat(), (word, seed) => {
    const at = seed % word.length;
    const slips = [`${word.slice(0, at)}Q${word.slice(at)}`, `${word.slice(0, at)}Q${word.slice(at + 1)}`];
    expect([...slips, word, `Q${word}Q`].map((other) => isOneSlip(word, other))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});
