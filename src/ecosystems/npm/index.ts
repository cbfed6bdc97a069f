import type { Listing } from '../common/listing.js';
import { knowingJsr } from './jsr.js';

export const listing: Listing = {
  name: 'npm',
  purlType: 'npm',
  claims: /^@/,
  formats: [
    { tracks: /(^|\/)package\.json$/, load: () => import('./readers/package-json.js').then(knowingJsr) },
    {
      tracks: /(^|\/)(package-lock|npm-shrinkwrap)\.json$/,
      load: () => import('./readers/package-lock.js').then(knowingJsr),
    },
    { tracks: /(^|\/)pnpm-lock\.yaml$/, load: () => import('./readers/pnpm-lock.js').then(knowingJsr) },
    { tracks: /(^|\/)yarn\.lock$/, load: () => import('./readers/yarn-lock.js').then(knowingJsr) },
    { tracks: /(^|\/)bun\.lock$/, load: () => import('./readers/bun-lock.js').then(knowingJsr) },
    {
      tracks: /(^|\/)(pnpm-workspace\.yaml|\.yarnrc\.yml)$/,
      isSettings: true,
      load: () => import('./readers/workspace.js'),
    },
    {
      tracks: /(^|\/)(\.npmrc|\.yarnrc|\.?bunfig\.toml)$/,
      isSettings: true,
      load: () => import('./readers/registry-settings.js'),
    },
    {
      tracks: /(^|\/)patches\/[^/]+\+\d+\.\d+\.\d+[^/]*\.patch$/,
      load: () => import('./readers/patches.js'),
    },
  ],
  consults: /\.(patch|diff)$/,
  usualNames: ['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
  load: () => import('./ecosystem.js'),
};
