import { buildSchema, graphql } from 'graphql';
import { json } from './server.js';

// The part of GitHub's schema that prevet uses. A test validates the same queries against the whole.
const schema = buildSchema(`
  type Query { repository(owner: String!, name: String!): Repository, viewer: User! }
  type User { login: String! }
  type Repository {
    nameWithOwner: String!, isPrivate: Boolean!, isArchived: Boolean!, isDisabled: Boolean!
    object(expression: String): GitObject
    refs(refPrefix: String!, query: String, first: Int, orderBy: RefOrder): RefConnection
  }
  input RefOrder { field: RefOrderField!, direction: OrderDirection! }
  enum RefOrderField { TAG_COMMIT_DATE }
  enum OrderDirection { ASC, DESC }
  type RefConnection { nodes: [Ref] }
  type Ref { name: String!, target: GitObject }
  interface GitObject { oid: String }
  type Commit implements GitObject { oid: String }
  type Tag implements GitObject { oid: String, target: GitObject! }
  type Blob implements GitObject { oid: String, text: String, byteSize: Int!, isBinary: Boolean, isTruncated: Boolean! }
  type Tree implements GitObject { oid: String, entries: [TreeEntry!] }
  type TreeEntry { name: String!, type: String!, object: GitObject }
`);

const MAX_TEXT = 512_000;

function objectAt(repository, ref, path) {
  const content = repository.resolve(ref)?.files[path];
  if (content !== undefined) {
    const bytes = Buffer.from(content);
    const isBinary = bytes.includes(0);
    const text = isBinary ? null : bytes.toString('utf8', 0, MAX_TEXT);
    return {
      __typename: 'Blob',
      text,
      isBinary,
      byteSize: bytes.length,
      isTruncated: bytes.length > MAX_TEXT,
    };
  }
  const entries = repository.entries(ref, path).map((entry) => ({
    name: entry.name,
    type: entry.isFile ? 'blob' : 'tree',
    object: () => objectAt(repository, ref, entry.path),
  }));
  return entries.length > 0 ? { __typename: 'Tree', entries } : null;
}

export async function answerGraphql(request, find, login) {
  const rootValue = {
    viewer: { login },
    repository({ owner, name }) {
      const repository = find(`${owner}/${name}`);
      if (!repository) throw new Error('Could not resolve to a Repository');
      if (repository.allowList || repository.blocked) throw new Error('FORBIDDEN');
      return {
        ...{
          nameWithOwner: repository.name,
          isPrivate: repository.private,
          isArchived: repository.archived,
          isDisabled: false,
        },
        object: ({ expression }) => objectAt(repository, ...expression.split(/:(.*)/s)),
        refs: ({ query, first }) => ({
          nodes: Object.entries(repository.tags)
            .filter(([tag]) => tag.includes(query))
            .slice(0, first)
            .map(([tag, oid]) => ({
              name: tag,
              // A tag of a tag, as a major version's may be.
              target: {
                __typename: 'Tag',
                oid: 'f'.repeat(40),
                target: { __typename: 'Tag', oid: 'e'.repeat(40), target: { __typename: 'Commit', oid } },
              },
            })),
        }),
      };
    },
  };
  const { query, variables } = request.json();
  const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
  return json({
    data,
    errors: errors?.map(({ message, path }) => ({
      message,
      path,
      type: path && (message === 'FORBIDDEN' ? message : 'NOT_FOUND'),
    })),
  });
}
