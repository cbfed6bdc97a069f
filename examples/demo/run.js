// Runs the built command on a made-up pull request, with every service played by a stand-in on loopback.
// Usage: npm run demo [-- --format markdown]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { CLI } from '../../bench/support.js';
import { tempFolder, tempRepository } from '../../stand-ins/folders.js';
import { sealedEnv } from '../../stand-ins/process.js';
import { startWorld } from '../../stand-ins/world.js';
import { BASE, CHANGES, DESCRIPTION, publishPackages } from './pull-request.js';

const world = await startWorld();
await publishPackages(world);
const body = join(tempFolder({ 'body.md': DESCRIPTION }), 'body.md');
console.error('Every package below is made up, and every service is a stand-in on this machine.\n');
const args = [
  CLI,
  'requirements',
  '--base',
  'main',
  '--body-file',
  body,
  '--preset',
  'recommended',
  '--defer',
  'none',
  '--fail-on',
  'never',
  ...process.argv.slice(2),
];
const child = spawn(process.execPath, args, {
  cwd: tempRepository(BASE, CHANGES),
  env: sealedEnv(world.env),
  stdio: 'inherit',
});
[process.exitCode] = await once(child, 'close');
await world.close();
