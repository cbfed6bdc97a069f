import { posix } from 'node:path';
import { ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { error, type Place, shown, warning } from '../findings.js';
import type { Tenant } from '../tenant.js';

/** An explorer link to a page on another branch of the tenant's repository. */
export interface BranchLink {
  path: string;
  branch: string;
  place: Place;
}

type Answer = { answer: 'found' | 'absent' | 'offline' } | { answer: 'unknown'; cause: string };
export type Lookup = BranchLink & Answer;

export async function lookUpBranchLinks(links: BranchLink[], tenant: Tenant): Promise<Lookup[]> {
  if (links.length === 0) return [];
  const ask = await asker(tenant);
  return Promise.all(links.map(async (link) => ({ ...link, ...(await ask(link)) })));
}

async function asker({
  context,
  options,
  root,
}: Tenant): Promise<(link: BranchLink) => Answer | Promise<Answer>> {
  if (context.offline) return () => ({ answer: 'offline' });
  const repository = options.repository ?? context.env.GITHUB_REPOSITORY;
  if (!repository)
    return () => ({ answer: 'unknown', cause: "the tenant's repository is not known; pass `--repository`" });
  const [{ HttpClient }, { homeApi, GITHUB_HEADERS }, { readContents }, { encodePath }] = await Promise.all([
    import('../../../services/http/client.js'),
    import('../../../services/github/api.js'),
    import('../../../services/github/contents.js'),
    import('../../../services/http/service.js'),
  ]);
  const http = new HttpClient(context);
  const api = homeApi({ ...context, githubToken: context.env.API_TOKEN_GITHUB || context.githubToken });
  return async ({ path, branch }) => {
    try {
      if (await readContents({ http, api, repository, ref: branch }, posix.join(root, path)))
        return { answer: 'found' };
      // GitHub also answers 404 for a private repository that the token may not see.
      const { status } = await http.json(api, `/repos/${encodePath(repository)}`, {
        headers: GITHUB_HEADERS,
      });
      return status === 404
        ? { answer: 'unknown', cause: `GitHub shows no repository ${shown(repository)} to this token` }
        : { answer: 'absent' };
    } catch (cause) {
      if (cause instanceof ServiceUnavailable) return { answer: 'unknown', cause: cause.message };
      throw cause;
    }
  };
}

export function branchLinkFindings(lookups: Lookup[]): Finding[] {
  return lookups.flatMap((lookup): Finding | [] => {
    const [rule, target] = [
      'explorer-branch-link',
      `${shown(lookup.path)} on the branch ${shown(lookup.branch)}`,
    ];
    switch (lookup.answer) {
      case 'found':
        return [];
      case 'absent':
        return error(rule, lookup.place, `There is no file ${target}.`);
      case 'offline':
        return { ...error(rule, lookup.place, `Offline: ${target} was not looked up.`), severity: 'note' };
      case 'unknown':
        return warning(rule, lookup.place, `Could not look up ${target}: ${lookup.cause}.`);
    }
  });
}
