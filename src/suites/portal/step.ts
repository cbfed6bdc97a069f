import { selection, validatorKinds } from './suite.js';
import type { PortalOptions } from './tenant.js';
import type { SuiteAdapter } from '../../core/step.js';

export const adapter: SuiteAdapter = {
  options(inputs): PortalOptions {
    const only = inputs.get('portal-only');
    return {
      path: inputs.get('portal-path'),
      internal: inputs.flag('portal-internal'),
      ...selection(only === undefined ? undefined : validatorKinds(only), {
        write: inputs.flag('portal-zip') ?? false,
      }),
    };
  },
};
