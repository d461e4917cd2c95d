import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { localPathOf, parseUrl } from "../../formats/url.ts";
import { createRepository } from "../../repository/create.ts";
import { findRepositoryRoot, openRepository } from "../../repository/open.ts";
import type { Repository } from "../../repository/repository.ts";
import { relativePath } from "../../system/paths.ts";
import type { Ui } from "../../system/ui.ts";
import { isBundleLocation, openBundleRepository } from "../bundle/overlay.ts";
import { connectHttp } from "../http/client.ts";
import { connectSsh } from "../ssh/client.ts";
import { LocalPeer } from "./local_peer.ts";
import type { Peer } from "./peer.ts";
import type { Transport } from "./transport.ts";
import { WirePeer } from "./wire_peer.ts";

export interface PeerOptions {
  readonly ssh?: ByteString;
  readonly remotecmd?: ByteString;
  readonly insecure?: boolean;
  /** Whether to make the repository first. */
  readonly create?: boolean;
}

type Connector = (ui: Ui, location: ByteString, options: PeerOptions) => Transport;

const overHttp: Connector = (ui, location, { create, insecure = false }) => {
  if (create) throw new Abort("cannot create new http repository");
  return connectHttp(ui, location, insecure);
};

const CONNECTORS: ReadonlyMap<string | undefined, Connector> = new Map<string, Connector>([
  ["http", overHttp],
  ["https", overHttp],
  ["ssh", connectSsh],
  ["static-http", () => {
    throw unsupported("static-http repositories");
  }],
]);

/** Any other text, even one with a colon, is a path on this machine. */
export function isRemoteLocation(location: ByteString): boolean {
  return CONNECTORS.has(parseUrl(location).scheme);
}

/** The bundle's address, as hooks see it: with the repository that it builds on, if elsewhere. */
function bundleUrl(ui: Ui, location: ByteString, root: ByteString | undefined): ByteString {
  const address = localPathOf(location);
  const complete = location.startsWith("bundle:") && address.includes("+");
  if (complete || root === undefined || root === ui.cwd) return `bundle:${address}`;
  return `bundle:${root.startsWith(`${ui.cwd}/`) ? relativePath(ui.cwd, root) : root}+${address}`;
}

function open(ui: Ui, location: ByteString, options: PeerOptions, base?: Repository): Peer {
  const connect = CONNECTORS.get(parseUrl(location).scheme);
  if (connect !== undefined) return new WirePeer(ui, location, connect(ui, location, options));
  if (!isBundleLocation(ui, location)) {
    return new LocalPeer(
      (options.create ? createRepository : openRepository)(ui, localPathOf(location)),
    );
  }
  if (options.create) throw new Abort("cannot create new bundle repository");
  const url = bundleUrl(ui, location, base?.root ?? findRepositoryRoot(ui.cwd));
  return new LocalPeer(openBundleRepository(base, ui, location), url);
}

/** Opens a directory, a bundle file, or an `http`, `https` or `ssh` URL. */
export function openPeer(ui: Ui, location: ByteString, options: PeerOptions = {}): Peer {
  return open(ui, location, options);
}

/** Like `openPeer`, to exchange with `repo`: a bundle file may build on that one's history. */
export function openPeerOf(
  repo: Repository,
  location: ByteString,
  options: PeerOptions = {},
): Peer {
  return open(repo.ui, location, options, repo);
}
