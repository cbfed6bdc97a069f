/** The indexes whose publishing tools are known, by their ecosystem's name. */
export const INDEX_NAMES = { pypi: 'PyPI', npm: 'npm' };

export function isKnownIndex(name: string): name is keyof typeof INDEX_NAMES {
  return Object.hasOwn(INDEX_NAMES, name);
}
