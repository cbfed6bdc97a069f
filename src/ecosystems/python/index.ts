import type { Format, Listing } from '../common/listing.js';

const REQUIREMENTS_TEXT: Format = {
  tracks:
    /(^|\/)([^/]*(requirements|constraints)[^/]*|requirements\/.*)((?<!\.(cmake|h|md|rst|ya?ml|json))\.in|\.(txt|lock|pip))$/,
  accepts: /./,
  includesFiles: true,
  load: () => import('./readers/requirements-text.js'),
};

export const listing: Listing = {
  name: 'pypi',
  purlType: 'pypi',
  aliases: ['pip', 'python'],
  formats: [
    { tracks: /(^|\/)pylock\.([^/]+\.)?toml$/, load: () => import('./readers/pylock.js') },
    { tracks: /(^|\/)(uv|pdm)\.toml$/, isSettings: true, load: () => import('./readers/pyproject.js') },
    {
      tracks: /(^|\/)(pyproject|hatch)\.toml$/,
      accepts: /\.toml$/,
      includesFiles: true,
      load: () => import('./readers/pyproject.js'),
    },
    { tracks: /(^|\/)uv\.lock$|\.py\.lock$/, load: () => import('./readers/uv-lock.js') },
    { tracks: /(^|\/)poetry\.lock$/, load: () => import('./readers/poetry-lock.js') },
    { tracks: /(^|\/)pdm(\.[^/]+)?\.lock$/, load: () => import('./readers/pdm-lock.js') },
    { tracks: /(^|\/)pipfile$/, load: () => import('./readers/pipfile.js') },
    { tracks: /(^|\/)pipfile\.lock$/, load: () => import('./readers/pipfile-lock.js') },
    { tracks: /(^|\/)setup\.cfg$/, includesFiles: true, load: () => import('./readers/setup-cfg.js') },
    { tracks: /(^|\/)setup\.py$/, load: () => import('./readers/setup-py.js') },
    { tracks: /(^|\/)pip\.(conf|ini)$/, isSettings: true, load: () => import('./readers/pip-conf.js') },
    {
      accepts: /\.py$/,
      sniffs: { path: /\.pyw?$/, text: /^# \/\/\/ script\s*$/m, line: /^[-+]#/m },
      load: () => import('./readers/inline-script.js'),
    },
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
