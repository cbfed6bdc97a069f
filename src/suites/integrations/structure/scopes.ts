import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { isText, listSome } from '../../../core/text.js';
import { actionsOf, type Config } from '../config.js';
import { ruleSet } from '../rules.js';

const { descriptions, finding } = ruleSet({
  'scope-unused': [
    'warning',
    "No action's name or description mentions what an OAuth scope is for. This is a guess.",
  ],
});
export const SCOPE_RULES = descriptions;

/** Words that name a level of access or a part of signing in, not a resource. */
const GENERIC = new Set(
  `read write readonly readwrite admin manage modify create delete full access offline oauth openid profile
   public basic base auth force user users`.split(/\s+/),
);

export function scopeFindings(config: Config): Finding[] {
  const { auth, name, display_name: displayName } = config.data;
  if (!isRecord(auth) || auth.type !== 'platform' || !Array.isArray(auth.scopes)) return [];
  const actionTexts = [...actionsOf(config)].flatMap(([key, action]) =>
    isRecord(action) ? [key, action.display_name, action.description] : [key],
  );
  const text = [name, displayName, ...actionTexts].filter(isText).join(' ').toLowerCase();
  const suspects = auth.scopes.filter(isText).filter((scope) => {
    const words = resourceWords(scope);
    return words.length > 0 && !words.some((word) => text.includes(stemOf(word)));
  });
  if (suspects.length === 0) return [];
  const listed = listSome(
    suspects.map((scope) => `\`${scope}\``),
    20,
  );
  const message = `No action mentions what ${suspects.length > 1 ? 'these scopes are' : 'this scope is'} for: ${listed}.`;
  const remedy = 'This is a guess from words alone. Remove a scope if no action needs it.';
  return [
    finding('scope-unused', config.at('auth', 'scopes', auth.scopes.indexOf(suspects[0])), message, remedy),
  ];
}

function resourceWords(scope: string): string[] {
  // OpenID Connect's own scope, which asks for the user's address and not for their mail.
  if (scope === 'email') return [];
  const words = scope
    .toLowerCase()
    .replace(/^https?:\/\/[^/]*/, '')
    .split(/[^a-z\d]+/);
  return words.filter((word) => word.length > 3 && !GENERIC.has(word));
}

function stemOf(word: string): string {
  return word.replace(/(?<=.{4})(?:ies|ing|s)$/, '');
}
