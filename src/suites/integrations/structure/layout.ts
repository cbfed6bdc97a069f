import { posix } from 'node:path';
import type { Finding } from '../../../core/model.js';
import type { Listing } from '../integration.js';
import { ruleSet } from '../rules.js';

const { descriptions, finding } = ruleSet({
  'folder-lowercase': ['error', "The folder's name has an upper-case letter."],
  'folder-spaces': ['error', "The folder's name has a space."],
  'folder-charset': ['warning', "The folder's name is not a letter followed by letters, digits and hyphens."],
  'required-file': ['error', "One of the policy's `required-files` is absent."],
  'forbidden-file': ['error', "One of the policy's `forbidden-files` is present."],
  'init-missing': [
    'warning',
    'There is no `__init__.py`, and no `actions/` package that would make it optional.',
  ],
  'tests-missing': ['error', 'There is no `tests/` folder.'],
  'tests-init': ['error', 'There is no `tests/__init__.py`.'],
  'tests-setup': ['error', 'There is neither `tests/context.py` nor `tests/conftest.py`.'],
  'tests-none': ['error', 'There is no `tests/test_*.py`.'],
});
export const LAYOUT_RULES = descriptions;

/** The rules that need only the names of the files. */
export function layoutFindings(folder: Listing): Finding[] {
  return [...nameFindings(folder), ...fileFindings(folder), ...testFindings(folder)];
}

function* nameFindings({ name, path }: Listing): Iterable<Finding> {
  const better = name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[^a-z]+|-$/g, '');
  const remedy = better ? `Rename it to \`${better}\`.` : 'Rename it.';
  if (name !== name.toLowerCase())
    yield finding('folder-lowercase', { path }, `The folder name \`${name}\` must be in lower case.`, remedy);
  if (name.includes(' '))
    yield finding('folder-spaces', { path }, `The folder name \`${name}\` has a space.`, remedy);
  if (!/^[a-z][a-z\d-]*$/.test(name)) {
    const message = `The folder name \`${name}\` should be a lower-case letter, then letters, digits and hyphens.`;
    yield finding('folder-charset', { path }, message, remedy);
  }
}

function* fileFindings(folder: Listing): Iterable<Finding> {
  const holds = (name: string): boolean => folder.has(posix.normalize(name)) || hasFolder(folder, name);
  for (const file of folder.settings['required-files'].filter((name) => !holds(name)))
    yield finding(
      'required-file',
      { path: folder.pathOf(file) },
      `\`${file}\` is missing.`,
      howToAdd(folder, file),
    );
  for (const file of folder.settings['forbidden-files'].filter(holds)) {
    const message = `An integration must not hold \`${file}\`.`;
    yield finding('forbidden-file', { path: folder.pathOf(file), line: 1 }, message, 'Rename or remove it.');
  }
  // Beside an actions/ package, an __init__.py causes circular imports.
  if (!folder.has('__init__.py') && !hasFolder(folder, 'actions')) {
    const place = { path: folder.pathOf('__init__.py') };
    yield finding('init-missing', place, '`__init__.py` is missing.', howToAdd(folder, '__init__.py'));
  }
}

function* testFindings(folder: Listing): Iterable<Finding> {
  const place = { path: folder.pathOf('tests') };
  if (!hasFolder(folder, 'tests')) {
    const message = folder.has('tests') ? '`tests` must be a folder.' : 'The `tests/` folder is missing.';
    yield finding(
      'tests-missing',
      place,
      message,
      'It needs `__init__.py`, `conftest.py` and a `test_*.py`.',
    );
    return;
  }
  if (!folder.has('tests/__init__.py'))
    yield finding('tests-init', place, '`tests/__init__.py` is missing.', 'Add it; it may be empty.');
  if (!folder.has('tests/context.py') && !folder.has('tests/conftest.py')) {
    const message = 'There is neither `tests/context.py` nor `tests/conftest.py`.';
    yield finding('tests-setup', place, message, 'Add one that puts the integration on the import path.');
  }
  if (!folder.files.some((file) => /^tests\/test_[^/]*\.py$/.test(file)))
    yield finding('tests-none', place, 'There is no `tests/test_*.py`.', 'Add a test file.');
}

function hasFolder({ files }: Listing, name: string): boolean {
  const prefix = posix.join(name, './');
  return files.some((file) => file.startsWith(prefix));
}

/** A name in the wrong case works on the author's macOS or Windows, and nowhere else. */
export function howToAdd({ files }: Listing, name: string): string {
  const twin = files.find((file) => file.toLowerCase() === name.toLowerCase());
  return twin
    ? `Rename \`${twin}\`: the case of the name matters.`
    : 'Add it, and check that git does not ignore it.';
}
