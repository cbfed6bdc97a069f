import { isRecord } from '../../core/collections.js';
import { ServiceUnavailable } from '../../core/errors.js';
import { batched } from '../batch.js';
import type { HttpClient } from '../http/client.js';
import type { Service } from '../http/service.js';

/** Some fields of one repository. `$value` in `fields` stands for `value`, which travels as a variable. */
export interface Selection {
  repository: string;
  fields: string;
  value?: string;
}

/** The fields; null if the repository is not found; undefined if GraphQL did not settle it, so ask REST. */
export type Selected = Record<string, unknown> | null | undefined;

/** GitHub ends a query after 10 seconds, and one that reads file contents is slow. */
const MAX_SELECTIONS = 25;

/** Asks about many repositories in one query. Once a whole query is refused, it is not tried again. */
export function graphqlBatcher(
  http: HttpClient,
  endpoint: Service,
): (selection: Selection) => Promise<Selected> {
  let isRefused = false;
  const select = batched(MAX_SELECTIONS, async (selections: Selection[]): Promise<Selected[]> => {
    const reply = await http
      .json(endpoint, '', { body: queryOf(selections), answers: [400, 401, 403, 404, 405, 501] })
      .catch((error: unknown) => {
        if (!(error instanceof ServiceUnavailable)) throw error;
      });
    const { data, errors } = isRecord(reply?.data) ? reply.data : {};
    isRefused ||= !isRecord(data);
    if (!isRecord(data)) return [];
    const faults = (Array.isArray(errors) ? errors : []).filter(isRecord);
    return selections.map((_, index) => {
      const alias = `r${index}`;
      const own = faults.filter(({ path }) => !Array.isArray(path) || path[0] === alias);
      if (isRecord(data[alias])) return own.length === 0 ? data[alias] : undefined;
      return own.length > 0 && own.every(({ type }) => type === 'NOT_FOUND') ? null : undefined;
    });
  });
  return (selection) => (isRefused ? Promise.resolve(undefined) : select(selection));
}

function queryOf(selections: Selection[]): { query: string; variables: Record<string, string> } {
  const variables: Record<string, string> = {};
  const aliases = selections.map(({ repository, fields, value }, index) => {
    const [owner = '', name = ''] = repository.split('/');
    Object.assign(
      variables,
      { [`o${index}`]: owner, [`n${index}`]: name },
      value !== undefined && { [`e${index}`]: value },
    );
    return `r${index}: repository(owner: $o${index}, name: $n${index}) { ${fields.replaceAll('$value', `$e${index}`)} }`;
  });
  const parameters = Object.keys(variables).map((name) => `$${name}: String!`);
  return { query: `query(${parameters.join(', ')}) {\n${aliases.join('\n')}\n}`, variables };
}

export const BLOB_FIELDS = '... on Blob { text byteSize isBinary isTruncated }';

/** A blob's bytes, if GraphQL gave all of them. It cuts large files and cannot carry other encodings. */
export function wholeBlob(blob: unknown): Uint8Array | undefined {
  if (!isRecord(blob) || typeof blob.text !== 'string' || blob.isTruncated || blob.isBinary) return undefined;
  const bytes = Buffer.from(blob.text);
  return bytes.length === blob.byteSize ? bytes : undefined;
}
