import type { Listing } from '../common/listing.js';

export const listing: Listing = {
  name: 'nuget',
  purlType: 'nuget',
  formats: [
    {
      tracks: /\.((cs|fs|vb)proj|props|targets)$|(^|\/)packages\.config$/,
      load: () => import('./project.js'),
    },
    { tracks: /(^|\/)(packages\.([^/]+\.)?lock\.json)$/, load: () => import('./lock.js') },
    { tracks: /(^|\/)dotnet-tools\.json$/, load: () => import('./tools.js') },
    { tracks: /(^|\/)nuget\.config$/, isSettings: true, load: () => import('./config.js') },
  ],
  usualNames: ['Directory.Packages.props', 'Directory.Build.props', 'packages.lock.json'],
  load: () => import('./ecosystem.js'),
};
