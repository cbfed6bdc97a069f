import type { Format, Listing } from '../common/listing.js';

const REQUIREMENTS_TEXT: Format = {
  tracks: /(^|\/)(requirements[^/]*|[^/]*requirements|[^/]*constraints[^/]*|requirements\/.*)\.txt$/,
  accepts: /./,
  includesFiles: true,
  load: () => import('./readers/requirements-text.js'),
};

export const listing: Listing = {
  name: 'pypi',
  purlType: 'pypi',
  formats: [
    { tracks: /(^|\/)pylock\.([^/]+\.)?toml$/, load: () => import('./readers/pylock.js') },
    {
      tracks: /(^|\/)pyproject\.toml$/,
      accepts: /\.toml$/,
      includesFiles: true,
      load: () => import('./readers/pyproject.js'),
    },
    { tracks: /(^|\/)uv\.lock$/, accepts: /\.py\.lock$/, load: () => import('./readers/uv-lock.js') },
    { tracks: /(^|\/)poetry\.lock$/, load: () => import('./readers/poetry-lock.js') },
    {
      accepts: /(^|\/)manifest\.json$/,
      readsManifests: true,
      load: () => import('./readers/home-assistant.js'),
    },
    REQUIREMENTS_TEXT,
  ],
  usualNames: [
    'requirements.txt',
    'constraints.txt',
    'pyproject.toml',
    'uv.lock',
    'poetry.lock',
    'pylock.toml',
  ],
  included: { format: REQUIREMENTS_TEXT, names: /\.(txt|in|pip)$/ },
  load: () => import('./ecosystem.js'),
};
