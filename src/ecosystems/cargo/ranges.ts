import validRange from 'semver/ranges/valid.js';

/** In Cargo a bare version means `^`, and commas join. Null if it is no range. */
export function asSemverRange(range: string): string | null {
  const clauses = range.split(',').map((clause) => clause.trim());
  return validRange(
    clauses.map((clause) => (/^\d[^*xX]*$|^\d+\.\d+\.\d/.test(clause) ? `^${clause}` : clause)).join(' '),
  );
}
