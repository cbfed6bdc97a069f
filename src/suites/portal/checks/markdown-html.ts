import { NotApplicable } from '../../../core/errors.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import { fieldsOf } from '../findings.js';
import { findingsOfPages } from '../pages/each-page.js';
import { PAGE_FILE_RULES } from '../pages/read.js';
import { type Site, targetFindings } from '../pages/targets.js';
import type { Tenant } from '../tenant.js';

export const markdownHtml = defineCheck({
  kind: 'markdown_html',
  label: 'Markdown and HTML',
  description: 'Each page compiles as MDX, and its links, images and downloads exist.',
  level: 'block',
  rules: {
    ...PAGE_FILE_RULES,
    'md-github-link': "A link or image is fetched from GitHub, and not from the tenant's `assets/`.",
    'md-asset-missing': 'An image or download is not a file under `assets/`.',
    'md-dead-link': 'A link such as `?path=docs/start.md` names no page of the tenant.',
    'md-dead-relative-link':
      "A link such as `start.md` names no page, from the page's folder or the tenant's.",
    'md-br': 'A line break is written in another way than `<br />`.',
    'md-double-brace': 'Text holds `{{`, which MDX reads as JavaScript.',
    'md-unclosed-tag': 'A tag is not closed in the block that opens it.',
    'md-placeholder': 'Text holds `{name}`, which MDX reads as a variable.',
    'md-code-fence': 'A code fence is never closed, or another opens inside it.',
    'mdx-compile': 'MDX cannot compile the page, for a reason that no other rule names.',
  },
  async gather(tenant: Tenant) {
    const pages = await tenant.pages();
    if (pages.length === 0) throw new NotApplicable('There is no page in docs/ or recipes/.');
    const site: Site = {
      listing: (await tenant.files()).listing,
      product: fieldsOf((await tenant.manifest())?.content?.value).name,
      githubOwners: tenant.settings['github-owners'],
    };
    const { inspectPage } = await import('../pages/inspect.js');
    return { pages, site, inspectPage, log: tenant.context.log };
  },
  judge({ pages, site, inspectPage, log }) {
    const findings = findingsOfPages(pages, { label: 'MDX', log }, (text, { path, reported }) => {
      const { findings, targets } = inspectPage(reported, text);
      return [...findings, ...targets.flatMap((target) => targetFindings(target, path, site))];
    });
    return outcomeOfFindings(findings, `No fault in ${plural(pages.length, 'page')}.`);
  },
});
