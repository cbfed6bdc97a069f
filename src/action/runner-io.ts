// The runner's protocol. @actions/core speaks it too, but loads an HTTP client and much else with it,
// which a validation step cannot afford. A test holds the two against each other.
import { appendFileSync, writeSync } from 'node:fs';
import { EOL } from 'node:os';

type CommandName = 'debug' | 'warning' | 'error';

export interface Annotation {
  title?: string;
  file?: string;
  line?: number;
  col?: number;
}

export function getInput(name: string): string {
  return process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? '';
}

export function isDebug({ RUNNER_DEBUG, ACTIONS_STEP_DEBUG } = process.env): boolean {
  return RUNNER_DEBUG === '1' || ACTIONS_STEP_DEBUG?.toLowerCase() === 'true';
}

let isStreaming = false;

/** Setting up `process.stdout` is slow, so it takes over only once a direct write is refused. */
export function print(text: string): void {
  let rest = Buffer.from(text + EOL);
  try {
    while (!isStreaming && rest.length > 0) rest = rest.subarray(writeSync(1, rest));
  } catch {
    isStreaming = true;
  }
  if (rest.length > 0) process.stdout.write(rest);
}

export function command(name: CommandName, message: string, about: Annotation = {}): void {
  print(commandLine(name, message, about));
}

export function commandLine(name: CommandName, message: string, about: Annotation): string {
  const properties = Object.entries(about)
    .filter(([, value]) => value)
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  const head = properties.length > 0 ? `${name} ${properties.join(',')}` : name;
  return `::${head}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Outside a runner there is no file for outputs, and they are dropped. */
export function writeOutputs(outputs: Record<string, string>): void {
  const blocks = Object.entries(outputs).map(([name, value]) => {
    const delimiter = delimiterFor(value);
    return [`${name}<<${delimiter}`, value, delimiter, ''].join(EOL);
  });
  if (process.env.GITHUB_OUTPUT) appendFileSync(process.env.GITHUB_OUTPUT, blocks.join(''));
}

// Safety rests on the check, not on the number being hard to guess.
function delimiterFor(value: string): string {
  const delimiter = `ghadelimiter_${Math.random().toString(36).slice(2)}`;
  return value.includes(delimiter) ? delimiterFor(value) : delimiter;
}

export function appendSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown + EOL);
}
