import type { Finding } from '../../../core/model.js';
import { decodeText } from '../../../files/decode.js';
import { isPage, type Read, type TenantFiles } from '../files.js';
import { error, SYNTAX_RULE } from '../findings.js';
import { MAX_PAGE_BYTES } from '../limits.js';

export const PAGE_FILE_RULES = {
  ...SYNTAX_RULE,
  'docs-file-type': 'A file under `docs/` or `recipes/` is not a `.md` or `.mdx` page, nor a `config.yaml`.',
};

/** A file under `docs/` or `recipes/`: its text, or why it is not a page that can be read. */
export type Page = Read<string> & {
  /** From the tenant's folder. */
  path: string;
  /** From the repository's root. */
  reported: string;
};

export async function readPages(files: TenantFiles): Promise<Page[]> {
  const paths = ['docs', 'recipes']
    .flatMap((folder) => files.listing.under(folder))
    .filter((path) => !path.endsWith('/config.yaml'));
  await files.prefetch(paths.filter(isPage));
  const pages: Page[] = [];
  for (const path of paths) {
    const names = { path, reported: files.listing.reported(path) };
    const { content, fault } = isPage(path)
      ? await files.bytes(path, MAX_PAGE_BYTES)
      : { fault: notAPage(names.reported) };
    pages.push(content ? { ...names, content: decodeText(content) } : { ...names, fault });
  }
  return pages;
}

function notAPage(path: string): Finding {
  const message = 'Only `.md` and `.mdx` pages belong in this folder.';
  return error('docs-file-type', { path, line: 1 }, message, 'Rename it, or move it to `assets/`.');
}
