/** The listening socket of `hg serve`, from the `[web]` settings. */
import { type ByteString, decodeUtf8, encodeUtf8 } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { exists, readText } from "../../system/files.ts";
import type { Ui } from "../../system/ui.ts";

const DEFAULT_PORT = "8000";
const MAX_PORT = 0xffff;

export type Listener = Deno.TcpListener | Deno.TlsListener;

export function parsePort(text: ByteString): number {
  if (!/^\d+$/.test(text)) throw new Abort(`no port number associated with service '${text}'`);
  if (Number(text) > MAX_PORT) {
    throw new Abort(`port ${text} is above the highest port, ${MAX_PORT}`);
  }
  return Number(text);
}

function causeOf(error: unknown): ByteString {
  const { message } = error as Error;
  return encodeUtf8(
    message.replace(/ \(os error \d+\)$|^failed to lookup address information: /g, ""),
  );
}

/** One file holds both the private key and the certificate chain. */
function readCertificate(ui: Ui): string | undefined {
  const { config } = ui;
  const file = config.get("web", "certificate");
  if (!file) return undefined;
  if (!exists(ui.resolve(file))) {
    throw new Abort(`referenced certificate file (${file}) does not exist`);
  }
  // A server that passed over these would let in clients that it was told to keep out.
  if (config.bool("devel", "serverrequirecert")) throw unsupported("devel.serverrequirecert");
  if (config.get("devel", "serverexactprotocol")) throw unsupported("devel.serverexactprotocol");
  return readText(ui.resolve(file));
}

/** Listens on the loopback interface unless `web.address` names another. */
export function listen(ui: Ui): Listener {
  const address = ui.config.get("web", "address") ?? "";
  const loopback = ui.config.bool("web", "ipv6") ? "::1" : "127.0.0.1";
  const hostname = address === "" || address === "localhost" ? loopback : decodeUtf8(address);
  const port = parsePort(ui.config.get("web", "port") || DEFAULT_PORT);
  const pem = readCertificate(ui);
  try {
    return pem === undefined
      ? Deno.listen({ hostname, port })
      : Deno.listenTls({ hostname, port, cert: pem, key: pem });
  } catch (error) {
    throw new Abort(`cannot start server at '${address}:${port}': ${causeOf(error)}`);
  }
}
