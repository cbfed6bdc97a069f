import { unique } from '../../core/collections.js';
import type { Evidence } from '../../core/model.js';
import { truncate } from '../../core/text.js';
import { locator } from '../../syntax/positions.js';
import type { Ecosystem, Place, Trace } from './model.js';
import { soundsLikeRelease } from './uploads.js';

// A PyPI token starts with the index's own address in base64, so a test index's token does not match.
const TOKEN: Record<Ecosystem, RegExp> = {
  pypi: /pypi-AgEIcHlwaS5vcmc[\w-]{50,}/,
  npm: /\bnpm_[A-Za-z0-9]{36}\b/,
};
const ANY_TOKEN = /pypi-Ag[\w-]{20,}|\b(npm|gh[pousr])_[A-Za-z0-9]{30,}/g;
const WRITTEN_VALUE =
  /((?:password|token|_auth|secret)["']?(?:[ \t]{0,9}[=:][ \t]{0,9}| )["']?| -p ["']?)(?!write\b)[^\s"'$][^\s"']{7,}/gi;
const MAX_FILES = 8;
const MAX_CHARACTERS = 12_000;

/** Where a CI file or script spells out a token of the index. */
export function writtenTokens({ shelf, ecosystem }: Trace): Place[] {
  return [...shelf.used].flatMap((path) => {
    const text = shelf.files.texts.get(path) ?? '';
    const match = TOKEN[ecosystem].exec(text);
    const isPlaceholder =
      !match || (/(.)\1{7}/.test(match[0].slice(20)) && new Set(match[0].slice(20)).size < 8);
    return isPlaceholder || /@.*:/.test(path) ? [] : [{ path, line: locator(text)(match.index).line }];
  });
}

/** The files that an agent should read, most telling first, with numbered lines and no credential. */
export function evidenceOf({ shelf, uploads, gaps }: Trace, first: string | undefined): Evidence[] {
  const textOf = (path: string): string => shelf.files.texts.get(path) ?? '';
  const cited = [
    ...uploads.map(({ place, job }) => [place.path, job.entry]),
    ...gaps.map(({ place }) => [place.path]),
  ];
  const others = [...shelf.used].filter((path) => soundsLikeRelease(path + textOf(path)));
  const called = others.filter((path) => !shelf.files.entries.includes(path));
  return unique([first ?? '', ...cited.flat(), ...called, ...others, ...shelf.files.entries])
    .filter(textOf)
    .slice(0, MAX_FILES)
    .map((title) => {
      const hidden = textOf(title).replace(ANY_TOKEN, '***').replace(WRITTEN_VALUE, '$1***');
      const lines = hidden.split('\n').map((line, index) => `${index + 1}: ${line}`);
      // In a long file the upload is seldom near the top.
      const line = [...gaps, ...uploads].find(({ place }) => place.path === title)?.place.line ?? 0;
      const shown =
        hidden.length > MAX_CHARACTERS && line > 120
          ? [...lines.slice(0, 40), '…', ...lines.slice(line - 80)]
          : lines;
      return { title, text: truncate(shown.join('\n'), MAX_CHARACTERS) };
    });
}
