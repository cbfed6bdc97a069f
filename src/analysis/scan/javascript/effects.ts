import type { Destination } from '../destinations.js';

/** When code runs: while the package is installed, when it is imported, or only if it is called. */
export type Phase = 'install' | 'import' | 'later';

export interface SourceFile {
  path: string;
  text: string;
  /** Where to report code that has no file of its own, such as the argument of `node -e`. */
  shownAt?: Site;
}

export interface Site {
  file: SourceFile;
  start: number;
  end: number;
}

export interface SecretMark {
  kind: 'secret';
  label: string;
  /** A `store` holds many credentials, a `credential` is a well-known one, and a `guess` is one only by its name. */
  grade: 'store' | 'credential' | 'guess';
  /** Words for the services that it is meant for. */
  owners?: string[];
}

/** Where data came from. */
export type Mark =
  | SecretMark
  /** Names the machine or its user. */
  | { kind: 'machine' }
  | { kind: 'remote'; from: Destination[] }
  /** Decoded from the package's own data. */
  | { kind: 'hidden'; how: string };

/** Something open, which data can be written to. */
export type Channel =
  | { kind: 'connection'; to: Destination[]; site: Site }
  | { kind: 'process'; isShell: boolean }
  | { kind: 'file'; paths: readonly string[] }
  | { kind: 'decoder'; how: string };

export type Action =
  | { kind: 'request'; to: Destination[]; carries: readonly Mark[] }
  /** `partly`: the data is only an argument of a command that is written out. */
  | { kind: 'execute'; by: string; code: readonly Mark[]; partly?: boolean }
  /** A program is started, or the interpreter `by` is given a script that could not be read. */
  | { kind: 'start'; program: string; by?: string }
  | { kind: 'load'; path: string }
  | { kind: 'read'; path: string }
  | { kind: 'write'; path: string; content: readonly Mark[] }
  | { kind: 'install-package'; names: string }
  | { kind: 'schedule'; program: string }
  | { kind: 'remote-shell' }
  | { kind: 'disguise'; name: string }
  | { kind: 'obfuscation' }
  /** Harmless in itself, and news where the last release did not do it. */
  | { kind: 'uses'; power: 'shell' | 'evaluation' | 'computed-load' }
  | { kind: 'mention'; of: Destination };

/** One thing that the code may do. Reading gathers these, and `judge` weighs them. */
export type Effect = Action & { site: Site; phase: Phase };

export const MACHINE: Mark = { kind: 'machine' };
