import type { Finding } from '../../../core/model.js';
import { describeFault } from '../config.js';
import { findSdk, type Requirements } from '../requirements.js';
import { ruleSet } from '../rules.js';
import { compareVersions, parseVersion } from '../semver.js';
import type { Settings } from '../settings.js';

const { descriptions, finding } = ruleSet({
  'requirements-invalid': [
    'error',
    'pip cannot read a line of `requirements.txt`, or of a file that it includes.',
  ],
  'sdk-missing': ['error', '`requirements.txt` does not ask for the SDK.'],
  'sdk-unpinned': ['warning', 'The SDK is not pinned with `~=` or `==` to x.y or x.y.z.'],
  'sdk-deprecated': ['warning', "The SDK is pinned below its major version's floor."],
  'sdk-unknown-major': ['warning', 'The SDK is pinned to a major version that the policy has no floor for.'],
});
export const SDK_PIN_RULES = descriptions;

export function requirementFindings(requirements: Requirements, sdk: Settings['sdk']): Finding[] {
  const faults = requirements.faults.map((fault) =>
    finding('requirements-invalid', fault, describeFault(fault)),
  );
  return [...faults, ...pinFindings(requirements, sdk)];
}

function pinFindings(requirements: Requirements, { name, floors: written }: Settings['sdk']): Finding[] {
  const floors = written.map(parseVersion).filter((floor) => floor !== undefined);
  const newest = `\`${name}~=${floors.toSorted(compareVersions).at(-1)?.join('.')}\``;
  const sdk = findSdk(requirements, name);
  if (!sdk) {
    const place = { path: requirements.path, line: 1 };
    return [
      finding('sdk-missing', place, `\`requirements.txt\` does not ask for \`${name}\`.`, `Add ${newest}.`),
    ];
  }
  if (!sdk.pin)
    return [finding('sdk-unpinned', sdk.place, "The SDK's version is not pinned.", `Write ${newest}.`)];
  const { operator, version } = sdk.pin;
  const floor = floors.find(([major]) => major === version[0]);
  if (!floor)
    return [
      finding(
        'sdk-unknown-major',
        sdk.place,
        `SDK ${version[0]}.x is not a known major version.`,
        `Write ${newest}.`,
      ),
    ];
  if (compareVersions(version, floor) >= 0) return [];
  const remedy = `Upgrade to \`${name}${operator}${floor.join('.')}\` or later.`;
  return [finding('sdk-deprecated', sdk.place, `SDK ${version.join('.')} is deprecated.`, remedy)];
}
