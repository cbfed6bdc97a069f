import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'rubygems',
  purlType: 'gem',
  aliases: ['bundler', 'ruby'],
  formats: [
    { tracks: /(^|[/.])(gemfile(_\w+)?\.lock|gems\.locked)$/, load: () => import('./lock.js') },
    { tracks: /(^|[/.])(gemfile|gems\.rb)$|[^/]\.gemspec$/, load: () => import('./gemfile.js') },
  ],
  usualNames: ['Gemfile', 'Gemfile.lock'],
  load: () => import('./ecosystem.js'),
};
