import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'cargo',
  purlType: 'cargo',
  aliases: ['crates.io', 'crates', 'rust'],
  formats: [
    { tracks: /(^|\/)cargo\.toml$/, load: () => import('./manifest.js') },
    { tracks: /(^|\/)cargo\.lock$/, load: () => import('./lock.js') },
    { tracks: /(^|\/)\.cargo\/config(\.toml)?$/, isSettings: true, load: () => import('./config.js') },
  ],
  usualNames: ['Cargo.toml', 'Cargo.lock'],
  load: () => import('./ecosystem.js'),
};
