import { satisfies, valid, validRange } from '@renovatebot/pep440';
import { normalizeName } from '../../../ecosystems/python/syntax/pep508.js';

export type MarkerEnvironment = Record<string, string>;

/** CPython on 64-bit Linux, where integrations run. */
export function linuxEnvironment(pythonVersion: string): MarkerEnvironment {
  return {
    python_version: pythonVersion,
    python_full_version: `${pythonVersion}.0`,
    implementation_version: `${pythonVersion}.0`,
    implementation_name: 'cpython',
    platform_python_implementation: 'CPython',
    os_name: 'posix',
    sys_platform: 'linux',
    platform_system: 'Linux',
    platform_machine: 'x86_64',
    extra: '',
  };
}

/**
 * Evaluates a PEP 508 marker as `parseRequirement` spells it. A comparison that cannot be decided holds,
 * so that a doubtful package is looked at rather than missed.
 */
export function markerHolds(marker: string, environment: MarkerEnvironment): boolean {
  const tokens = marker.match(/"[^"]*"|not in\b|\S+/g) ?? [];
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function anyOf(): boolean {
    let holds = allOf();
    while (take('or')) holds = allOf() || holds;
    return holds;
  }
  function allOf(): boolean {
    let holds = term();
    while (take('and')) holds = term() && holds;
    return holds;
  }
  function term(): boolean {
    if (take('(')) return [anyOf(), take(')')][0] === true;
    const [left = '', operator = '', right = ''] = tokens.slice(at, (at += 3));
    const isExtra = left === 'extra' || right === 'extra';
    const [a, b] = [left, right].map((token) => {
      const value = token.startsWith('"')
        ? token.slice(1, -1)
        : Object.hasOwn(environment, token)
          ? environment[token]
          : undefined;
      return isExtra && value ? normalizeName(value) : value;
    });
    return a === undefined || b === undefined || compare(a, operator, b);
  }
  return anyOf();
}

function compare(left: string, operator: string, right: string): boolean {
  if (operator === 'in' || operator === 'not in') return right.includes(left) === (operator === 'in');
  if (valid(left) && validRange(operator + right)) return satisfies(left, operator + right);
  return operator.startsWith('==') ? left === right : operator === '!=' ? left !== right : true;
}
