// The bundle's only entry. The action, the command line and the library share its chunks, and each
// loads only its own.
export const loadAction = (): Promise<typeof import('./action/main.js')> => import('./action/main.js');
export const loadCli = (): Promise<typeof import('./cli/main.js')> => import('./cli/main.js');
export const loadLibrary = (): Promise<typeof import('./index.js')> => import('./index.js');
export const loadReference = (): Promise<typeof import('./cli/reference.js')> => import('./cli/reference.js');
