/** Python's syntax as plain objects, close to its own `ast` module. Comments and parentheses leave no trace. */

/** Offsets into the text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

type Of<Kind extends string, Fields = unknown> = Span & { kind: Kind } & Fields;

export type Name = Of<'name', { id: string }>;
export type Attribute = Of<'attribute', { value: Expression; attribute: string }>;
export type Subscript = Of<'subscript', { value: Expression; index: Expression }>;
export type Slice = Of<'slice', { lower?: Expression; upper?: Expression; step?: Expression }>;
export type Call = Of<'call', { callee: Expression; args: Expression[]; keywords: Keyword[] }>;
/** Text or bytes, with escapes worked out and adjacent literals joined. */
export type StringLiteral = Of<'string', { value: string }>;
/** An f-string: its literal parts and its fields, in order. */
export type Template = Of<'template', { parts: Expression[] }>;
/** A number, `True`, `False`, `None` (null) or `...` (undefined). */
export type Constant = Of<'constant', { value: number | boolean | null | undefined }>;
/** A chain such as `a + b - c`, `a and b` or `a not in b`, read from the left. It has one operand more than operators. */
export type Operation = Of<'binary' | 'boolean' | 'compare', { operators: string[]; operands: Expression[] }>;
export type Unary = Of<'unary', { operator: string; value: Expression }>;
export type Conditional = Of<'conditional', { test: Expression; body: Expression; orElse: Expression }>;
export type Lambda = Of<'lambda', { parameters: Parameter[]; body: Expression }>;
/** `starred` is `*value`. */
export type Wrapper = Of<'await' | 'starred', { value: Expression }>;
export type Yield = Of<'yield', { value?: Expression }>;
export type Sequence = Of<'list' | 'tuple' | 'set', { items: Expression[] }>;
/** An entry with no key is `**value`. */
export type Dict = Of<'dict', { entries: { key?: Expression; value: Expression }[] }>;
/** Any of the four kinds. That of a dict has a `dict` of one entry as its element. */
export type Comprehension = Of<'comprehension', { element: Expression; clauses: ComprehensionClause[] }>;
export type Walrus = Of<'walrus', { target: Name; value: Expression }>;
/** Syntax with no shape of its own here (a `case` pattern, a part with an error), and the expressions in it. */
export type Other = Of<'other', { parts: Expression[] }>;

export type Expression =
  | Name
  | Attribute
  | Subscript
  | Slice
  | Call
  | StringLiteral
  | Template
  | Constant
  | Operation
  | Unary
  | Conditional
  | Lambda
  | Wrapper
  | Yield
  | Sequence
  | Dict
  | Comprehension
  | Walrus
  | Other;

/** With no name it is `**value`. */
export interface Keyword {
  name?: string;
  value: Expression;
}

export interface ComprehensionClause {
  target: Expression;
  iterable: Expression;
  conditions: Expression[];
}

export interface Parameter extends Span {
  name: string;
  /** `keyword` is keyword-only, `rest` is `*args` and `keywords` is `**kwargs`. */
  role: 'positional' | 'keyword' | 'rest' | 'keywords';
  annotation?: Expression;
  default?: Expression;
}

/** `name` is dotted, or `*`. */
export interface ImportedName extends Span {
  name: string;
  alias?: string;
}

export interface Handler extends Span {
  type?: Expression;
  name?: Name;
  body: Statement[];
}

export interface Branch {
  test: Expression;
  body: Statement[];
}

export type Import = Of<'import', { names: ImportedName[] }>;
/** `level` counts the leading dots. `module` is empty in `from . import a`. */
export type ImportFrom = Of<'import-from', { level: number; module: string; names: ImportedName[] }>;
/** `a = b = value` has two targets. `a: int` has no value. */
export type Assign = Of<'assign', { targets: Expression[]; value?: Expression; annotation?: Expression }>;
/** `operator` is `+` for `+=`. */
export type AugmentedAssign = Of<'augmented', { target: Expression; operator: string; value: Expression }>;
export type ExpressionStatement = Of<'expression', { value: Expression }>;
export type Return = Of<'return', { value?: Expression }>;
export type Simple = Of<
  'raise' | 'assert' | 'delete' | 'pass' | 'break' | 'continue',
  { values: Expression[] }
>;
export type Declaration = Of<'global' | 'nonlocal', { names: string[] }>;
/** The `if` and each `elif` are its branches. */
export type If = Of<'if', { branches: Branch[]; orElse: Statement[] }>;
export type While = Of<'while', Branch & { orElse: Statement[] }>;
export type For = Of<
  'for',
  { target: Expression; iterable: Expression; body: Statement[]; orElse: Statement[] }
>;
export type Try = Of<
  'try',
  { body: Statement[]; handlers: Handler[]; orElse: Statement[]; final: Statement[] }
>;
export type With = Of<
  'with',
  { isAsync: boolean; items: { value: Expression; target?: Expression }[]; body: Statement[] }
>;
/** The test of a case holds its pattern and its guard. */
export type Match = Of<'match', { subject: Expression; cases: Branch[] }>;
/** Starts at `def` or `async`, after its decorators. */
export type FunctionDefinition = Of<
  'function',
  {
    name: string;
    isAsync: boolean;
    decorators: Expression[];
    parameters: Parameter[];
    returns?: Expression;
    body: Statement[];
  }
>;
export type ClassDefinition = Of<
  'class',
  { name: string; decorators: Expression[]; bases: Expression[]; keywords: Keyword[]; body: Statement[] }
>;

export type Statement =
  | Import
  | ImportFrom
  | Assign
  | AugmentedAssign
  | ExpressionStatement
  | Return
  | Simple
  | Declaration
  | If
  | While
  | For
  | Try
  | With
  | Match
  | FunctionDefinition
  | ClassDefinition;

export type Node = Expression | Statement;

export interface Module {
  body: Statement[];
  /** The number of its expressions, as a measure of the room that it takes. */
  size: number;
  /** The offset of the first syntax error. The tree then holds what could be made out. Not every error is noticed. */
  errorAt?: number;
}
