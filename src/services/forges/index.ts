import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { isUnder, refusalOf } from '../http/addresses.js';
import { httpFor } from '../http/client.js';
import { baseFrom, type Service } from '../http/service.js';
import { lookUpOnBitbucket } from './bitbucket.js';
import type { RepositoryLookup } from './forge.js';
import { lookUpOnForgejo } from './forgejo.js';
import { lookUpOnGitHub } from './github.js';
import { lookUpOnGitLab } from './gitlab.js';
import { lookUpElsewhere, selfHosted } from './other-hosts.js';
import { parseRepoUrl, type RepoRef } from './repo-ref.js';

const SITES = {
  gitlab: {
    name: 'GitLab',
    variable: 'PREVET_GITLAB_URL',
    url: 'https://gitlab.com',
    api: '/api/v4',
    lookUp: lookUpOnGitLab,
  },
  codeberg: {
    name: 'Codeberg',
    variable: 'PREVET_CODEBERG_URL',
    url: 'https://codeberg.org',
    api: '/api/v1',
    lookUp: lookUpOnForgejo,
  },
} as const;

/** Like `parseRepoUrl`, and also knows a GitLab or Forgejo server that the user has configured. */
export function repositoryAt(address: string, env: RunContext['env']): RepoRef | null {
  for (const forge of ['gitlab', 'codeberg'] as const) {
    const base = baseFrom(env, SITES[forge].variable);
    if (!base || !URL.canParse(address) || !isUnder(new URL(address), base)) continue;
    const ref = parseRepoUrl(
      SITES[forge].url + new URL(address).href.slice(new URL(base).href.replace(/\/$/, '').length),
    );
    return ref && { ...ref, host: new URL(base).host, url: `${base}/${ref.path}` };
  }
  return parseRepoUrl(address);
}

const lookups = perRun(() => new Map<string, Promise<RepositoryLookup>>());

/** Throws `ServiceUnavailable` when the forge does not answer. */
export function lookUpRepository(context: RunContext, ref: RepoRef): Promise<RepositoryLookup> {
  return getOrCreate(lookups(context), ref.url.toLowerCase(), () => lookUp(context, ref));
}

async function lookUp(context: RunContext, ref: RepoRef): Promise<RepositoryLookup> {
  const http = httpFor(context);
  if (ref.forge === 'github') return lookUpOnGitHub(context, ref);
  if (ref.forge === 'bitbucket') {
    const base = baseFrom(context.env, 'PREVET_BITBUCKET_API_URL') ?? 'https://api.bitbucket.org/2.0';
    return lookUpOnBitbucket(http, { name: 'Bitbucket', base }, ref);
  }
  const site = ref.forge === 'other' ? undefined : SITES[ref.forge];
  const base = site && (baseFrom(context.env, site.variable) ?? site.url);
  if (site && base && [site.url, base].some((known) => isUnder(new URL(ref.url), known))) {
    const api: Service = { name: site.name, base: base.endsWith(site.api) ? base : base + site.api };
    return site.lookUp(http, api, ref);
  }
  const refusal = refusalOf(new URL(ref.url));
  if (refusal) return { state: 'unknown', reason: refusal };
  return site ? site.lookUp(http, selfHosted(ref, site.api), ref) : lookUpElsewhere(http, ref);
}
