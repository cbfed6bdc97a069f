import * as z from 'zod';
import { getOrCreate, unique } from '../core/collections.js';
import { perRun, type RunContext } from '../core/context.js';
import { ServiceUnavailable } from '../core/errors.js';
import { batched } from './batch.js';
import { cvssScore, severityOfScore } from './cvss.js';
import { type HttpClient, httpFor } from './http/client.js';
import { baseFrom, type Service } from './http/service.js';
import { type Advisory, type AdvisorySeverity, SEVERITIES } from './advisories.js';
import { lenientList, optionalText, shaped } from './replies.js';

/** How OSV knows an ecosystem. */
export interface OsvEcosystem {
  name: string;
  /** A package's name as OSV spells it, where that is not as its publisher does. */
  spell?(name: string): string;
  /** Projects may write a name in any case, and OSV knows only its publisher's. */
  needsOwnSpelling?: boolean;
  /** Set where OSV cannot order its versions, so its ranges are tested here. Negative if `a` is older. */
  compare?(a: string, b: string): number;
}

interface Query {
  package: { name: string; ecosystem: string };
  version?: string;
  page_token?: string;
}

const batchReply = z.object({
  results: z.array(
    z.object({ vulns: z.array(z.object({ id: z.string() })).optional(), next_page_token: optionalText }),
  ),
});

const record = z.object({
  id: z.string(),
  aliases: lenientList(z.string()),
  summary: optionalText,
  details: optionalText,
  withdrawn: optionalText,
  severity: lenientList(z.object({ score: z.string() })),
  database_specific: z.object({ severity: optionalText }).catch({ severity: '' }),
  affected: lenientList(
    z.object({
      package: z.object({ name: z.string(), ecosystem: z.string().optional().catch(undefined) }),
      versions: lenientList(z.string()),
      ranges: lenientList(
        z.object({ type: optionalText, events: lenientList(z.record(z.string(), z.string())) }),
      ),
    }),
  ),
});

const MAX_QUERIES = 1000;
const MAX_PAGES = 20;
/** OSV works on a batch for up to 35 seconds before it answers with page tokens. */
const BATCH_TIMEOUT_MS = 40_000;

type Affected = z.infer<typeof record>['affected'][number];

class Osv {
  readonly #http: HttpClient;
  readonly #service: Service;
  readonly #ids = new Map<string, Promise<string[]>>();
  readonly #records = new Map<string, Promise<z.infer<typeof record>>>();
  readonly #page = batched(MAX_QUERIES, async (queries: Query[]) => {
    const reply = await this.#http.json(this.#service, '/v1/querybatch', {
      body: { queries },
      answers: [],
      timeoutMs: BATCH_TIMEOUT_MS,
    });
    const { results } = shaped(this.#service, batchReply, reply.data);
    if (results.length !== queries.length)
      throw new ServiceUnavailable('OSV', 'it left queries unanswered', true);
    return results;
  });

  constructor(context: RunContext) {
    this.#http = httpFor(context);
    const base = baseFrom(context.env, 'PREVET_OSV_URL') ?? 'https://api.osv.dev';
    this.#service = { name: 'OSV', base, essential: true, concurrency: 24 };
  }

  /** The advisories that affect one version. `version` must be valid: a bad one spoils its whole batch. */
  async advisories(ecosystem: OsvEcosystem, name: string, version: string): Promise<Advisory[]> {
    const spell = (text: string): string => ecosystem.spell?.(text) ?? text;
    const compare = ecosystem.compare?.bind(ecosystem);
    const query = {
      package: { name: spell(name), ecosystem: ecosystem.name },
      version: compare ? undefined : version,
    };
    const isOwn = ({ package: other }: Affected): boolean =>
      spell(other.name).toLowerCase() === query.package.name.toLowerCase() &&
      (other.ecosystem ?? ecosystem.name).split(':')[0] === ecosystem.name;
    const ids = await getOrCreate(this.#ids, JSON.stringify(query), () => this.#allPages(query));
    const records = await Promise.all(ids.map((id) => this.#record(id)));
    return Promise.all(
      records
        .map((entry) => ({ ...entry, affected: entry.affected.filter(isOwn) }))
        .filter(({ affected }) => !compare || affected.some((one) => affects(one, version, compare)))
        .map(advisoryOf),
    );
  }

  async #allPages(query: Query): Promise<string[]> {
    const ids: string[] = [];
    let token: string | undefined;
    for (let page = 0; page < MAX_PAGES; page++) {
      const result = await this.#page({ ...query, page_token: token });
      ids.push(...(result.vulns ?? []).map(({ id }) => id));
      token = result.next_page_token;
      if (!token) return unique(ids);
    }
    throw new ServiceUnavailable('OSV', `its answer has more than ${MAX_PAGES} pages`, true);
  }

  #record(id: string): Promise<z.infer<typeof record>> {
    return getOrCreate(this.#records, id, async () => {
      const reply = await this.#http.json(this.#service, `/v1/vulns/${encodeURIComponent(id)}`);
      // The query has shown that it applies, even if its text is gone.
      return shaped(this.#service, record, reply.status === 404 ? { id } : reply.data);
    });
  }
}

/** The evaluation that OSV's schema describes: of the events at or under a version, the highest decides. */
function affects(
  { versions, ranges }: Affected,
  version: string,
  compare: (a: string, b: string) => number,
): boolean {
  const isInRange = ({ events }: Affected['ranges'][number]): boolean => {
    const passed = events
      .flatMap((event) => Object.entries(event))
      .filter(([kind, bound]) =>
        kind === 'last_affected'
          ? compare(bound, version) < 0
          : kind !== 'limit' && compare(bound, version) <= 0,
      )
      .sort(
        ([kindA, a], [kindB, b]) =>
          compare(a, b) || Number(kindA === 'last_affected') - Number(kindB === 'last_affected'),
      );
    return passed.at(-1)?.[0] === 'introduced';
  };
  return (
    versions.some((listed) => compare(listed, version) === 0) ||
    ranges.filter(({ type }) => type !== 'GIT').some(isInRange)
  );
}

async function advisoryOf(entry: z.infer<typeof record>): Promise<Advisory> {
  const ranges = entry.affected.flatMap((affected) =>
    affected.ranges.filter((range) => range.type !== 'GIT'),
  );
  return {
    id: entry.id,
    aliases: entry.aliases,
    summary: entry.summary || entry.details.slice(0, 200),
    severity: await severityOf(entry),
    fixedIn: ranges.flatMap((range) => range.events.flatMap((event) => event.fixed ?? [])),
    withdrawn: entry.withdrawn !== '',
    url: `https://osv.dev/vulnerability/${encodeURIComponent(entry.id)}`,
  };
}

async function severityOf(entry: z.infer<typeof record>): Promise<AdvisorySeverity | null> {
  const word = entry.database_specific.severity.toLowerCase().replace('medium', 'moderate');
  const named = SEVERITIES.find((name) => name === word);
  if (named) return named;
  const scores = (await Promise.all(entry.severity.map(({ score }) => cvssScore(score)))).filter(
    (score) => score !== null,
  );
  return scores.length > 0 ? severityOfScore(Math.max(...scores)) : null;
}

export const osvFor = perRun((context) => new Osv(context));
