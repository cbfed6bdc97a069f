import type { Finding, Severity } from '../../../core/model.js';
import type { Mention } from './model.js';

export const CHANGE_RULES = {
  'unreadable-file': 'A changed file cannot be read, so the dependencies in it were not checked.',
  'unreadable-line': 'A changed line cannot be read, so the dependency on it was not checked.',
  'invalid-version': 'The version is not valid in its ecosystem.',
  downgrade: 'The new version is older than the one that it replaces. The description should say why.',
  'versions-disagree': 'Files of the repository pin the package at different versions.',
  'lock-out-of-date': 'The lock file holds no version that the manifest allows.',
  'direct-source': 'The dependency comes from a URL, a repository or a path, so nothing is known about it.',
  'index-option': 'A new setting lets packages come from another place than the registry that was asked.',
  patched:
    'The repository newly patches the package, so the code that is installed is not what was published.',
  'private-build':
    'The version has a label that the public registry never carries, so it comes from elsewhere.',
  'digest-changed': 'A digest changed while the version did not. A published file never changes.',
  'digest-dropped': 'An entry lost its digests, so the installer would accept any file.',
  'digest-not-published': "A digest in the repository is not the registry's for that file.",
  'address-other-package': 'The download address is that of another package or version than the entry names.',
  'address-moved': 'The download address is on a host that the repository did not use for it before.',
  'too-many-changes': 'The change holds more packages than one run checks. The rest were not looked at.',
};

export type ChangeRule = keyof typeof CHANGE_RULES;

export const CHANGE_GISTS: Record<ChangeRule, string> = {
  'unreadable-file': 'could not be read',
  'unreadable-line': 'has a line that could not be read',
  'invalid-version': 'is not a valid version',
  downgrade: 'is a downgrade',
  'versions-disagree': 'is pinned at another version elsewhere',
  'lock-out-of-date': 'is not what the lock file holds',
  'direct-source': 'comes from outside the registry, and was not checked',
  'index-option': 'changes where packages come from',
  patched: 'is changed by a patch',
  'private-build': 'is a build that the registry does not carry',
  'digest-changed': 'has another digest in the lock file, at the same version',
  'digest-dropped': 'lost its digest',
  'digest-not-published': "has a digest that is not the registry's",
  'address-other-package': "is locked to another package's download",
  'address-moved': 'is downloaded from another place than before',
  'too-many-changes': 'were not looked at',
};

export function findingOn(
  { file, line }: Pick<Mention, 'file'> & { line?: number },
  severity: Severity,
  rule: ChangeRule,
  message: string,
  remedy?: string,
): Finding {
  return { rule, severity, message, gist: CHANGE_GISTS[rule], path: file.path, line, remedy };
}
