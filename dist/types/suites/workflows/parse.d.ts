import type { ActionFile } from './model.js';
/** Reads a workflow or an action from text. Never throws: faults are listed in `mistakes`. */
export declare function parseText(text: string, path?: string): ActionFile;
