import { posix } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import { NotApplicable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { isText } from '../../../core/text.js';
import { type Listing, tenantPath } from '../files.js';
import { at, type DataFile, error, isSet, type Place, shown, SYNTAX_RULE } from '../findings.js';
import type { Tenant } from '../tenant.js';
import { groupFindings } from './groups.js';

const DEFINITION = 'config/files-access-definition.yaml';
const DOWNLOADS = 'assets/files';

interface Downloads {
  listing: Listing;
  types: string[];
}

export const fileAccess = defineCheck({
  kind: 'file_access',
  label: 'File access definition',
  description: 'Each download exists, is of an allowed type, and says who may fetch it.',
  level: 'block',
  rules: {
    ...SYNTAX_RULE,
    'file-access-root': 'The file access definition is not a list.',
    'file-path': '`filePath` is not set, or names no file under `assets/files/`.',
    'file-type': "A download's extension is not among the policy's `file-types`.",
    'file-space': '`filePath` holds a space.',
    'file-access-level': '`access` is neither `public` nor `private`.',
    'file-groups': 'A private file has no `groups`, or a group has a bad name.',
  },
  async gather(tenant: Tenant) {
    const files = await tenant.files();
    const file = await files.data(DEFINITION);
    if (!file) throw new NotApplicable(`There is no ${DEFINITION}.`);
    const types = tenant.settings['file-types'].map((type) => type.replace(/^\./, '').toLowerCase());
    return { file, downloads: { listing: files.listing, types } };
  },
  judge: ({ file: { content, fault }, downloads }) =>
    outcomeOfFindings(fault ? [fault] : [...entryFindings(content, downloads)], 'The definition is valid.'),
});

function* entryFindings(file: DataFile, downloads: Downloads): Generator<Finding> {
  if (!Array.isArray(file.value)) {
    const message = `The file must be a list of entries, but is ${shown(file.value)}.`;
    yield error('file-access-root', at(file), message, 'Add an entry, or delete the file.');
    return;
  }
  for (const [index, entry] of file.value.entries()) {
    if (!isRecord(entry)) {
      const message = `An entry must be a mapping with \`filePath\`, but is ${shown(entry)}.`;
      yield error('file-path', at(file, index), message);
      continue;
    }
    yield* pathFindings(entry.filePath, at(file, index, 'filePath'), downloads);
    if (entry.access !== 'public' && entry.access !== 'private') {
      const message = `\`access\` must be \`public\` or \`private\`, but is ${shown(entry.access)}.`;
      yield error('file-access-level', at(file, index, 'access'), message);
    }
    if (entry.access === 'private' || isSet(entry.groups))
      yield* groupFindings('file-groups', file, [index, 'groups'], entry.groups);
  }
}

function* pathFindings(written: unknown, place: Place, { listing, types }: Downloads): Generator<Finding> {
  if (!isText(written)) {
    yield error('file-path', place, `\`filePath\` must be a path, but is ${shown(written)}.`);
    return;
  }
  if (tenantPath(written, DOWNLOADS)?.startsWith(`${DOWNLOADS}/`) === false)
    yield error('file-path', place, `${shown(written)} leads out of \`${DOWNLOADS}/\`.`);
  else yield* listing.missing('file-path', place, written, DOWNLOADS);
  if (!types.some((type) => written.toLowerCase().endsWith(`.${type}`))) {
    const message = `${shown(posix.basename(written))} is not of a type that the portal serves.`;
    yield error('file-type', place, message, `Use one of: ${types.join(', ')}.`);
  }
  if (/\s/.test(written))
    yield error('file-space', place, `${shown(written)} holds a space.`, 'Rename the file.');
}
