/** When a step applies: the capabilities that its request implies, and what `--if` names. */
import { needs } from "../findings.ts";
import { asksForBundle2 } from "../history/fetch.ts";
import { streamRequirements } from "../oracles/streams.ts";
import type { Session } from "../session.ts";
import type { WireRequest } from "../transport/transport.ts";
import type { Order } from "./order.ts";

const COMMAND_NEEDS: ReadonlyMap<string, string> = new Map([
  ...["batch", "branchmap", "changegroupsubset", "clonebundles", "getbundle", "known", "lookup"]
    .map((name) => [name, name] as const),
  ["protocaps", "protocaps"],
  ["listkeys", "pushkey"],
  ["pushkey", "pushkey"],
]);

const ARGUMENT_NEEDS: ReadonlyMap<string, string> = new Map([
  ["bookmarks", "bundle2:bookmarks"],
  ["listkeys", "bundle2:listkeys"],
  ["obsmarkers", "bundle2:obsmarkers"],
  ["phases", "bundle2:phases=heads"],
  ["stream", "bundle2:stream=v2"],
]);

const CONDITIONS: ReadonlyMap<string, (session: Session) => Promise<void> | void> = new Map([
  [
    "empty",
    async (session: Session) => needs(await session.isEmpty(), "the repository is not empty"),
  ],
  ["drafting", async (session: Session) => {
    needs(!(await session.keys("phases")).has("publishing"), "the server is publishing");
  }],
  ["password", ({ access }: Session): void => {
    needs(access.authorization?.user !== undefined, "no user and password were given");
  }],
  ["plain", ({ peer }: Session): void => {
    needs(!peer.advertises("httpmediatype=mintx=0.2"), "the server sends only media type 0.2");
  }],
]);

/** Any other condition is a capability, which `no-` turns around. */
export async function checkConditions(order: Order, session: Session): Promise<void> {
  const { peer } = session, { via, accept } = order.manner;
  for (const name of order.conditions) {
    if (CONDITIONS.has(name)) await CONDITIONS.get(name)!(session);
    else if (!name.startsWith("no-")) peer.needs(name);
    else needs(!peer.advertises(name.slice(3)), `the server advertises ${name.slice(3)}`);
  }
  if (COMMAND_NEEDS.has(order.command)) peer.needs(COMMAND_NEEDS.get(order.command)!);
  if (order.inBatch) peer.needs("batch");
  if (via === "header") peer.needs("httpheader");
  if (via === "post") peer.needs("httppostargs");
  if (accept?.join("").includes("0.2")) peer.needs("httpmediatype=0.2tx");
}

/** The same for a request whose arguments are known. */
export async function checkRequest(request: WireRequest, session: Session): Promise<void> {
  const { peer } = session, { command, args } = request;
  if (command === "stream_out" || args.has("stream")) {
    needs(streamRequirements(peer), "the server does not advertise stream clones");
    await session.wholeHistory();
  }
  if (command === "changegroup") await session.wholeHistory();
  if (asksForBundle2(request)) {
    peer.needs("bundle2");
    for (const [name, need] of ARGUMENT_NEEDS) if (args.has(name)) peer.needs(need);
    const version = /changegroup%3D(\d+)%0A/.exec(args.get("bundlecaps")!)?.[1];
    if (version) peer.needs(`bundle2:changegroup=${version}`);
    if (version && version !== "03") await checkOldVersion(version, session);
  } else if (/^(getbundle|changegroup)/.test(command)) {
    session.checkBundle1(command);
    await checkOldVersion("01", session);
  }
}

/** Mercurial advertises the versions that it reads, which can be more than it writes. */
async function checkOldVersion(version: string, session: Session): Promise<void> {
  await (await session.state()).history.peek();
  const isNewer = session.store.needsVersion3 || session.peer.advertises("lfs-serve");
  needs(!isNewer, "the repository can be sent only in changegroup 03");
  needs(
    version !== "01" || !session.store.hasCensored,
    "the repository has a censored revision, which changegroup 01 does not carry",
  );
}
