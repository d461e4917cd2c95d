import type { Node } from "../../reference/formats/node.ts";
import { demandSame } from "../findings.ts";
import { type Keys, pairsOf } from "../history/survey.ts";
import type { Session } from "../session.ts";

/** All that a push can change. */
export interface Contents {
  readonly changesets: ReadonlySet<Node>;
  readonly bookmarks: Keys;
  readonly drafts: ReadonlySet<Node>;
}

export async function contentsOf(session: Session): Promise<Contents> {
  const history = await session.wholeHistory();
  const hasKeys = session.peer.advertises("pushkey");
  return {
    changesets: new Set(history.changesets.map(({ node }) => node)),
    bookmarks: hasKeys ? await session.keys("bookmarks") : new Map(),
    drafts: hasKeys ? await session.drafts() : new Set(),
  };
}

/**
 * Fetches what is new, and holds it against what should be there. The phase of `unsettled`
 * changesets is the server's to choose.
 */
export async function checkContents(
  session: Session,
  wanted: Contents,
  when: string,
  unsettled: ReadonlySet<Node> = new Set(),
): Promise<void> {
  await session.refresh();
  const { changesets, bookmarks, drafts } = await contentsOf(session);
  demandSame(`${when}, the changesets afterwards`, changesets, wanted.changesets);
  demandSame(`${when}, the bookmarks afterwards`, pairsOf(bookmarks), pairsOf(wanted.bookmarks));
  demandSame(
    `${when}, the drafts afterwards`,
    drafts.difference(unsettled),
    wanted.drafts.difference(unsettled),
  );
}
