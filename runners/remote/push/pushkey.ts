import { textOf } from "../answer.ts";
import { demand, judging, quote, Refusal } from "../findings.ts";
import type { Probing } from "../probe/commands.ts";
import type { Session } from "../session.ts";
import type { Exchange, WireRequest } from "../transport/transport.ts";
import { checkContents, type Contents, contentsOf } from "./contents.ts";

/** The case says whether the server should accept. Here its word is held against its deeds. */
export async function pushkey(
  request: WireRequest,
  { session, pusher, show }: Probing,
): Promise<string> {
  await pusher.firstPushed();
  const before = await contentsOf(session);
  const exchange = await session.peer.send(request);
  show(exchange);
  try {
    return await judging(exchange, async () => {
      const accepted = isAccepted(exchange, session);
      const wanted = accepted ? await applied(request, before, session) : before;
      await checkContents(session, wanted, `the key was ${accepted ? "accepted" : "refused"}`);
      return accepted ? "accepted, and in effect" : "refused, and nothing changed";
    });
  } catch (error) {
    await session.refresh();
    throw error;
  }
}

function isAccepted(exchange: Exchange, session: Session): boolean {
  let text;
  try {
    text = textOf(exchange, session.peer.room);
  } catch (error) {
    const { status = 0, request } = exchange;
    if (error instanceof Refusal && request.method === "GET" && status < 500) return false;
    throw error;
  }
  // Over HTTP the output of hooks may follow.
  const form = session.peer.transport.kind === "ssh" ? /^-?\d+\n$/ : /^-?\d+\n/;
  demand(form.test(text), `not a result on a line of its own: ${quote(text)}`);
  return parseInt(text) !== 0;
}

async function applied(
  { args }: WireRequest,
  before: Contents,
  session: Session,
): Promise<Contents> {
  const [namespace, key, value] = ["namespace", "key", "new"].map((name) => args.get(name) ?? "");
  if (namespace === "phases" && value === "0") {
    const published = (await session.history()).ancestors([key]);
    return { ...before, drafts: before.drafts.difference(published) };
  }
  if (namespace !== "bookmarks") return before;
  const bookmarks = new Map(before.bookmarks);
  if (value === "") bookmarks.delete(key);
  else bookmarks.set(key, value);
  return { ...before, bookmarks };
}
