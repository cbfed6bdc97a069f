import type { LanguageName, LanguageScanner } from './model.js';

export interface Language {
  /** Paths of the files that hold code, or say what code runs. */
  source: RegExp;
  /** The `#!` line of a script in the language. */
  shebang: RegExp;
  /** The largest source file that is read, where it is not that of `LIMITS`. */
  fileBytes?: number;
  load(): Promise<LanguageScanner>;
}

export const LANGUAGES: Record<LanguageName, Language> = {
  python: {
    source: /\.(py|pyw|pth)$|^(setup\.cfg|pyproject\.toml)$/i,
    shebang: /^#!.*python/,
    load: async () => (await import('./python/index.js')).scanPython,
  },
  javascript: {
    source: /\.[cm]?js$|^package\.json$/i,
    shebang: /^#!.*\bnode\b/,
    // TypeScript's compiler is one file of 9 MB.
    fileBytes: 12 * 1024 * 1024,
    load: async () => (await import('./javascript/index.js')).scanJavaScript,
  },
};
