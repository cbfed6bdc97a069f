import { isKnown } from '../../../python-flow/values.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import { type MarkOf, marksOf, placeOf } from '../marks.js';
import { describeExecution } from '../executions.js';
import type { Command } from '../commands.js';
import { INTERPRETER } from '../tables/programs.js';

/** Names that nobody has an honest reason to spell in pieces. */
const TELLING_NAME =
  /^(exec|eval|compile|system|popen|Popen|check_output|check_call|getoutput|execv|spawnl|b64decode|urlopen|__import__|__builtins__|builtins|os|subprocess|socket|base64|marshal)$/;

export function* hiddenCode({ acts, executions, program, roles }: Analysis): Iterable<Sighting> {
  for (const act of acts)
    if (act.commands.some(runsEncodedText))
      yield {
        ...at(act),
        rule: 'hidden-code',
        severity: 'error',
        message: 'This command decodes a text and runs it.',
      };

  for (const execution of executions.filter(({ as }) => as !== 'argument')) {
    const { act, value, by, as } = execution;
    const sure = marksOf('decoded', value.marks).filter(
      ({ how, isEmbedded }) => isEmbedded || how !== 'character codes' || value.texts.every(isKnown),
    );
    const decoded = [...sure, ...marksOf('decoded', value.traces).filter(({ isEmbedded }) => isEmbedded)];
    const first = decoded.find(({ isEmbedded }) => isEmbedded) ?? decoded[0];
    // Unpickling what a caller encoded is how many a cache and a queue work.
    if (!first || (as !== 'code' && !(first.isEmbedded && sure.includes(first)))) continue;
    // A message that one function unpacks and another runs is how a remote worker gets its task. It hides nothing here.
    const isHiding = ({ place }: MarkOf<'decoded'>): boolean =>
      place === undefined ||
      place === placeOf(act.site) ||
      roles.install.includes(act) ||
      roles.import.includes(act);
    const isSure = as !== 'object' && sure.some(isHiding);
    const how = first.how.includes('.') ? `\`${first.how}\`` : first.how;
    yield {
      ...at(act),
      rule: 'hidden-code',
      severity: isSure ? 'error' : 'warning',
      key: value.texts.filter(isKnown).join(),
      message: `Data that is decoded by ${how} ${sure.length > 0 ? describeExecution(execution) : `may reach ${by}`}.`,
    };
  }

  for (const [span, { scope, value }] of program.computedNames) {
    const { module } = scope;
    const isWrittenOut = (name: string): boolean =>
      program.modules.some(({ text }) => text.includes(`'${name}'`) || text.includes(`"${name}"`));
    const isMadeHere =
      span.kind !== 'name' &&
      span.kind !== 'attribute' &&
      span.kind !== 'subscript' &&
      value.texts.length === 1;
    const name = value.texts.find((text) => TELLING_NAME.test(text) && (isMadeHere || !isWrittenOut(text)));
    if (name)
      yield {
        module,
        span,
        rule: 'hidden-code',
        severity: 'error',
        message: `The name \`${name}\` is assembled at run time, which hides it from a reader.`,
      };
    else if (
      !value.texts.every(isKnown) &&
      marksOf('decoded', value.marks).some(({ isEmbedded }) => isEmbedded)
    )
      yield {
        module,
        span,
        rule: 'hidden-code',
        severity: 'warning',
        message: 'The name of a module or a function is decoded at run time.',
      };
  }
}

function runsEncodedText({ program, words, fedBy }: Command): boolean {
  if (INTERPRETER.test(program) && /^(base(32|64)|xxd|openssl)$/.test(fedBy?.program ?? '')) return true;
  const flag = /^(powershell|pwsh)$/.test(program)
    ? words.findIndex((word) => /^-e(c|nc\w*)?$/i.test(word))
    : -1;
  // Encoding what a caller gives is the usual way to quote it.
  return flag > 0 && /^[\w+/=]{16,}$/.test(words[flag + 1] ?? '');
}
