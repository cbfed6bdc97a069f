import { once } from '../../core/collections.js';
import type { Computed, Matrix, Node, Strategy } from './ast.js';
import { Dictionary } from './dictionary.js';
import { combinationsOf } from './matrix.js';
import { PLACES } from './places.js';
import type { Field, Reader } from './reader.js';

export function readStrategy(reader: Reader, field: Field): Strategy {
  const { pos } = field.key;
  const expression = reader.expression(field, PLACES.strategy, 'object');
  if (expression)
    return { pos, matrix: { pos, expression, rows: new Dictionary(), include: [], exclude: [] } };
  const fields = reader.fields(field, '`strategy`', ['matrix', 'fail-fast', 'max-parallel']);
  const limit = fields['max-parallel']?.value;
  // GitHub takes any number.
  const isNumber = limit?.kind === 'scalar' && limit.type === 'number';
  const matrix = fields.matrix && readMatrix(reader, fields.matrix);
  const combinations = once(() => matrix && combinationsOf(matrix));
  return {
    pos,
    matrix,
    get combinations() {
      return combinations();
    },
    failFast: reader.boolean(fields['fail-fast'], PLACES.strategy),
    maxParallel: reader.tolerating(isNumber ? ['value-type'] : [], () =>
      reader.positiveNumber(fields['max-parallel'], PLACES.strategy, true),
    ),
  };
}

function readMatrix(reader: Reader, field: Field): Matrix {
  const expression = reader.expression(field, PLACES.strategy, 'object');
  const all = new Dictionary(expression ? [] : reader.entries(field));
  const [include, exclude] = [all.entry('include'), all.entry('exclude')];
  const rows = all.entries
    .filter((row) => row !== include && row !== exclude)
    .map((row) => ({
      key: row.key,
      value:
        reader.expression(row, PLACES.strategy, 'array') ??
        reader.items(row).map((item) => readValue(reader, item)),
    }));
  return {
    pos: field.key.pos,
    expression,
    rows: new Dictionary(rows),
    include: readFilters(reader, include),
    exclude: readFilters(reader, exclude),
  };
}

function readFilters(reader: Reader, field: Field | undefined): Computed<Dictionary<Node>>[] {
  const expression = reader.expression(field, PLACES.strategy, 'array');
  if (expression) return [expression];
  return reader
    .items(field)
    .map(
      (item) =>
        reader.expression(item, PLACES.strategy, 'object') ??
        reader.dictionary(item, (entry) => readValue(reader, entry)),
    );
}

/** A matrix value may have any shape; it is walked for its expressions and repeated keys. */
function readValue(reader: Reader, field: Field): Node {
  const { value } = field;
  if (value.kind === 'scalar') reader.text(field, PLACES.strategy, 'any');
  else if (value.kind === 'sequence') reader.items(field, true).forEach((item) => readValue(reader, item));
  else reader.entries(field, true).forEach((entry) => readValue(reader, entry));
  return value;
}
