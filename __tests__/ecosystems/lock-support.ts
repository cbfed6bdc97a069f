import { ParseError } from '../../src/syntax/positions.js';

/** "name version" for each declaration, or its range or address in place of the version. */
export function summaryOf({ declarations }) {
  return declarations.map(({ name, spec }) => `${name} ${spec.version ?? spec.range ?? spec.address}`);
}

/** "line: message" of the `ParseError` that `read` throws. */
export function faultOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof ParseError) return `${error.position?.line}: ${error.message}`;
    throw error;
  }
  return 'no fault';
}
