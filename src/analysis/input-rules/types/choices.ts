import { listOf, matches, oneOf, type ValueType } from './value-type.js';

const isSettings = matches(/^[\w-]+=[\w./:@-]+(?:,[\w-]+=[\w./:@-]+)*$/);

export const CHOICE_TYPES = {
  boolean: {
    expected: 'true or false',
    // Docker takes the settings of an attestation in place of `true`.
    accepts: (value, input) =>
      /^(?:true|false)$/i.test(value) || (['provenance', 'sbom'].includes(input) && isSettings(value)),
    examples: ['true', 'yes'],
  },
  dotnet_quality: oneOf('daily', 'signed', 'validated', 'preview', 'ga'),
  mode_enum: oneOf('check', 'fix'),
  coverage_driver: oneOf('none', 'xdebug', 'xdebug3', 'pcov'),
  language_enum: oneOf('php', 'python', 'go', 'dotnet'),
  framework_mode: oneOf('auto', 'laravel', 'generic'),
  package_manager_enum: oneOf('npm', 'yarn', 'pnpm', 'bun', 'auto'),
  shell_type: oneOf('bash', 'sh'),
  backoff_strategy: oneOf('linear', 'exponential', 'fixed'),
  report_format: oneOf(
    'checkstyle',
    'colored-line-number',
    'compact',
    'github-actions',
    'html',
    'json',
    'junit',
    'junit-xml',
    'line-number',
    'sarif',
    'stylish',
    'tab',
    'teamcity',
    'xml',
  ),
  severity_enum: listOf(oneOf('UNKNOWN', 'LOW', 'MEDIUM', 'HIGH', 'CRITICAL')),
  scanner_list: listOf(oneOf('vuln', 'config', 'secret', 'license')),
  linter_list: listOf({
    expected: 'a name of letters, digits, `-` and `_`',
    accepts: matches(/^[\w-]+$/),
    examples: ['govet', 'go vet'],
  }),
  plugin_list: listOf({
    expected: 'a package name such as `@scope/plugin` or `plugin@^2.1`',
    accepts: matches(/^(?:@[\w.-]+\/)?\w[\w.-]*(?:@[\^~]?[\w.+-]+)?$/),
    examples: ['@acme/plugin', 'my plugin'],
  }),
  php_extensions: listOf({
    expected: 'an extension name such as `mbstring`',
    accepts: matches(/^:?\w[\w .-]*$/),
    examples: ['mbstring', 'intl;id'],
  }),
} satisfies Record<string, ValueType>;
