import * as z from 'zod';
import { getOrCreate } from '../../core/collections.js';
import { perRun, type RunContext } from '../../core/context.js';
import { httpFor } from '../../services/http/client.js';
import { baseFrom, encodePath, type Service } from '../../services/http/service.js';
import { fetchShaped } from '../../services/replies.js';
import { type Fields, fieldsOf, itemsOf, textOf } from '../common/fields.js';
import { type Project, projectWith, type Registry, type Release, releaseWith } from '../common/registry.js';
import { downloadsOf } from './downloads.js';
import { PACKAGE_NAME } from './manifest.js';
import { compare } from './order.js';

const reply = z.object({
  minified: z.unknown().optional(),
  packages: z.record(z.string(), z.array(z.record(z.string(), z.unknown()))),
});
const KEPT = [
  'version',
  'description',
  'license',
  'time',
  'published-time',
  'source',
  'dist',
  'type',
  'abandoned',
  'require',
];

class Packagist implements Registry {
  readonly #service: Service;
  readonly #versions = new Map<string, Promise<Fields[] | null>>();

  constructor(private readonly context: RunContext) {
    const base = baseFrom(context.env, 'PREVET_PACKAGIST_URL') ?? 'https://repo.packagist.org';
    // Packagist asks for at most 20 requests at once.
    this.#service = { name: 'Packagist', base, essential: true, concurrency: 20 };
  }

  async project(name: string): Promise<Project | null> {
    const versions = await this.#versionsOf(name);
    if (!versions) return null;
    const project = projectWith(versions.map(({ version }) => ({ version: String(version), yanked: false })));
    const abandoned = versions[0]?.abandoned;
    const statusReason = `it is abandoned${textOf(abandoned) ? ` for ${textOf(abandoned)}` : ''}`;
    return abandoned ? { ...project, status: 'deprecated', statusReason } : project;
  }

  async release(name: string, version: string): Promise<Release | null> {
    const entry = (await this.#versionsOf(name))?.find(
      (other) => compare(String(other.version), version) === 0,
    );
    if (!entry) return null;
    const source = textOf(fieldsOf(entry.source).url);
    return releaseWith({
      name,
      version,
      summary: textOf(entry.description) ?? '',
      // A list of licences is a choice.
      license: {
        expression: null,
        text: [entry.license].flat().filter(textOf).join(' OR ') || null,
        classifiers: [],
      },
      links: source ? [{ role: 'source', url: source }] : [],
      files: downloadsOf(entry).map(({ fileName = name, url = '', digests }) => ({
        fileName,
        url,
        digests,
        kind: null,
      })),
      publishedAt: textOf(entry['published-time'] ?? entry.time) ?? null,
      dependencies: Object.entries(fieldsOf(entry.require))
        .filter(([needed]) => PACKAGE_NAME.test(needed))
        .map(([needed, range]) => ({ name: needed, range: String(range) })),
      installScripts:
        entry.type === 'composer-plugin' ? { plugin: 'Composer runs it during an install' } : {},
    });
  }

  /** The newest first. */
  #versionsOf(name: string): Promise<Fields[] | null> {
    const lower = name.toLowerCase();
    return getOrCreate(this.#versions, lower, async () => {
      const headers = contactOf(this.context);
      const found = PACKAGE_NAME.test(name)
        ? await fetchShaped(httpFor(this.context), this.#service, `/p2/${encodePath(lower)}.json`, reply, {
            headers,
          })
        : null;
      let last: Fields = {};
      // In a minified list each entry holds only what differs from the one before.
      return (
        found &&
        itemsOf(found.packages[lower]).map((entry) => {
          const whole = { ...(found.minified ? last : {}), ...fieldsOf(entry) };
          return (last = Object.fromEntries(
            KEPT.filter((key) => whole[key] !== '__unset').map((key) => [key, whole[key]]),
          ));
        })
      );
    });
  }
}

// Packagist asks to be told whom to write to.
function contactOf({ env }: RunContext): Record<string, string> {
  const address = /^[\w.+-]+@[\w.-]+$/.exec(env.PREVET_CONTACT ?? '')?.[0];
  return address ? { 'user-agent': `prevet (mailto=${address})` } : {};
}

export const packagistFor = perRun((context): Registry => new Packagist(context));
