import type { EcosystemName } from '../readers/manifest.js';
import type { LanguageScanner } from './model.js';

export interface Language {
  /** Paths of the files that hold code, or say what code runs. */
  source: RegExp;
  /** The `#!` line of a script in the language. */
  shebang: RegExp;
  load(): Promise<LanguageScanner>;
}

export const LANGUAGES: Record<EcosystemName, Language> = {
  pypi: {
    source: /\.(py|pyw|pth)$|^(setup\.cfg|pyproject\.toml)$/i,
    shebang: /^#!.*python/,
    load: async () => (await import('./python/index.js')).scanPython,
  },
  npm: {
    source: /\.[cm]?js$|^package\.json$/i,
    shebang: /^#!.*\bnode\b/,
    load: async () => (await import('./javascript/index.js')).scanJavaScript,
  },
};
