import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'go',
  purlType: 'golang',
  aliases: ['gomod'],
  formats: [{ tracks: /(^|\/)go\.(mod|work)$/, load: () => import('./reader.js') }],
  usualNames: ['go.mod'],
  consults: /(^|\/)go\.(work\.)?sum$/,
  load: () => import('./ecosystem.js'),
};
