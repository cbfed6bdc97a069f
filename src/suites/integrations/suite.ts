import { posix } from 'node:path';
import type { RunContext } from '../../core/context.js';
import { UsageError } from '../../core/errors.js';
import { settingsOf, type Suite } from '../../core/suite.js';
import { advisoriesCheck } from './advisories/check.js';
import { fetchCheck } from './code/fetch.js';
import { lintCheck } from './code/lint.js';
import { securityCheck } from './code/security.js';
import { entryPointOf, isFault, readConfig } from './config.js';
import { findIntegrations, locateIntegrations, locationAtBase } from './discover.js';
import { readmeCheck } from './git/readme.js';
import { versionCheck } from './git/version.js';
import { importsCheck } from './imports/check.js';
import { type Integration, type IntegrationOptions, openIntegration } from './integration.js';
import { namesCheck } from './run/names.js';
import { unitTestsCheck } from './run/unit-tests.js';
import { type Settings, settingsSchema } from './settings.js';
import { structureCheck } from './structure/check.js';
import { syncCheck } from './sync/check.js';

const NAME = 'integrations';

export const suite: Suite<Integration, IntegrationOptions> = {
  name: NAME,
  title: 'Integrations',
  noun: 'integration',
  settings: settingsSchema,
  definitionOf: (name) => (name.endsWith('.py') ? name : posix.join(name, 'config.json')),
  checks: [
    structureCheck,
    lintCheck,
    securityCheck,
    importsCheck,
    namesCheck,
    advisoriesCheck,
    syncCheck,
    fetchCheck,
    unitTestsCheck,
    readmeCheck,
    versionCheck,
  ],

  // Many repositories have a folder of Python with a config.json; few have one that names an entry point and actions.
  async applies(context) {
    const folders = await findIntegrations({ ...context, change: undefined, settings: settingsFor(context) });
    for (const { base, tree } of folders.filter(({ files }) => files.includes('config.json'))) {
      const config = readConfig(await tree.read(posix.join(base, 'config.json')), base);
      if (!isFault(config) && entryPointOf(config)?.endsWith('.py') && 'actions' in config.data) return true;
    }
    return false;
  },

  async discover(context, options = {}) {
    const settings = settingsFor(context, options);
    const source = { ...context, ...options.source, settings };
    const locations = options.paths?.length
      ? await locateIntegrations(options.paths, source)
      : await findIntegrations(source);
    if (locations.length === 0 && !source.change)
      throw new UsageError(
        `No folder in ${posix.join(source.workspace, settings.root)} holds a config.json or a Python file. Name the integration's folder, or set integrations.root in the policy.`,
      );
    return locations.map((location) => ({
      name: posix.join(location.path, location.focus ?? ''),
      open: () => openIntegration(location, { context, settings, options }),
      async openAtBase() {
        const before = await locationAtBase(location);
        // The base's code is read, never run.
        const passive = { ...options, runTests: false, verifyNames: false };
        return before && openIntegration(before, { context, settings, options: passive });
      },
    }));
  },
};

function settingsFor(context: RunContext, { root, pythonVersion }: IntegrationOptions = {}): Settings {
  const settings = settingsOf(context.policy, NAME, settingsSchema);
  return {
    ...settings,
    root: root ?? settings.root,
    'python-version': pythonVersion ?? settings['python-version'],
  };
}
