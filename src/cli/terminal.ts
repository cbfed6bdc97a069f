import type { Logger } from '../core/context.js';
import { oneLine, printable } from '../core/text.js';

const CLEAR_LINE = '\r\x1b[K';

export function wantsColour(stream: NodeJS.WriteStream = process.stdout, env = process.env): boolean {
  if (env.NO_COLOR) return false;
  return env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stream.isTTY === true && env.TERM !== 'dumb';
}

/** Logs to standard error. Progress is one line that rewrites itself, and only on a terminal. */
export function terminalLogger(stream: NodeJS.WriteStream = process.stderr): Logger {
  const write = (message: string): void =>
    void stream.write(`${stream.isTTY ? CLEAR_LINE : ''}${printable(message)}\n`);
  return {
    debug: (message) => (process.env.PREVET_DEBUG ? write(`debug: ${message}`) : undefined),
    info: write,
    warning: (message) => write(`warning: ${message}`),
    progress(label, done, total) {
      if (stream.isTTY)
        stream.write(CLEAR_LINE + (done < total ? `${oneLine(label)}: ${done}/${total}` : ''));
    },
  };
}
