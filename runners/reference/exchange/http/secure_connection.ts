/** Opens a TLS connection, and decides whether its server is the one that was meant. */
import type { X509Certificate } from "node:crypto";
import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { encodeHead } from "../../formats/http/message.ts";
import { lowerAscii, splitOnce } from "../../formats/strings.ts";
import type { Url } from "../../formats/url.ts";
import { exists, readText, readTextIfPresent } from "../../system/files.ts";
import { type Connection, NetworkError } from "../../system/socket.ts";
import { connectTls } from "../../system/tls_socket.ts";
import type { Handshake, OpenRequest } from "../../system/tls_worker.ts";
import type { Ui } from "../../system/ui.ts";
import { findAuthGroup } from "./credentials.ts";
import { addressOf, type Proxy } from "./route.ts";

const SYSTEM_AUTHORITIES: readonly string[] = [
  "/etc/ssl/certs/ca-certificates.crt",
  "/etc/pki/tls/certs/ca-bundle.crt",
];
const PROTOCOLS: readonly string[] = ["tls1.0", "tls1.1", "tls1.2"];
const PIN_HASHES: readonly string[] = ["sha1", "sha256", "sha512"];

export interface SecureOptions {
  readonly insecure: boolean;
  readonly proxy?: Proxy;
  readonly timeout?: number;
  /** The user named in the URL, who chooses among client certificates. */
  readonly user?: ByteString;
}

/** A certificate that the configuration names by its hash, in lower-case hexadecimal. */
interface Pin {
  readonly hash: string;
  readonly digest: string;
  readonly section: "hostsecurity" | "hostfingerprint";
}

function configuredPins({ config }: Ui, host: ByteString): Pin[] {
  const bare = (digest: ByteString): string => lowerAscii(digest).replaceAll(":", "");
  const pins = config.list("hostsecurity", `${host}:fingerprints`).map((text): Pin => {
    const [hash, digest] = splitOnce(text, ":");
    if (digest !== undefined && PIN_HASHES.includes(hash)) {
      return { hash, digest: bare(digest), section: "hostsecurity" };
    }
    throw new Abort(`invalid fingerprint for ${host}: ${text}`, {
      hint: 'must begin with "sha1:", "sha256:", or "sha512:"',
    });
  });
  const legacy = config.list("hostfingerprints", host)
    .map((text): Pin => ({ hash: "sha1", digest: bare(text), section: "hostfingerprint" }));
  return [...pins, ...legacy];
}

function readAuthorities(ui: Ui, file: ByteString): string {
  const text = readText(ui.resolve(file));
  if (/^-----BEGIN [A-Z0-9 ]*CERTIFICATE-----/m.test(text)) return text;
  throw new Abort(`error loading CA file ${file}: it holds no certificate`, {
    hint: "file is empty or malformed?",
  });
}

/** The runtime speaks TLS 1.2 and later, which meets every minimum, with ciphers of its choice. */
function checkProtocolSettings({ config }: Ui, host: ByteString): void {
  for (const prefix of ["", `${host}:`]) {
    if (config.get("hostsecurity", `${prefix}ciphers`)) {
      throw unsupported(`hostsecurity.${prefix}ciphers`);
    }
    const minimum = config.get("hostsecurity", `${prefix}minimumprotocol`);
    if (minimum === undefined || PROTOCOLS.includes(minimum)) continue;
    throw new Abort(`unsupported protocol from hostsecurity.${prefix}minimumprotocol: ${minimum}`, {
      hint: `valid protocols: ${PROTOCOLS.join(" ")}`,
    });
  }
}

function configuredAuthorities(ui: Ui, host: ByteString): string | undefined {
  const key = `${host}:verifycertsfile`;
  const forHost = ui.config.get("hostsecurity", key);
  const file = ui.expandPath(forHost || ui.config.get("web", "cacerts") || "");
  if (file === "") return SYSTEM_AUTHORITIES.map(readTextIfPresent).find(Boolean);
  if (exists(ui.resolve(file))) return readAuthorities(ui, file);
  throw new Abort(
    forHost
      ? `path specified by hostsecurity.${key} does not exist: ${file}`
      : `could not find web.cacerts: ${file}`,
  );
}

function clientCertificate(ui: Ui, url: Url, user?: ByteString): OpenRequest["client"] {
  const settings = findAuthGroup(ui, url, user)?.settings;
  const cert = settings?.get("cert");
  if (!cert) return undefined;
  const key = readText(ui.resolve(settings?.get("key") || cert));
  if (key.includes("ENCRYPTED")) throw unsupported("a client key that needs a passphrase");
  return { key, cert: readText(ui.resolve(cert)) };
}

function fingerprint(certificate: X509Certificate, hash: string): string {
  return process.getBuiltinModule("node:crypto").createHash(hash).update(certificate.raw).digest(
    "hex",
  );
}

function checkPins(host: ByteString, certificate: X509Certificate, pins: readonly Pin[]): void {
  if (pins.some(({ hash, digest }) => fingerprint(certificate, hash) === digest)) return;
  const { hash, section } = pins[pins.length - 1];
  const digest = fingerprint(certificate, hash).replace(/..(?!$)/g, "$&:");
  const shown = section === "hostsecurity" ? `${hash}:${digest}` : digest;
  throw new Abort(`certificate for ${host} has unexpected fingerprint ${shown}`, {
    kind: "security",
    hint: `check ${section} configuration`,
  });
}

/**
 * A self-signed certificate is commonly listed as its own authority. The runtime's verifier
 * refuses that arrangement, so the certificate is looked for in the list as it is.
 */
function isListed({ certificate }: Handshake, authorities = ""): boolean {
  return authorities.replace(/\s/g, "").includes(`-----${certificate}-----`);
}

function checkTrust(host: ByteString, certificate: X509Certificate, distrust?: string): void {
  const now = new Date();
  const current = new Date(certificate.validFrom) <= now && now <= new Date(certificate.validTo);
  const named = certificate.checkHost(host) ??
    (process.getBuiltinModule("node:net").isIP(host) ? certificate.checkIP(host) : undefined);
  if (named === undefined) {
    const names = certificate.subjectAltName?.replaceAll("DNS:", "") ??
      /^CN=(.*)$/m.exec(certificate.subject)?.[1];
    throw new Abort(`${host} certificate error: certificate is for ${names}`, {
      kind: "security",
      hint: `set hostsecurity.${host}:fingerprints or use --insecure to connect insecurely`,
    });
  }
  const reason = current ? distrust : "it has expired, or is not valid yet";
  if (reason !== undefined) throw new NetworkError(`certificate verify failed: ${reason}`);
}

export function connectSecurely(ui: Ui, url: Url, options: SecureOptions): Connection {
  const { host, port } = addressOf(url);
  const { proxy, insecure } = options;
  checkProtocolSettings(ui, host);
  const pins = configuredPins(ui, host);
  if (pins.length > 0 && ui.config.get("hostsecurity", `${host}:verifycertsfile`)) {
    ui.warn(
      `(hostsecurity.${host}:verifycertsfile ignored when host fingerprints defined; ` +
        "using host fingerprints for verification)\n",
    );
  }
  const authorities = pins.length > 0 || insecure ? undefined : configuredAuthorities(ui, host);
  const target = `${url.host}:${port}`;
  const tunnel = proxy && {
    ...proxy.address,
    request: encodeHead(`CONNECT ${target} HTTP/1.1`, [["host", target], ...proxy.headers]),
  };
  const client = clientCertificate(ui, url, options.user);
  const connection = connectTls({ host, port, tunnel, authorities, client }, options.timeout);
  try {
    const { handshake } = connection;
    const { X509Certificate } = process.getBuiltinModule("node:crypto");
    const certificate = new X509Certificate(Uint8Array.fromBase64(handshake.certificate));
    if (pins.length > 0) checkPins(host, certificate, pins);
    else if (!insecure) {
      checkTrust(
        host,
        certificate,
        isListed(handshake, authorities) ? undefined : handshake.distrust,
      );
    } else {
      ui.warn(
        `warning: connection security to ${host} is disabled per current settings; ` +
          "communication is susceptible to eavesdropping and tampering\n",
      );
    }
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}
