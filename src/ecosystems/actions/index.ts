import type { Listing } from '../common/listing.js';
import { DEFINITION_CHECK, REF_CHECK } from './checks.js';

export const listing: Listing = {
  name: 'actions',
  purlType: 'githubactions',
  aliases: ['github-actions', 'github', 'action'],
  nameOfPurl: (path) => path.split('/').slice(0, 2).join('/'),
  checks: [REF_CHECK, DEFINITION_CHECK],
  formats: [
    { tracks: /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/, load: () => import('./reader.js') },
  ],
  usualNames: ['action.yml'],
  load: () => import('./ecosystem.js'),
};
