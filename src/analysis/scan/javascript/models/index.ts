import { DECODERS } from './decoders.js';
import { EXECUTION } from './execution.js';
import { FILES } from './files.js';
import { LANGUAGE } from './language.js';
import type { Model } from './model.js';
import { NETWORK } from './network.js';

const ALL = [...LANGUAGE, ...DECODERS, ...FILES, ...EXECUTION, ...NETWORK];
const MAX_REMEMBERED_NAMES = 10_000;
const modelsByName = new Map<string, Model | undefined>();

export function modelOf(name: string): Model | undefined {
  if (!modelsByName.has(name)) {
    if (modelsByName.size >= MAX_REMEMBERED_NAMES) modelsByName.clear();
    modelsByName.set(name, ALL.find(([pattern]) => pattern.test(name))?.[1]);
  }
  return modelsByName.get(name);
}
