import * as z from 'zod';
import { perRun, type RunContext } from '../core/context.js';
import { type HttpClient, httpFor } from './http/client.js';
import { baseFrom, type Service } from './http/service.js';
import { fetchShaped, lenientList, optionalText } from './replies.js';

/** What deps.dev knows of one version. */
export interface Described {
  name: string;
  publishedAt: string | null;
  /** SPDX expressions, or `non-standard`. Empty if it found none. */
  licenses: string[];
  links: { role: 'source' | 'other'; url: string }[];
  withdrawal: { kind: 'yanked' | 'deprecated'; reason: string } | null;
}

const versionKey = z.object({ name: optionalText, version: z.string() });
const versionReply = z.object({
  versionKey,
  publishedAt: optionalText,
  isDeprecated: z.boolean().catch(false),
  deprecatedReason: optionalText,
  licenses: lenientList(z.string()),
  links: lenientList(z.object({ label: z.string(), url: z.string() })),
  relatedProjects: lenientList(
    z.object({ projectKey: z.object({ id: z.string() }), relationType: optionalText }),
  ),
});
const packageReply = z.object({ versions: z.array(z.object({ versionKey })) });
const projectReply = z.object({
  scorecard: z.object({ date: optionalText, overallScore: z.number() }).optional().catch(undefined),
});

/** Null from any method means "not known yet", never "there is none". */
class DepsDev {
  readonly #http: HttpClient;
  readonly #service: Service;

  constructor(context: RunContext) {
    this.#http = httpFor(context);
    const base = baseFrom(context.env, 'PREVET_DEPS_DEV_URL') ?? 'https://api.deps.dev';
    this.#service = { name: 'deps.dev', base, essential: true, concurrency: 32 };
  }

  async version(system: string, name: string, version: string): Promise<Described | null> {
    const path = `${packagePath(system, name)}/versions/${encodeURIComponent(version)}`;
    const reply = await fetchShaped(this.#http, this.#service, path, versionReply);
    if (!reply) return null;
    const linked = (label: string): string[] =>
      reply.links.filter((link) => link.label === label).map(({ url }) => url);
    // Its own reading of an address is the cleaner: Maven's are often `scm:git:…`.
    const projects = reply.relatedProjects.filter(({ relationType }) => relationType === 'SOURCE_REPO');
    const sources = [
      ...projects.map(({ projectKey }) => `https://${projectKey.id}`),
      ...linked('SOURCE_REPO'),
    ];
    const isYanked = reply.deprecatedReason === 'yanked';
    return {
      name: reply.versionKey.name,
      publishedAt: reply.publishedAt || null,
      licenses: reply.licenses,
      links: [
        ...sources.map((url) => ({ role: 'source' as const, url: url.replace(/^scm:\w+:/, '') })),
        ...linked('HOMEPAGE').map((url) => ({ role: 'other' as const, url })),
      ],
      withdrawal: reply.isDeprecated
        ? { kind: isYanked ? 'yanked' : 'deprecated', reason: isYanked ? '' : reply.deprecatedReason }
        : null,
    };
  }

  async versions(system: string, name: string): Promise<string[] | null> {
    const reply = await fetchShaped(this.#http, this.#service, packagePath(system, name), packageReply);
    return reply && reply.versions.map(({ versionKey: key }) => key.version);
  }

  /** `project` is such as `github.com/owner/name`. No verdict rests on it, so it is asked only once. */
  async scorecard(project: string): Promise<{ date: string; overallScore: number } | null> {
    const path = `/v3/projects/${encodeURIComponent(project.toLowerCase())}`;
    const service = { ...this.#service, name: "deps.dev's projects", essential: false };
    return (
      (await fetchShaped(this.#http, service, path, projectReply, { unsafeToRepeat: true }))?.scorecard ??
      null
    );
  }
}

function packagePath(system: string, name: string): string {
  return `/v3/systems/${system}/packages/${encodeURIComponent(name)}`;
}

export const depsDevFor = perRun((context) => new DepsDev(context));
