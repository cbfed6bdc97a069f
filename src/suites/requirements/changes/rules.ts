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

export function findingOn(
  { file, line }: Pick<Mention, 'file'> & { line?: number },
  severity: Severity,
  rule: ChangeRule,
  message: string,
  remedy?: string,
): Finding {
  return { rule, severity, message, path: file.path, line, remedy };
}
