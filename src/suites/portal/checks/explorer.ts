import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { isText, nearest } from '../../../core/text.js';
import type { KeyPath } from '../../../syntax/positions.js';
import { isPage, type Listing, tenantPath } from '../files.js';
import { at, type DataFile, error, isSet, type Place, shown } from '../findings.js';
import type { BranchLink } from './branch-links.js';

export const EXPLORER_RULES = {
  'explorer-title':
    'An explorer definition is not a list of items with `sections`, or a section has no `title`.',
  'explorer-link-type': "A section's `link` is empty, or is not a `.md` or `.mdx` page.",
  'explorer-link-key': 'A section has a misspelt `link` key, such as `links`, so it leads nowhere.',
  'explorer-link-missing': "A section's `link` names no file of the tenant.",
  'explorer-branch-link': 'A link with `?branch=` names no file on that branch, or could not be looked up.',
};

/** The faults of an explorer definition, and the links that only GitHub can confirm. */
export function readExplorer(
  file: DataFile,
  listing: Listing,
): { findings: Finding[]; branchLinks: BranchLink[] } {
  const findings: Finding[] = [];
  const branchLinks: BranchLink[] = [];
  const misshapen = (keys: KeyPath, wanted: string, found: unknown): void =>
    void findings.push(error('explorer-title', at(file, ...keys), `${wanted}, but is ${shown(found)}.`));

  function visitLink(link: unknown, place: Place): void {
    const [page = '', query] = typeof link === 'string' ? link.split('?') : [];
    const branch = new URLSearchParams(query).get('branch');
    const path = tenantPath(page);
    if (!isPage(page) || (query !== undefined && !branch)) {
      const message = `\`link\` must be the path of a \`.md\` or \`.mdx\` page, but is ${shown(link)}.`;
      findings.push(error('explorer-link-type', place, message));
    } else if (branch && path) branchLinks.push({ path, branch, place });
    else findings.push(...listing.missing('explorer-link-missing', place, page));
  }

  function visitSections(sections: unknown, parent: KeyPath): void {
    if (!Array.isArray(sections)) return misshapen(parent, '`sections` must be a list', sections);
    sections.forEach((section: unknown, index) => {
      const keys = [...parent, index];
      if (!isRecord(section)) return misshapen(keys, 'A section must be a mapping with a `title`', section);
      // YAML reads a title such as 2024 as a number, which the portal shows all the same.
      if (!isText(section.title) && typeof section.title !== 'number')
        misshapen([...keys, 'title'], "A section's `title` must be text", section.title);
      if (Object.hasOwn(section, 'link')) visitLink(section.link, at(file, ...keys, 'link'));
      else {
        const typed = nearest('link', Object.keys(section), 1);
        const message = `The portal does not read ${shown(typed)}, so this section leads nowhere.`;
        if (typed)
          findings.push(error('explorer-link-key', at(file, ...keys, typed), message, 'Write `link`.'));
      }
      if (isSet(section.sections)) visitSections(section.sections, [...keys, 'sections']);
    });
  }

  if (!Array.isArray(file.value))
    misshapen([], 'The file must be a list of items with `sections`', file.value);
  else {
    file.value.forEach((item: unknown, index) => {
      if (isRecord(item)) visitSections(item.sections, [index, 'sections']);
      else misshapen([index], 'An item must be a mapping with `sections`', item);
    });
  }
  return { findings, branchLinks };
}
