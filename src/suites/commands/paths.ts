import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { once } from '../../core/collections.js';

/** Where hosted runners put the checkout. */
const CI_CHECKOUT =
  /^(?:\/(?:home|Users)\/runner\/work|\/__w|[A-Z]:\/a)\/([^/]+)\/\1\/|^\/github\/workspace\//;

export interface Project {
  root: string;
  /** Where the command ran. Default: the root. */
  cwd?: string;
  /** Every file of the project, from its root. With it, a bare name such as `cart_test.go` is looked up. */
  listFiles?: () => Promise<string[]>;
}

export function isAbsolutePath(path: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(path);
}

/** Makes the function that turns a path as a tool printed it into one from the project's root. */
export function pathResolver({ root, cwd = root, listFiles }: Project): (printed: string) => Promise<string> {
  const prefix = `${slashed(root).replace(/\/$/, '')}/`;
  const folder = `${slashed(cwd)}/`.startsWith(prefix) ? slashed(cwd).slice(prefix.length) : '';
  const files = once(() => listFiles?.().catch(() => []) ?? Promise.resolve<string[]>([]));
  return async (printed) => {
    const path = slashed(withoutScheme(printed));
    if (isAbsolutePath(path))
      return path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(CI_CHECKOUT, '');
    const direct = posix.join(folder, path);
    if (!listFiles || existsSync(join(root, direct))) return direct;
    const tidy = posix.normalize(path);
    const matches = (await files()).filter((file) => file === tidy || file.endsWith(`/${tidy}`));
    const near = matches.length > 1 ? matches.filter((file) => file.startsWith(`${folder}/`)) : matches;
    return (near.length === 1 && near[0]) || direct;
  };
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}

function withoutScheme(path: string): string {
  if (!path.startsWith('file://')) return path;
  const rest = path
    .slice('file://'.length)
    .replace(/^\/(?=[A-Za-z]:)/, '')
    .replace(/\?.*/, '');
  try {
    return decodeURIComponent(rest);
  } catch {
    return rest;
  }
}
