import * as z from 'zod';

export const TAGS_PER_PAGE = 100;

/** A tag may point at another tag, so three are peeled. */
const PEELED =
  'target { oid ... on Tag { target { oid ... on Tag { target { oid ... on Tag { target { oid } } } } } } }';

/** The newest tags whose names hold `$value`. */
export const TAG_FIELDS = `refs(refPrefix: "refs/tags/", query: $value, first: ${TAGS_PER_PAGE}, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name ${PEELED} } }`;

interface Target {
  oid: string;
  target?: Target;
}

// A commit may be written into the user's file by a fix, so it must be one.
const commitId = z.string().regex(/^[0-9a-f]{40}$/);
const target: z.ZodType<Target> = z.lazy(() => z.object({ oid: commitId, target: target.optional() }));
const selection = z.object({ refs: z.object({ nodes: z.array(z.object({ name: z.string(), target })) }) });

export const tagsReply = z.array(z.object({ name: z.string(), commit: z.object({ sha: commitId }) }));

export interface PeeledTag {
  name: string;
  commit: string;
  /** The ids of the tag objects on the way to the commit. */
  objects?: string[];
}

/** Undefined where GraphQL did not settle it. */
export function tagsIn(selected: unknown): PeeledTag[] | undefined {
  const chain = ({ oid, target: next }: Target): string[] => [oid, ...(next ? chain(next) : [])];
  return selection.safeParse(selected).data?.refs.nodes.map(({ name, target: first }) => {
    const ids = chain(first);
    return { name, commit: ids.at(-1) ?? first.oid, objects: ids.slice(0, -1) };
  });
}
