import { type Command, InvalidArgumentError, Option } from 'commander';
import type { FailOn } from '../../core/policy.js';
import type { Format } from '../../engine/formats.js';

/** Node's timers hold no more than this. */
export const MAX_SECONDS = 2_000_000;

export interface FormatFlags {
  format?: Format;
  yaml?: boolean;
  color?: boolean;
}

export interface OutputFlags extends FormatFlags {
  maxErrors?: number;
  config?: string;
  failOn: FailOn;
}

export interface ExecutionFlags extends OutputFlags {
  check?: boolean;
  force?: boolean;
  verbose?: boolean;
  debug?: boolean;
}

export function withFormatFlags(command: Command, formats: Format[] = ['text', 'json', 'yaml']): Command {
  return command
    .addOption(
      new Option('--format <format>', 'default: yaml for an agent or CI, else text').choices(formats),
    )
    .option('--yaml', 'the same as --format yaml')
    .option('--color', 'use colour, even in a pipe')
    .option('--no-color', 'use no colour');
}

export function upTo(most: number, least = 0): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
  };
}
