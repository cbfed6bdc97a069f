import { loadAction } from './engine/index.js';
await (await loadAction()).main();
