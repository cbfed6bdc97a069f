import { unreadEntry } from '../common/fields.js';
import { addRegistry, type Declaration, type Manifest } from '../common/manifest.js';

export const ARTIFACT = /^[\w.-]+:[\w.-]+$/;
/** The repositories that deps.dev reads. */
const PUBLIC_REPOSITORY =
  /^https:\/\/(repo1?\.maven\.(apache\.)?org|maven\.google\.com|dl\.google\.com|plugins\.gradle\.org|repo\.jenkins-ci\.org)(\/|$)/;

export function isVersion(text: string): boolean {
  return /^\w[\w.+~-]{0,200}$/.test(text) && !/\+$|^(latest(\.\w+)?|release)$/i.test(text);
}

/** A Gradle plugin is found through a marker artifact. */
export function pluginArtifact(id: string): string {
  return `${id}:${id}.gradle.plugin`;
}

export function declare(
  manifest: Manifest,
  name: string,
  version: string,
  place: Omit<Declaration, 'name' | 'spec'>,
): void {
  const exact = version.replace(/^\[([^,]+)\]$|!!$/, '$1');
  if (!ARTIFACT.test(name))
    manifest.unparsed.push(unreadEntry(place.line, `${name}:${version}`, 'does not name an artifact'));
  else
    manifest.declarations.push({
      name,
      spec: isVersion(exact) ? { kind: 'pin', version: exact } : { kind: 'range', range: version },
      ...place,
    });
}

export function addRepository(manifest: Manifest, address: string, line: number): void {
  if (!PUBLIC_REPOSITORY.test(address)) addRegistry(manifest, { line, address, serves: 'extra' });
}
