import { parseWorkflowOrAction } from '../../syntax/workflow/index.js';
import type { ActionFile } from './model.js';

/** Reads a workflow or an action from text. Never throws: faults are listed in `mistakes`. */
export function parseText(text: string, path = ''): ActionFile {
  const content = text.replace(/^\ufeff/, '');
  return Object.assign(parseWorkflowOrAction(content, path), { path, text: content });
}
