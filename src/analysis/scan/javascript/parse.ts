import { type Options, Parser, type Program } from 'acorn';
import jsx from 'acorn-jsx';
import { messageOf } from '../../../core/errors.js';

const JsxParser = Parser.extend(jsx());

const LENIENT: Options = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/** The program, or a phrase that says why there is none. */
export function parse(text: string, extra: Partial<Options> = {}): Program | string {
  const looksLikeModule = /^(import[ {*"']|export[ {*])/m.test(text);
  const kinds = looksLikeModule ? (['module', 'script'] as const) : (['script', 'module'] as const);
  let furthest = { pos: -1, reason: '' };
  for (const parser of [Parser, JsxParser])
    for (const sourceType of kinds) {
      try {
        return parser.parse(text, { ...LENIENT, ...extra, sourceType });
      } catch (error) {
        if (error instanceof RangeError || /stack space/.test(messageOf(error)))
          return 'is nested too deeply';
        const { pos = 0, loc } = error as { pos?: number; loc?: { line: number } };
        if (pos > furthest.pos)
          furthest = { pos, reason: `does not parse as JavaScript at line ${loc?.line ?? 1}` };
      }
    }
  return furthest.reason;
}
