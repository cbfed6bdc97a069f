export interface Tag {
  name: string;
  commit: string;
}

/** A tag such as `v4` or `1.2.3`. Pre-releases and other names are not releases. */
export interface Release extends Tag {
  numbers: number[];
}

export function numbersOf(name: string): number[] | undefined {
  // A longer first number is a date or a build count.
  return /^v?\d{1,4}(\.\d+){0,2}$/.test(name) ? name.replace('v', '').split('.').map(Number) : undefined;
}

/** Newest first; of `v4` and `v4.0.0`, the exact one. */
export function releasesAmong(tags: readonly Tag[]): Release[] {
  const releases = tags.flatMap((tag) => {
    const numbers = numbersOf(tag.name);
    return numbers ? [{ ...tag, numbers }] : [];
  });
  const at = ({ numbers }: Release, index: number): number => numbers[index] ?? -1;
  return releases.sort((a, b) => at(b, 0) - at(a, 0) || at(b, 1) - at(a, 1) || at(b, 2) - at(a, 2));
}

/** How far `numbers` is behind. What it leaves out floats, so `v4` is behind only a `v5`. */
export function lagOf(numbers: number[], newest: Release): 'major' | 'minor' | 'patch' | undefined {
  const index = numbers.findIndex((number, place) => number !== newest.numbers[place]);
  const isBehind = (numbers[index] ?? Infinity) < (newest.numbers[index] ?? -1);
  return isBehind ? (['major', 'minor', 'patch'] as const)[index] : undefined;
}
