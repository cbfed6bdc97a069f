/** A licence that was identified. */
export interface Known {
  kind: 'known';
  name: string;
  /** The SPDX ids that it may be, without `-only` or `-or-later`: a bare "BSD" has two. */
  ids: string[];
  orLater?: boolean;
  exception?: string;
}

/** `restricted` terms plainly limit use; `approved` ones have an "OSI Approved" classifier and no SPDX id. */
export interface Unlisted {
  kind: 'restricted' | 'approved' | 'unknown';
  name: string;
  /** The text of a standard licence with other conditions, which no classifier can vouch for. */
  edited?: boolean;
}

/** A `list` does not say whether all of its parts apply, or any one. */
export interface Group {
  kind: 'all' | 'any' | 'list';
  parts: Terms[];
}

export type Single = Known | Unlisted;
export type Terms = Single | Group;

export function group(kind: Group['kind'], parts: Terms[]): Terms {
  const distinct = [...new Map(parts.map((part) => [describeTerms(part), part])).values()];
  // What is in the public domain adds no condition to the licences beside it.
  const binding = distinct.filter((part) => !/^public[ -]domain$/i.test(describeTerms(part)));
  const kept = binding.length > 0 && kind !== 'any' ? binding : distinct;
  return kept.length === 1 && kept[0] ? kept[0] : { kind, parts: kept };
}

export function singlesOf(terms: Terms): Single[] {
  return 'parts' in terms ? terms.parts.flatMap(singlesOf) : [terms];
}

export function knownIn(terms: Terms): Known[] {
  return singlesOf(terms).filter((single) => single.kind === 'known');
}

export function isIdentified(terms: Terms): boolean {
  return singlesOf(terms).some(({ kind }) => kind !== 'unknown');
}

const JOINTS = { all: ' AND ', any: ' OR ', list: ', ' };

export function describeTerms(terms: Terms): string {
  if (!('parts' in terms))
    return terms.kind === 'known' && terms.exception ? `${terms.name} WITH ${terms.exception}` : terms.name;
  return terms.parts
    .map((part) => ('parts' in part ? `(${describeTerms(part)})` : describeTerms(part)))
    .join(JOINTS[terms.kind]);
}
