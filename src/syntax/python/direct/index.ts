import type { Module } from '../ast.js';
import { BlockReader } from './blocks.js';
import { UNEXPECTED } from './lexer.js';

/** Reads sound Python 3 in one pass. Undefined for a file with anything else in it, or with very deep nesting. */
export function parseDirectly(text: string): Module | undefined {
  const reader = new BlockReader(text);
  try {
    return { body: reader.file(), size: reader.size };
  } catch (error) {
    if (error === UNEXPECTED) return undefined;
    throw error;
  }
}
