import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { configOf, entryPointOf, isFault } from '../config.js';
import type { Integration } from '../integration.js';
import { productFilesOf } from '../python/files.js';
import { requirementsOf } from '../requirements.js';
import { CONFIG_RULES, configFindings } from './config-fields.js';
import { ICON_RULES, iconFindings, readIcon } from './icon.js';
import { LAYOUT_RULES, layoutFindings } from './layout.js';
import { initFindings, PYTHON_RULES, sdkUseFindings } from './python.js';
import { SCOPE_RULES, scopeFindings } from './scopes.js';
import { requirementFindings, SDK_PIN_RULES } from './sdk-pin.js';

export const structureCheck = defineCheck({
  kind: 'integration_structure',
  label: 'Structure',
  description:
    'The folder has the files, the icon, the `config.json`, the SDK pin and the tests that an integration needs.',
  level: 'block',
  rules: {
    ...LAYOUT_RULES,
    ...ICON_RULES,
    ...CONFIG_RULES,
    ...SCOPE_RULES,
    ...SDK_PIN_RULES,
    ...PYTHON_RULES,
  },

  async gather(folder: Integration) {
    const [icon, config, requirements, files] = await Promise.all([
      readIcon(folder),
      configOf(folder),
      requirementsOf(folder),
      productFilesOf(folder),
    ]);
    return { folder, icon, config, requirements, files };
  },

  judge: ({ folder, icon, config, requirements, files }) =>
    outcomeOfFindings(
      [
        ...layoutFindings(folder),
        ...iconFindings(icon, folder),
        ...(config ? configFindings(config, folder) : []),
        ...(config && !isFault(config)
          ? [...scopeFindings(config), ...sdkUseFindings(files, entryPointOf(config))]
          : []),
        ...initFindings(files),
        ...(requirements ? requirementFindings(requirements, folder.settings.sdk) : []),
      ],
      'Everything is in place.',
    ),
});
