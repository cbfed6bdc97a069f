import type { LanguageName, LanguageScanner } from './model.js';

export interface Language {
  /** Paths of the files that hold code, or say what code runs. */
  source: RegExp;
  /** The `#!` line of a script in the language. */
  shebang: RegExp;
  /** The largest source file that is read, where it is not that of `LIMITS`. */
  fileBytes?: number;
  /** A release is a whole repository, whose links and binaries matter only if they are run. */
  isRepository?: boolean;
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
  rust: {
    source: /\.rs$|^Cargo\.toml$/,
    shebang: /^$/,
    load: async () => (await import('./rust.js')).scanRust,
  },
  action: {
    source: /\.([cm]?js|sh|bash)$|(^|\/)action\.ya?ml$|^\.github\/workflows\/[^/]+\.ya?ml$/i,
    shebang: /^#!.*\b(node|(ba)?sh)\b/,
    fileBytes: 12 * 1024 * 1024,
    isRepository: true,
    load: async () => (await import('./action.js')).scanAction,
  },
};
