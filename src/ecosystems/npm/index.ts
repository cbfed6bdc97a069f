import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'npm',
  purlType: 'npm',
  claims: /^@/,
  formats: [
    { tracks: /(^|\/)package\.json$/, load: () => import('./readers/package-json.js') },
    { tracks: /(^|\/)(package-lock|npm-shrinkwrap)\.json$/, load: () => import('./readers/package-lock.js') },
    { tracks: /(^|\/)pnpm-lock\.yaml$/, load: () => import('./readers/pnpm-lock.js') },
    { tracks: /(^|\/)yarn\.lock$/, load: () => import('./readers/yarn-lock.js') },
  ],
  usualNames: ['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
  load: () => import('./ecosystem.js'),
};
