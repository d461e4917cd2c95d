/** The parts of an author line such as `Name <login@domain>`, and `.mailmap` files. */
import type { ByteString } from "../../formats/bytes.ts";
import { splitLines, splitOnce, splitWords, trim } from "../../formats/strings.ts";

export function emailOf(author: ByteString): ByteString {
  const end = author.indexOf(">");
  return author.slice(author.indexOf("<") + 1, end < 0 ? undefined : end);
}

export function personOf(author: ByteString): ByteString {
  if (!author.includes("@")) return author;
  const [name, address] = splitOnce(author, "<");
  if (address !== undefined) return trim(name, ' "').replaceAll('\\"', '"');
  return splitOnce(author, "@")[0].replaceAll(".", " ");
}

export function domainOf(author: ByteString): ByteString {
  return splitOnce(splitOnce(author, "@")[1] ?? "", ">")[0];
}

export function loginOf(author: ByteString): ByteString {
  const [beforeDomain] = splitOnce(author, "@");
  return beforeDomain.slice(beforeDomain.indexOf("<") + 1);
}

/** The login, or else the name, up to its first space or dot. */
export function shortUser(author: ByteString): ByteString {
  return loginOf(author).split(/[ .]/, 1)[0];
}

interface Identity {
  readonly name: ByteString;
  readonly email: ByteString;
}

/** Proper identities by `email\nname`; the name is empty in an entry for any name. */
export type Mailmap = ReadonlyMap<ByteString, Identity>;

/** Reads lines of the form `[Proper Name] <proper@email> [[Commit Name] <commit@email>]`. */
export function parseMailmap(text: ByteString): Mailmap {
  const mailmap = new Map<ByteString, Identity>();
  for (const line of splitLines(text)) {
    const identities = identitiesOf(line).slice(0, 2);
    const names = identities.map(({ name }) => name).filter(Boolean);
    if (identities.length < 2 && names.length === 0) continue;
    const key = `${identities.at(-1)!.email}\n${names[1] ?? ""}`;
    mailmap.set(key, { name: names[0] ?? "", email: identities[0].email });
  }
  return mailmap;
}

function identitiesOf(line: ByteString): Identity[] {
  const identities: Identity[] = [];
  const pending: ByteString[] = [];
  for (const word of splitWords(line)) {
    if (word.startsWith("#")) break;
    if (!/^<.*>$/.test(word)) pending.push(word);
    else identities.push({ name: pending.splice(0).join(" "), email: word.slice(1, -1) });
  }
  return identities;
}

export function properAuthor(mailmap: Mailmap, author: ByteString): ByteString {
  if (mailmap.size === 0 || !/^[^<]+[ \t-\r]<[^<>]+@[^<>]+>$/.test(author)) return author;
  const name = personOf(author);
  const email = emailOf(author);
  const proper = mailmap.get(`${email}\n${name}`) ?? mailmap.get(`${email}\n`);
  return `${proper?.name || name} <${proper?.email || email}>`;
}
