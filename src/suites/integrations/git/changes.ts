import { posix } from 'node:path';
import type { Change, ChangedFile } from '../../../core/context.js';
import { NotApplicable } from '../../../core/errors.js';
import type { Integration } from '../integration.js';

/** A changed file of one integration. */
export interface Edit {
  /** Its path from the folder. */
  file: string;
  /** Its path in the repository, at the head and at the base. Undefined where it does not exist. */
  after?: string;
  before?: string;
}

export function changeOf({ change }: Integration): Change {
  if (!change) throw new NotApplicable('There is no base to compare with.');
  return change;
}

/** What the change does within the folder. A file that was moved out of it counts as removed. */
export async function editsOf(integration: Integration): Promise<Edit[]> {
  const within = (path: string): string | undefined => {
    const file = posix.relative(`/${integration.base}`, `/${path}`);
    return file.startsWith('../') ? undefined : file;
  };
  const editOf = ({ path, status, previousPath = path }: ChangedFile): Edit[] => {
    const file = within(path);
    if (file === undefined)
      return [within(previousPath) ?? []].flat().map((gone) => ({ file: gone, before: previousPath }));
    return [
      {
        file,
        after: status === 'removed' ? undefined : path,
        before: status === 'added' ? undefined : previousPath,
      },
    ];
  };
  return (await changeOf(integration).files()).flatMap(editOf);
}
