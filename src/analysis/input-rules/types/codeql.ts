import { isRelativePath } from './files.js';
import { inAnyCase, listOf, matches, oneOf, type ValueType } from './value-type.js';

const SUITES = ['security-extended', 'security-and-quality', 'code-scanning', 'default'];
const isPack = matches(/^\w[\w./-]*(?:@[\^~]?[\w.+-]+)?$/);

export const CODEQL_TYPES = {
  codeql_language: inAnyCase(
    oneOf(
      'javascript',
      'typescript',
      'python',
      'java',
      'csharp',
      'c',
      'cpp',
      'go',
      'ruby',
      'swift',
      'kotlin',
      'actions',
      'javascript-typescript',
      'java-kotlin',
      'c-cpp',
    ),
  ),
  codeql_queries: listOf({
    expected: `one of ${SUITES.join(', ')}, or a relative path to queries`,
    // A bare word that names no suite is a typing error, not a path. A leading `+` adds to the config's list.
    accepts: (value) =>
      SUITES.includes(value.replace(/^\+/, '').toLowerCase()) ||
      (isRelativePath(value) && /\/|\.qls?$/.test(value)),
    examples: ['security-extended', '../outside.ql'],
  }),
  codeql_packs: listOf({
    expected: 'a pack as `name` or `name@version`',
    accepts: (value) => isPack(value.replace(/^\+/, '')) && !value.includes('..'),
    examples: ['acme/queries@1.2.3', 'two words'],
  }),
  codeql_build_mode: inAnyCase(oneOf('none', 'manual', 'autobuild')),
  codeql_config: {
    expected: 'YAML without tags that run code, such as `!!python/`',
    accepts: (value) => !/(?:!|tag:yaml\.org,2002:)(?:python|ruby|perl|js|java|php)\//i.test(value),
    examples: ['name: custom', 'name: !!python/object:os.system'],
    multiline: true,
  },
  category_format: {
    expected: 'a category that starts with `/`, such as `/language:go`',
    accepts: matches(/^\/[\w:/-]+$/),
    examples: ['/language:go', 'language:go'],
  },
} satisfies Record<string, ValueType>;
