import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { isPage, type Listing } from '../files.js';
import { error, shown } from '../findings.js';
import type { Tenant } from '../tenant.js';

export const releaseNotes = defineCheck({
  kind: 'release_notes',
  label: 'Release notes',
  description: 'The tenant has a folder of release notes.',
  level: 'block',
  rules: {
    'release-notes-missing': 'No folder under `docs/` has a name like `release-notes`.',
    'release-notes-empty': 'The folder of release notes holds no `.md` or `.mdx` page.',
  },
  gather: async (tenant: Tenant) => (await tenant.files()).listing,
  judge: (listing) => outcomeOfFindings(findingsOf(listing), 'There are release notes.'),
});

function folderOf(path: string): string | undefined {
  const folders = path.split('/').slice(0, -1);
  const index = folders.findIndex((name) => /release.*note/i.test(name));
  return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}

function findingsOf(listing: Listing): Finding[] {
  const notes = listing.under('docs').filter(folderOf);
  if (notes.some(isPage)) return [];
  if (notes[0] === undefined) {
    const message = 'No folder under `docs/` holds release notes.';
    return [error('release-notes-missing', {}, message, 'Add a page in `docs/release-notes/`.')];
  }
  const message = `${shown(folderOf(notes[0]))} holds no \`.md\` or \`.mdx\` page.`;
  return [error('release-notes-empty', { path: listing.reported(notes[0]) }, message, 'Add one.')];
}
