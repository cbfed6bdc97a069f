import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'maven',
  purlType: 'maven',
  aliases: ['gradle'],
  nameOfPurl: (path) => path.replace('/', ':'),
  formats: [
    { tracks: /(^|\/)(pom\.xml|\.mvn\/extensions\.xml)$/, load: () => import('./pom.js') },
    { tracks: /\.versions\.toml$/, load: () => import('./gradle-catalog.js') },
    {
      tracks: /(^|\/)([\w-]*gradle\.lockfile|dependency-locks\/[^/]+\.lockfile)$/,
      load: () => import('./gradle-lock.js'),
    },
    { tracks: /[^/]\.gradle(\.kts)?$/, load: () => import('./gradle-script.js') },
  ],
  usualNames: ['pom.xml', 'build.gradle', 'build.gradle.kts', 'gradle.lockfile'],
  consults: /(^|\/)gradle\.properties$/,
  load: () => import('./ecosystem.js'),
};
