import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Tests run a copy of dist/ far from node_modules, as the runner does, under an awkward path.
export default function setup({ rootDir }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'prevet-tests-')));
  process.env.PREVET_TEST_SCRATCH = scratch;
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  if (process.env.PREVET_DIST) return;
  process.env.PREVET_DIST = join(scratch, 'the action #1', 'dist');
  cpSync(join(rootDir, 'dist'), process.env.PREVET_DIST, { recursive: true });
}
