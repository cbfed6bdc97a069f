import { ParseError } from '../../../syntax/positions.js';
import { readToml } from '../../../syntax/toml.js';
import { fieldsOf } from '../../common/fields.js';
import { emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';
import { readProject } from './pyproject.js';

/** The `# /// script` block of a Python file (PEP 723). */
export const reader: Reader = { isLock: false, read };

function read(text: string, path: string): Manifest {
  const rows = text.split('\n').map((row) => row.trimEnd());
  const start = rows.indexOf('# /// script');
  if (start < 0) return emptyManifest();
  let end = start;
  for (let index = start + 1; rows[index]?.startsWith('#'); index++) if (rows[index] === '# ///') end = index;
  if (end === start)
    throw new ParseError('its `# /// script` block is not closed', { line: start + 1, column: 1 });
  // Every other line is left blank, so that positions stay true.
  const data = readToml(
    rows
      .slice(0, end)
      .map((row, index) => (index > start ? row.replace(/^# ?/, '') : ''))
      .join('\n'),
  );
  const { dependencies, tool } = fieldsOf(data.value);
  const project = {
    value: { project: dependencies === undefined ? {} : { dependencies }, tool },
    locate: (keys: readonly PropertyKey[]) => data.locate(keys[0] === 'project' ? keys.slice(1) : keys),
  };
  return { ...readProject(project, path), family: path, isLockable: true };
}
