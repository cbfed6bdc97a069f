import { isRecord, unique } from '../core/collections.js';
import type { Policy } from '../core/policy.js';
import { RECOMMENDED } from './recommended.js';
import { SUITE_NAMES } from './suites.js';

/** Policy that a repository takes on by name. Its own keys win. */
export const PRESETS = {
  recommended: RECOMMENDED,
  'home-assistant': {
    checks: { async_blocking: 'block' },
    'unfold-checks': true,
    requirements: {
      ecosystems: ['pypi', 'npm'],
      manifests: ['homeassistant/components/*/manifest.json', '**/custom_components/*/manifest.json'],
      'host-paths': ['secrets.yaml', '.storage/', 'hass.auth'],
    },
  },
} as const;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

/** The policy that a file's keys, already validated, make when laid over a preset. */
export function withPreset(written: Record<string, unknown>, preset: PresetName | undefined): Policy {
  const keys = overlay(preset && PRESETS[preset], written) as Record<string, unknown>;
  return {
    preset,
    suites: keys.suites as Policy['suites'],
    checks: (keys.checks ?? {}) as Policy['checks'],
    rules: keys.rules as Policy['rules'],
    onlyNew: keys['only-new'] as Policy['onlyNew'],
    unfinished: keys.unfinished as Policy['unfinished'],
    unfoldChecks: keys['unfold-checks'] as Policy['unfoldChecks'],
    waivers: (keys.waivers ?? []) as Policy['waivers'],
    sections: Object.fromEntries(SUITE_NAMES.map((name) => [name, keys[name]])),
  };
}

function overlay(base: unknown, own: unknown): unknown {
  if (!isRecord(own)) return own ?? base;
  const under = isRecord(base) ? base : {};
  return Object.fromEntries(
    unique([...Object.keys(under), ...Object.keys(own)]).map((key) => [key, overlay(under[key], own[key])]),
  );
}
