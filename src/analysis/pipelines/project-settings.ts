import { posix } from 'node:path';
import type { Scope } from './model.js';
import { secretIn } from './values.js';

// Files of an npm project that can overturn what a job with OIDC seems to do.

const RELEASE_SETTINGS = /^(package\.json|\.releaserc(\.\w+)?|release\.config\.\w+|\.release-it\.\w+)$/;
const UPLOAD_OFF = /\b(npmPublish|npm|publish)["']? *: *false/;

function textsAtTop({ trace: { shelf } }: Scope, names: RegExp): string[] {
  return (shelf.list('') ?? [])
    .filter((path) => names.test(posix.basename(path)))
    .map((path) => shelf.read(path) ?? '');
}

/** semantic-release and release-it can be set to tag a version and upload nothing. */
export function isUploadSwitchedOff(scope: Scope): boolean {
  return textsAtTop(scope, RELEASE_SETTINGS).some(
    (text) => UPLOAD_OFF.test(text) && !/\b(p?npm|yarn) publish|\bpublishCmd/.test(text),
  );
}

/** A secret, under any name, that a committed `.npmrc` or `.yarnrc.yml` takes as the registry's token. */
export function tokenFromSettings(scope: Scope): string | undefined {
  const secrets = [...scope.env].filter(([, value]) => !/^(GITHUB_TOKEN|)$/.test(secretIn(value) ?? ''));
  if (secrets.length === 0) return undefined;
  const lines = textsAtTop(scope, /^\.(npmrc|yarnrc\.yml)$/).flatMap((text) => text.split('\n'));
  const settings = lines.filter(
    (line) => /^[^#;]*auth/i.test(line) && (!line.includes('//') || line.includes('npmjs')),
  );
  return secrets.find(([name]) => settings.some((line) => line.split(/\W+/).includes(name)))?.[1];
}
