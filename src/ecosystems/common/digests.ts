import type { LockedFile } from './manifest.js';
import { textOf } from './fields.js';

/** The digests of a Subresource Integrity value, in hex. A malformed one is kept as written, so it matches nothing. */
export function integrityDigests(integrity: unknown): string[] {
  return (textOf(integrity)?.match(/\S+/g) ?? []).map((word) => {
    const [, algorithm, base64] = /^([a-z\d]+)-([\w+/=-]+)(?:\?.*)?$/i.exec(word) ?? [];
    return algorithm && base64
      ? `${algorithm.toLowerCase()}:${Buffer.from(base64, 'base64').toString('hex')}`
      : word;
  });
}

/** The one download of an npm package. */
export function tarballFiles(url: string | undefined, digests: string[]): LockedFile[] {
  return url === undefined && digests.length === 0 ? [] : [{ url, digests }];
}

/** One file of a Python release. Its name, when not given, is the last part of its address. */
export function releaseFile(name: unknown, address: unknown, digests: unknown[]): LockedFile {
  const url = textOf(address);
  return {
    fileName:
      textOf(name) ??
      (url &&
        unescapeUrl(
          url
            .replace(/[?#].*/s, '')
            .split('/')
            .at(-1) ?? '',
        )),
    url,
    digests: digests.flatMap((digest) => textOf(digest)?.toLowerCase() ?? []),
  };
}

export function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
