import type { RunContext } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import type { RunOptions } from '../core/runner.js';
import { serverUrl } from '../services/github/api.js';
import { HomeRepository } from '../services/github/repository.js';
import type { LocalOptions } from './local-context.js';
import { readPolicy } from './remote-policy.js';

/** Turns a local context into that of a pull request on GitHub, given by its address or as `owner/repo#12`. */
export async function pullRequestContext(
  address: string,
  local: RunContext,
  { config, preset }: Pick<LocalOptions, 'config' | 'preset'>,
): Promise<{ context: RunContext; origin: RunOptions['origin'] }> {
  const [, site, name, number] =
    /^(?:(https?:\/\/[^/]+)\/)?([\w-]+\/[\w.-]+)(?:\/pull\/|#)([1-9]\d{0,9})(?:[/?#].*)?$/.exec(
      address.trim(),
    ) ?? [];
  const server = serverUrl(local.env);
  if (!name)
    throw new UsageError(
      `"${address}" is not a pull request. Write ${server}/owner/repo/pull/12 or owner/repo#12.`,
    );
  if (
    site &&
    ![new URL(server).origin, 'https://github.com'].includes(site.toLowerCase().replace('//www.', '//'))
  )
    throw new UsageError(
      `${site} is not the GitHub server in use. Set GITHUB_SERVER_URL and GITHUB_API_URL for it.`,
    );
  const home = new HomeRepository(name, local);
  const pull = await home.pullRequest(Number(number));
  const [policy, source] = await Promise.all([
    config !== undefined ? local.policy : readPolicy(home, undefined, [pull.base.ref, pull.base.sha], preset),
    home.changeBetween(pull.base.sha, pull.head.sha, pull),
  ]);
  return {
    context: { ...local, policy, ...source },
    origin: { pr_number: pull.number, head_sha: pull.head.sha, commit_url: home.commitUrl(pull.head.sha) },
  };
}
