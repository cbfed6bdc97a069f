import type { Call, ClassDefinition, Expression, FunctionDefinition } from '../../../syntax/python/ast.js';

import { lastName } from '../../../syntax/python/walk.js';
import type { PythonFile } from '../python/files.js';
import { walkStatements } from '../python/syntax.js';
import type { Place } from '../rules.js';
import type { FunctionMeaning, Program } from './program.js';
import { type Value, valueOf } from './values.js';

export interface Handler {
  /** Undefined if it is computed. */
  action?: string;
  place: Place;
  /** The function that gets the inputs, if the folder's own code has it. */
  entry?: FunctionMeaning;
}

/** Every `@….action("name")`, and every `….action("name")(Handler)`, in the order of the files. */
export function handlersIn(program: Program): Handler[] {
  return program.files
    .filter(({ text }) => text.includes('action'))
    .flatMap((file) => handlersOf(file, program));
}

function handlersOf(file: PythonFile, program: Program): Handler[] {
  const handlers: Handler[] = [];
  const evaluate = (node: Expression | undefined): Value =>
    node && valueOf(node, { program, file, locals: new Map() });

  function add(mark: Expression, target: Value, ownName?: string): void {
    const argument = mark.kind === 'call' ? nameArgument(mark) : undefined;
    const given = evaluate(argument);
    const entry =
      target?.kind === 'class' ? program.member({ ...target, kind: 'instance' }, 'execute') : target;
    handlers.push({
      action: !argument ? ownName : given?.kind === 'text' ? given.text : undefined,
      place: file.at(mark),
      entry: entry?.kind === 'function' ? entry : undefined,
    });
  }

  walkStatements(file.body, (node) => {
    if (node.kind === 'class' || node.kind === 'function') {
      for (const mark of node.decorators.filter(isActionMark)) add(mark, meaningOf(node, file), node.name);
    } else if (node.kind === 'expression' || node.kind === 'assign' || node.kind === 'return') {
      const call = node.value;
      if (call?.kind === 'call' && call.callee.kind === 'call' && isActionMark(call.callee))
        add(call.callee, evaluate(call.args[0]));
    }
  });
  return handlers;
}

function meaningOf(node: ClassDefinition | FunctionDefinition, file: PythonFile): Value {
  return node.kind === 'class' ? { kind: 'class', node, file } : { kind: 'function', node, file };
}

export function isActionMark(node: Expression): boolean {
  return lastName(node.kind === 'call' ? node.callee : node) === 'action';
}

function nameArgument({ args, keywords }: Call): Expression | undefined {
  return args[0] ?? keywords.find(({ name }) => name === 'name')?.value;
}
