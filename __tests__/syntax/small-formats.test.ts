import fc from 'fast-check';
import { readModFile } from '../../src/ecosystems/go/mod-file.js';
import { readLooseJson } from '../../src/syntax/json.js';
import { parseScript } from '../../src/syntax/shell.js';
import { readXml, textAt } from '../../src/syntax/xml.js';

const SEEDED = { seed: 1, numRuns: 200 };
const word = fc.stringMatching(/^[a-z][a-z\d]{0,7}$/);

test('JSON reads the same with comments and trailing commas', () => {
  fc.assert(
    fc.property(fc.array(fc.string(), { minLength: 1 }), (items) => {
      const text = `// a\n[${items.map((item) => `${JSON.stringify(item)}, /* ] */`).join('\n')}\n]`;
      expect(readLooseJson(text).value).toEqual(items);
    }),
    SEEDED,
  );
});

test('a block of go.mod means what its single lines do', () => {
  const meaning = (text) => readModFile(text).map((directive) => ({ ...directive, line: 0 }));
  fc.assert(
    fc.property(fc.array(word, { minLength: 1 }), fc.constantFrom('\n', '\r\n'), (names, end) => {
      const block = meaning(['require (', ...names.map((name) => `\t${name} v1.0.0`), ')', ''].join(end));
      expect(block).toHaveLength(names.length);
      expect(block).toEqual(meaning(names.map((name) => `require ${name} v1.0.0\n`).join('')));
    }),
    SEEDED,
  );
});

test('the text of an element survives its escapes', () => {
  fc.assert(
    fc.property(word, fc.stringMatching(/^[a-z<>&"]{1,12}$/), (name, text) => {
      const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      expect(textAt(readXml(`<root><!-- a --><${name}>${escaped}</${name}></root>`), name)).toBe(text);
    }),
    SEEDED,
  );
});

test('a here-document is no command, and the script goes on after it', () => {
  fc.assert(
    fc.property(fc.array(fc.stringMatching(/^[a-z '"|;$(]{0,12}$/)), (lines) => {
      const body = lines.map((line) => `${line}\n`).join('');
      expect(parseScript(`cat <<'EOF' > a\n${body}EOF\nmake`)).toMatchObject([
        { document: body, outputs: [[{ text: 'a' }]] },
        { words: [[{ text: 'make' }]] },
      ]);
    }),
    SEEDED,
  );
});
