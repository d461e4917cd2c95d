/** As much of RFC 5322 and MIME as it takes to get patches out of mail. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { lowerAscii, trim, trimEnd, trimStart } from "../../formats/strings.ts";

export interface Mail {
  /** Values keep their folding. */
  readonly headers: readonly (readonly [name: ByteString, value: ByteString])[];
  readonly body: ByteString;
}

const MAX_NESTING = 50;

/** The headers end at an empty line, or else at the first line that cannot be one. */
export function parseMail(text: ByteString): Mail {
  const headers: [ByteString, ByteString][] = [];
  const headerLine = /(?:From |([!-9;-~]*):|[ \t])[^\r\n]*(?:\r\n|\r|\n|$)/y;
  let end = 0, open: [ByteString, ByteString] | undefined;
  for (let found = headerLine.exec(text); found; found = headerLine.exec(text)) {
    const [line, name] = found;
    end = headerLine.lastIndex;
    if (name) headers.push(open = [name, trimStart(line.slice(name.length + 1), " \t")]);
    else if (open && /^[ \t]/.test(line)) open[1] += line;
    else open = undefined;
  }
  return {
    headers: headers.map(([name, value]) => [name, trimEnd(value, "\r\n")]),
    body: text.slice(end).replace(/^(\r\n|\r|\n)/, ""),
  };
}

/** The first header of this name, which is given in lower case. */
export function header(mail: Mail, name: string): ByteString | undefined {
  return mail.headers.find(([candidate]) => lowerAscii(candidate) === name)?.[1];
}

export function contentType(mail: Mail): ByteString {
  const type = lowerAscii(trim((header(mail, "content-type") ?? "").split(";")[0]));
  return type.split("/").length === 2 ? type : "text/plain";
}

export function decodeBase64(text: ByteString): ByteString {
  return Buffer.from(text, "base64").toString("latin1");
}

export function decodeQuotedPrintable(text: ByteString): ByteString {
  return text.replace(
    /=(?:([0-9A-Fa-f]{2})|\r?\n|$)/g,
    (_, hex?: string) => hex ? String.fromCharCode(parseInt(hex, 16)) : "",
  );
}

/** The body without its transfer encoding. */
export function decodedBody(mail: Mail): ByteString {
  const encoding = lowerAscii(trim(header(mail, "content-transfer-encoding") ?? ""));
  if (encoding === "base64") return decodeBase64(mail.body);
  return encoding === "quoted-printable" ? decodeQuotedPrintable(mail.body) : mail.body;
}

function enclosedParts(mail: Mail): Mail[] | undefined {
  const type = contentType(mail);
  if (type === "message/rfc822") return [parseMail(mail.body)];
  if (!type.startsWith("multipart/")) return undefined;
  const found = /;\s*boundary\s*=\s*(?:"([^"]*)"|([^;\s]+))/i.exec(header(mail, "content-type")!);
  if (!found) return undefined;
  const boundary = RegExp.escape(found[1] ?? found[2]);
  // The line end before a delimiter belongs to the delimiter.
  const delimiter = (suffix: string): RegExp =>
    new RegExp(`(?:^|\\r?\\n)--${boundary}${suffix}[ \\t]*(?:\\r?\\n|$)`);
  return mail.body.split(delimiter("--"))[0].split(delimiter("")).slice(1).map(parseMail);
}

/** The parts of a message that hold content, in order; a simple message is its own only part. */
export function leafParts(mail: Mail, depth = 0): Mail[] {
  if (depth > MAX_NESTING) {
    throw new Abort(`mail has parts nested more than ${MAX_NESTING} deep`, { kind: "input" });
  }
  return enclosedParts(mail)?.flatMap((part) => leafParts(part, depth + 1)) ?? [mail];
}
