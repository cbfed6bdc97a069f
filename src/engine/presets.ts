/** Policy that a repository takes on by name. Its own keys win. */
export const PRESETS = {
  'home-assistant': {
    checks: { async_blocking: 'block' },
    requirements: {
      manifests: ['homeassistant/components/*/manifest.json', '**/custom_components/*/manifest.json'],
      'host-paths': ['secrets.yaml', '.storage/', 'hass.auth'],
    },
  },
} as const;
