import { type Fields, fieldsOf, textOf } from '../common/fields.js';
import type { LockedFile } from '../common/manifest.js';

const FORGE_REPOSITORY =
  /^(?:https:\/\/|git@)(?:api\.github\.com\/repos|(?:codeload\.)?github\.com|bitbucket\.org)[/:]([^/]+\/[^/]+?)(?:\.git)?(?:\/|$)/i;

/**
 * Composer's archives have no digest. What vouches for one is its repository and its commit, so those stand for the
 * digest, in the lock file and on Packagist alike.
 */
export function downloadsOf({ source, dist }: Fields): LockedFile[] {
  return [fieldsOf(dist), fieldsOf(source)].flatMap(({ url, reference }, index): LockedFile[] => {
    const address = textOf(url) ?? '';
    // It is the address that is fetched, whatever the reference beside it says.
    const commit = /\b[\da-f]{40}\b/.exec(address)?.[0] ?? textOf(reference);
    const repository = FORGE_REPOSITORY.exec(address)?.[1]?.toLowerCase();
    if (!commit) return address && index === 0 ? [{ url: address, digests: [] }] : [];
    const digests = [`commit:${commit}`, ...(repository ? [`repository:${repository}`] : [])];
    return [{ fileName: repository, url: index === 0 ? address : undefined, digests }];
  });
}
