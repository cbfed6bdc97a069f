import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'composer',
  purlType: 'composer',
  aliases: ['packagist'],
  formats: [
    { tracks: /(^|\/)composer\.json$/, load: () => import('./manifest.js') },
    { tracks: /(^|\/)composer\.lock$/, load: () => import('./lock.js') },
  ],
  usualNames: ['composer.json', 'composer.lock'],
  load: () => import('./ecosystem.js'),
};
