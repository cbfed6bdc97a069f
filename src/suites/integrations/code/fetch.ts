import { NotApplicable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import type { Expression, FunctionDefinition, Node, Statement } from '../../../syntax/python/ast.js';
import { dottedName, forEachChild, lastName } from '../../../syntax/python/walk.js';
import { describeFault } from '../config.js';
import type { Integration } from '../integration.js';
import { faultsOf, productFilesOf, type PythonFile } from '../python/files.js';
import { boundNames, classNames, leaves, namesBoundBy } from '../python/syntax.js';
import { findSdk, requirementsOf } from '../requirements.js';
import { ruleSet } from '../rules.js';
import { ResponseRoutes } from './response-routes.js';

const { descriptions, finding } = ruleSet({
  'fetch-response-data': [
    'error',
    'With SDK 2 or later, the result of `context.fetch()` is used as if it were the body.',
  ],
  'fetch-unchecked': [
    'warning',
    'A Python file does not parse, so its use of `context.fetch()` was not checked.',
  ],
});

const TAKES_A_BODY = /^(?:(?:\w+\.)?ActionResult|json\.(?:dumps|loads)|len|list|dict|sorted|enumerate)$/;
const BODY_METHODS = new Set(['get', 'items', 'keys', 'values']);

export const fetchCheck = defineCheck({
  kind: 'integration_fetch',
  label: 'Fetch responses',
  description: 'With SDK 2 or later, the body of a response is read through `.data`.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration) {
    const requirements = await requirementsOf(integration);
    const major = requirements && findSdk(requirements, integration.settings.sdk.name)?.pin?.version[0];
    if ((major ?? 0) < 2) throw new NotApplicable('The SDK is not pinned to 2 or later.');
    return productFilesOf(integration);
  },

  judge: (files) =>
    outcomeOfFindings(
      [
        ...faultsOf(files).map((fault) => finding('fetch-unchecked', fault, describeFault(fault))),
        ...misusesIn(files),
      ],
      'No response is used as its own body.',
    ),
});

/** Each pass follows a response through one more function. */
const MAX_PASSES = 8;

function misusesIn(files: PythonFile[]): Finding[] {
  const routes = new ResponseRoutes(files);
  for (let pass = 1; ; pass++) {
    const known = routes.size;
    const findings = files.flatMap((file) => fetchFindings(file, routes));
    if (routes.size === known || pass === MAX_PASSES) return findings;
  }
}

function fetchFindings(file: PythonFile, routes: ResponseRoutes): Finding[] {
  const { body, at } = file;
  let inside: FunctionDefinition | undefined;
  const findings: Finding[] = [];
  /** The variables that hold a response at the point reached. */
  let responses = new Set<string>();

  function isResponse(node: Expression): boolean {
    if (node.kind === 'name') return responses.has(node.id);
    if (node.kind === 'await') return isResponse(node.value);
    return node.kind === 'call' && (isFetch(node) || routes.returnsResponse(node, file));
  }

  function alternatives(blocks: Statement[][]): void {
    const before = responses;
    const ends = blocks.flatMap((block) => {
      responses = new Set(before);
      block.forEach(visit);
      return leaves(block) ? [] : [responses];
    });
    // A variable that one branch unwraps may be unwrapped wherever it matters.
    const holds = (name: string): boolean => !before.has(name) || ends.every((end) => end.has(name));
    responses = new Set(ends.flatMap((end) => [...end]).filter(holds));
  }

  function inScope(shadowed: string[], run: () => void): void {
    const outer = responses;
    responses = new Set([...outer].filter((name) => !shadowed.includes(name)));
    run();
    responses = outer;
  }

  function visit(node: Node): void {
    for (const used of usedAsBody(node).filter(isResponse)) {
      const name = used.kind === 'name' ? used.id : `(await ${calledBy(used)}(…))`;
      const message = `\`${name}\` is a response in SDK 2, and is used here as its body.`;
      findings.push(finding('fetch-response-data', at(used), message, `Write \`${name}.data\`.`));
    }
    if (node.kind === 'call') routes.noteCall(node, file, isResponse);
    if (node.kind === 'return' && inside && node.value && isResponse(node.value)) routes.noteReturn(inside);
    if (node.kind === 'function' || node.kind === 'lambda')
      return inScope(
        node.parameters.map(({ name }) => name),
        () => {
          const outer = inside;
          inside = node.kind === 'function' ? node : undefined;
          for (const name of inside ? routes.handedTo(inside) : []) responses.add(name);
          forEachChild(node, visit);
          inside = outer;
        },
      );
    if (node.kind === 'comprehension')
      return inScope(
        node.clauses.flatMap(({ target }) => boundNames(target)),
        () => forEachChild(node, visit),
      );
    if (node.kind === 'if' || node.kind === 'match') {
      const branches = node.kind === 'if' ? node.branches : node.cases;
      if (node.kind === 'match') visit(node.subject);
      branches.forEach(({ test }) => visit(test));
      return alternatives([...branches.map((branch) => branch.body), node.kind === 'if' ? node.orElse : []]);
    }
    if (node.kind === 'try') {
      alternatives([[...node.body, ...node.orElse], ...node.handlers.map((handler) => handler.body)]);
      return node.final.forEach(visit);
    }
    const isAssignment = node.kind === 'assign' || node.kind === 'walrus';
    const keeps = isAssignment && node.value !== undefined && isResponse(node.value);
    if (isAssignment) forEachChild(node, visit);
    for (const name of namesBoundBy(node)) responses[keeps ? 'add' : 'delete'](name);
    if (!isAssignment) forEachChild(node, visit);
  }

  body.forEach(visit);
  return findings;
}

function isFetch(node: Expression): boolean {
  if (node.kind !== 'call' || node.callee.kind !== 'attribute' || node.callee.attribute !== 'fetch')
    return false;
  return /^_?context$/.test(lastName(node.callee.value));
}

function calledBy(node: Expression): string {
  if (node.kind === 'await') return calledBy(node.value);
  return node.kind === 'call' && !isFetch(node) ? lastName(node.callee) : 'context.fetch';
}

/** A value and all that its literals hold. */
function contentsOf(node: Expression): Expression[] {
  if (node.kind === 'dict') return node.entries.flatMap(({ key, value }) => (key ? contentsOf(value) : []));
  if (node.kind === 'list' || node.kind === 'tuple') return node.items.flatMap(contentsOf);
  if (node.kind === 'boolean') return node.operands.flatMap(contentsOf);
  return node.kind === 'conditional' && node.test.kind !== 'call' ? contentsOf(node.body) : [node];
}

/** The parts of a node that it treats as a dict or a list. */
function usedAsBody(node: Node): Expression[] {
  switch (node.kind) {
    case 'subscript':
      return [node.value];
    case 'dict':
      return node.entries.flatMap(({ key, value }) => (key ? [] : [value]));
    case 'for':
      return [node.iterable];
    case 'comprehension':
      return node.clauses.map(({ iterable }) => iterable);
    case 'compare':
      return node.operands.slice(1).filter((_, index) => node.operators[index]?.endsWith('in'));
    case 'call': {
      const { callee, args, keywords } = node;
      if (TAKES_A_BODY.test(dottedName(callee) ?? ''))
        return [
          ...args.slice(0, 1),
          ...keywords.flatMap(({ name, value }) => (name === 'data' ? [value] : [])),
        ].flatMap(contentsOf);
      if (callee.kind === 'attribute') return BODY_METHODS.has(callee.attribute) ? [callee.value] : [];
      const asksForBody =
        lastName(callee) === 'isinstance' && args[1] && !classNames(args[1]).includes('FetchResponse');
      return asksForBody ? args.slice(0, 1) : [];
    }
    default:
      return [];
  }
}
