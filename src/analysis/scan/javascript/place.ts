import { locator } from '../../../syntax/positions.js';
import type { Place } from '../finding.js';
import type { Site, SourceFile } from './effects.js';

const locators = new WeakMap<SourceFile, ReturnType<typeof locator>>();

export function placeOf({ file, start, end }: Site): Place {
  const locate = locators.get(file) ?? locator(file.text);
  locators.set(file, locate);
  const { line, column = 1 } = locate(start);
  return { path: file.path, text: file.text, start, end, line, column };
}
