import { isRecord } from '../../../core/collections.js';
import { readToml } from '../../../syntax/toml.js';
import type { ScanInput } from '../model.js';

export type Metadata = Partial<Pick<ScanInput, 'name' | 'summary' | 'ownUrls'>>;

/** The files in which a package describes itself, the most reliable first. */
export const METADATA_FILES: [path: RegExp, read: (text: string) => Metadata][] = [
  [/^(PKG-INFO|[^/]+\.dist-info\/METADATA|(src\/)?[^/]+\.egg-info(\/PKG-INFO)?)$/, fromCoreMetadata],
  [/^pyproject\.toml$/, fromPyproject],
  [/^setup\.(cfg|py)$/, fromSetup],
  [/^package\.json$/, fromPackageJson],
];

function fromCoreMetadata(text: string): Metadata {
  const [head = ''] = text.split('\n\n', 1);
  return {
    name: /^Name: *(.+)/im.exec(head)?.[1],
    summary: /^Summary: *(.+)/im.exec(head)?.[1],
    ownUrls: urlsIn(head.match(/^(Home-page|Project-URL|Download-URL):.*/gim)),
  };
}

function fromPyproject(text: string): Metadata {
  const { project, tool } = recordOf(readToml(text).value);
  const { name, description, urls, homepage, repository, documentation } = {
    ...recordOf(recordOf(tool).poetry),
    ...recordOf(project),
  };
  return {
    name: textOf(name),
    summary: textOf(description),
    ownUrls: urlsIn([urls, homepage, repository, documentation]),
  };
}

// Both files write `key = value`. A value that setup.py computes is not worked out.
function fromSetup(text: string): Metadata {
  const valueOf = (key: string): string | undefined =>
    new RegExp(`\\b${key} ?= ?["']([^"'\\n]+)|^${key} ?= ?(.+)`, 'm').exec(text)?.slice(1).find(Boolean);
  const call = text.slice(Math.max(0, text.lastIndexOf('setup(')));
  return {
    name: valueOf('name'),
    summary: valueOf('description'),
    ownUrls: urlsIn(call.match(/\b(download_)?url ?=.*|\bproject_urls ?=(.*\n[ \t]){0,10}.*/g)),
  };
}

function fromPackageJson(text: string): Metadata {
  const { name, description, homepage, repository, bugs } = recordOf(JSON.parse(text));
  return { name: textOf(name), summary: textOf(description), ownUrls: urlsIn([homepage, repository, bugs]) };
}

function urlsIn(value: unknown): string[] {
  return JSON.stringify(value).match(/https?:\/\/[^\s"'\\,]+/g) ?? [];
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}
