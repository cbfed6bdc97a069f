import { isRecord } from '../../core/collections.js';
import { orOutage, ServiceUnavailable } from '../../core/errors.js';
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
/** One slow repository must not make every later query tiny. */
const MIN_LARGEST = 7;

const REFUSALS = [401, 403, 404, 405, 501];

/** Asks about many repositories in one query. Once GraphQL is refused, it is not tried again. */
export function graphqlBatcher(
  http: HttpClient,
  endpoint: Service,
): (selection: Selection) => Promise<Selected> {
  let isRefused = false;
  /** Queries of more selections than this have timed out. */
  let largest = MAX_SELECTIONS;

  async function ask(selections: Selection[]): Promise<Selected[]> {
    const unsettled = selections.map(() => undefined);
    if (isRefused) return unsettled;
    if (selections.length > largest) return inHalves(selections);
    const isMany = selections.length > 1;
    // Each time-out costs extra points, so no query is sent twice.
    const options = {
      body: queryOf(selections),
      answers: REFUSALS,
      unsafeToRepeat: true,
      mayBeTooLarge: isMany,
    };
    const reply = await orOutage(http.json(endpoint, '', options));
    const isAnswer = !(reply instanceof ServiceUnavailable);
    const { data, errors } = isAnswer && isRecord(reply.data) ? reply.data : {};
    if (isRecord(data)) return selections.map((_, index) => selectedIn(data, errors, `r${index}`));
    isRefused ||= isAnswer ? REFUSALS.includes(reply.status) : /rate limit|quota/.test(reply.reason);
    if (!isMany) return unsettled;
    largest = Math.min(largest, Math.max(MIN_LARGEST, Math.ceil(selections.length / 2)));
    return inHalves(selections);
  }

  async function inHalves(selections: Selection[]): Promise<Selected[]> {
    const middle = Math.ceil(selections.length / 2);
    return (await Promise.all([ask(selections.slice(0, middle)), ask(selections.slice(middle))])).flat();
  }

  const select = batched(MAX_SELECTIONS, ask);
  return (selection) => (isRefused ? Promise.resolve(undefined) : select(selection));
}

function selectedIn(data: Record<string, unknown>, errors: unknown, alias: string): Selected {
  const own = (Array.isArray(errors) ? errors : [])
    .filter(isRecord)
    .filter(({ path }) => !Array.isArray(path) || path[0] === alias);
  if (isRecord(data[alias])) return own.length === 0 ? data[alias] : undefined;
  return own.length > 0 && own.every(({ type }) => type === 'NOT_FOUND') ? null : undefined;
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
