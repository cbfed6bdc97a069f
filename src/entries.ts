// The bundle's only entry. The action, the command line and the library share its chunks, and each
// loads only its own.
import * as cli from './cli/main.js';

export const loadAction = (): Promise<typeof import('./action/main.js')> => import('./action/main.js');
// It only chooses what to load, and is too small to be worth a chunk.
export const loadCli = (): Promise<typeof cli> => Promise.resolve(cli);
export const loadLibrary = (): Promise<typeof import('./index.js')> => import('./index.js');
export const loadReference = (): Promise<typeof import('./cli/reference.js')> => import('./cli/reference.js');
