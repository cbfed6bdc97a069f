export type Version = readonly [major: number, minor: number, patch: number];

/** Three whole numbers with dots between them, and nothing else. */
export function parseVersion(value: unknown): Version | undefined {
  const match = typeof value === 'string' ? /^(\d+)\.(\d+)\.(\d+)$/.exec(value) : null;
  return match ? [Number(match[1]), Number(match[2]), Number(match[3])] : undefined;
}

export function compareVersions(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}
