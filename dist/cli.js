#!/usr/bin/env node
import { loadCli } from './engine/index.js';
await (await loadCli()).main(process.argv.slice(2));
