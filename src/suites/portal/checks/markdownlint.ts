import type { Configuration } from 'markdownlint';
import { NotApplicable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import { findingsOfPages } from '../pages/each-page.js';
import { LINT_RULES } from '../pages/lint-rules.js';
import { PAGE_FILE_RULES } from '../pages/read.js';
import type { Tenant } from '../tenant.js';
import { lintInParts } from '../pages/table-parts.js';

/** What the portal turns off, and the rules that are newer than its markdownlint. */
const OFF = [3, 9, 10, 12, 13, 24, 27, 28, 30, 33, 34, 37, 38, 39, 41, 58, 59, 60];
const PORTAL_CONFIG = Object.fromEntries(
  OFF.map((number) => [`MD${String(number).padStart(3, '0')}`, false]),
);

export const markdownlint = defineCheck({
  kind: 'markdownlint',
  label: 'markdownlint',
  description: "The pages in docs/ follow markdownlint's rules, apart from those that the portal turns off.",
  level: 'block',
  rules: {
    ...PAGE_FILE_RULES,
    ...Object.fromEntries(
      Object.entries(LINT_RULES).map(([id, name]) => [
        `markdownlint/${id}`,
        `markdownlint's rule \`${name}\`${id in PORTAL_CONFIG ? ', off by default' : ''}.`,
      ]),
    ),
  },
  async gather(tenant: Tenant) {
    const pages = (await tenant.pages()).filter(({ path }) => path.startsWith('docs/'));
    if (pages.length === 0) throw new NotApplicable('There is no page in docs/.');
    const { lint } = await import('markdownlint/sync');
    return { pages, lint, settings: tenant.settings.markdownlint, log: tenant.context.log };
  },
  judge({ pages, lint, settings: { severity, rules }, log }) {
    // A later key wins, so the policy's must come last even when it repeats one of the portal's.
    const kept = Object.entries(PORTAL_CONFIG).filter(([id]) => !(id in rules));
    const config = { ...Object.fromEntries(kept), ...rules } as Configuration;
    const findings = findingsOfPages(pages, { label: 'markdownlint', log }, (text, { reported }) =>
      lintInParts(text, (part) => lint({ strings: { part }, config }).part ?? []).map((fault): Finding => ({
        rule: `markdownlint/${fault.ruleNames[0]}`,
        severity,
        message: `${fault.ruleDescription}${fault.errorDetail ? ` (${fault.errorDetail})` : ''}.`,
        path: reported,
        line: fault.lineNumber,
        column: fault.errorRange?.[0],
        snippet: fault.errorContext ?? undefined,
      })),
    );
    return outcomeOfFindings(findings, `No fault in ${plural(pages.length, 'page')}.`);
  },
});
