export const LICENSE_RULES: Record<string, string> = {
  'license-missing': 'The package declares no licence, so nobody has the right to use it.',
  'license-not-allowed':
    'The licence is proprietary, restricts use, or is not among those that the policy allows.',
  'license-denied': "The licence is on the policy's `licenses.deny` list.",
  'license-unidentified': 'The package declares terms that match no known licence. A person must read them.',
  'license-not-known':
    'deps.dev has found no licence for this version, which does not mean that there is none.',
  'license-contradiction': 'The licence fields of the package disagree, so it is unclear which terms apply.',
  'license-changed': 'The licence is allowed, but is not the one that the old version had.',
};
