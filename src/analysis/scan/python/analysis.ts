import type { Span } from '../../../syntax/python/ast.js';
import type { Program } from '../../python-flow/program.js';
import type { Site, SourceModule } from '../../python-flow/scopes.js';
import type { Observation } from '../finding.js';
import type { ScanSubject } from '../model.js';
import type { SecurityRule } from '../rules.js';
import type { Act } from './acts.js';
import type { Execution } from './executions.js';
import type { WrittenFiles } from './files.js';
import type { Roles } from './roles.js';

/** What the rules are given. */
export interface Analysis {
  subject: ScanSubject;
  program: Program;
  roles: Roles;
  acts: Act[];
  files: WrittenFiles;
  executions: Execution[];
}

/** What a rule saw, and where. */
export interface Sighting<Rule extends string = SecurityRule> extends Observation<Rule> {
  module: SourceModule;
  span: Span;
}

export type Rule = (analysis: Analysis) => Iterable<Sighting>;

export function at({ site }: { site: Site }): Pick<Sighting, 'module' | 'span'> {
  return { module: site.scope.module, span: site.node };
}

/** ", through `a` → `b`", or nothing for an empty chain. */
export function through(chain: string[]): string {
  const names = chain.length > 6 ? [...chain.slice(0, 3), '…', ...chain.slice(-2)] : chain;
  return names.length > 0 ? `, through ${names.map((name) => `\`${name}\``).join(' → ')}` : '';
}
