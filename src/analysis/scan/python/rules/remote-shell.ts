import type { Value } from '../../../python-flow/values.js';
import type { Act } from '../acts.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import type { Command } from '../commands.js';
import { destinationsOf, marksOf } from '../marks.js';
import { SHELL } from '../tables/programs.js';

export function* remoteShell({ acts }: Analysis): Iterable<Sighting> {
  const withShell = new Set(acts.filter(startsShell).map(({ site }) => site.scope.runner));
  for (const act of acts) {
    const { kind, subject, inputs, commands, site } = act;
    if (kind === 'redirect' && isConnection(inputs.args[1])) continue;
    const stream = kind === 'redirect' ? subject : inputs.keywords.get('stdin');
    const peers = marksOf('peer', stream?.marks ?? []);
    const isDialled = stream?.fields?.has('connect') === true || peers.some(({ isAccepted }) => !isAccepted);
    // A server may well give its streams to a client, if no shell reads them.
    const isTied =
      kind === 'redirect'
        ? isDialled || (peers.length > 0 && withShell.has(site.scope.runner))
        : (isDialled || peers.length > 0) && startsShell(act);
    if (!isTied && !commands.some(isTiedByTool)) continue;
    yield {
      ...at(act),
      rule: 'remote-shell',
      severity: 'error',
      key: stream && destinationsOf(stream)[0]?.host,
      message: 'This ties a shell or the standard streams to a network connection.',
    };
  }
}

function isConnection(value: Value | undefined): boolean {
  return (
    value !== undefined && (value.fields?.has('connect') === true || marksOf('peer', value.marks).length > 0)
  );
}

function startsShell({ commands }: Act): boolean {
  return commands.some(({ program }) => SHELL.test(program));
}

function isTiedByTool({ program, words, fedBy }: Command): boolean {
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (SHELL.test(program)) return has(/\/dev\/(tcp|udp)\//);
  if (program === 'socat')
    return has(/^(exec|system):\W?(\S*\/)?(ba|z|da)?sh\b/i) && has(/^(tcp|udp|openssl)/i);
  const isFedByShell = fedBy !== undefined && SHELL.test(fedBy.program) && fedBy.words.includes('-i');
  return /^(nc|ncat|netcat|telnet)$/.test(program) && (has(/^-[ec]$/) || isFedByShell);
}
