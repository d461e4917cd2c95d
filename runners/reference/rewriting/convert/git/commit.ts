/** A git commit object as a commit to convert: header lines, an empty line, the message. */
import { type ByteString, encodeUtf8, isUtf8 } from "../../../formats/bytes.ts";
import type { ChangesetDate } from "../../../formats/changeset.ts";
import { Abort } from "../../../formats/errors.ts";
import { splitOnce, splitWords } from "../../../formats/strings.ts";
import { DRAFT } from "../../../repository/phases.ts";
import type { SourceCommit, SourceId } from "../source.ts";
import type { GitSettings } from "./settings.ts";

interface Signature {
  readonly person: ByteString;
  readonly date: ChangesetDate;
}

/** What is not UTF-8 is read as Latin-1. As in Mercurial, the `encoding` header has no say. */
function toUtf8(text: ByteString): ByteString {
  return isUtf8(text) ? text : encodeUtf8(text);
}

/** `Name <address> seconds +hhmm`. */
function parseSignature(text: ByteString, id: SourceId): Signature {
  const words = splitWords(text);
  const date = /^(-?\d+) \S*?([+-]?)(\d\d)(\d\d)$/.exec(words.splice(-2).join(" "));
  if (!date) throw new Abort(`malformed date in commit ${id}: ${text}`);
  const [, time, sign, hours, minutes] = date;
  // Mercurial takes the zone's minutes for seconds, and the changeset's hash depends on it.
  const east = Number(hours) * 3600 + Number(minutes);
  return {
    person: toUtf8(words.join(" ")),
    date: { time: Number(time), offset: sign === "-" ? east : 0 - east },
  };
}

export function parseCommit(id: SourceId, text: ByteString, settings: GitSettings): SourceCommit {
  const [head, message = ""] = splitOnce(text, "\n\n");
  const parents: SourceId[] = [];
  const extra = new Map<ByteString, ByteString>();
  const people = new Map<string, ByteString>();
  let date: ChangesetDate | undefined;
  for (const line of head.split("\n")) {
    const [key, value = ""] = splitOnce(line, " ");
    if (key === "parent") parents.push(value);
    else if (settings.extraKeys.has(key)) extra.set(key, value);
    else if (key === "author" || key === "committer") {
      const signature = parseSignature(value, id);
      people.set(key, signature.person);
      date = signature.date;
    }
  }
  if (date === undefined) throw new Abort(`commit ${id} has neither an author nor a committer`);
  if (settings.savesRevision) extra.set("convert_revision", id);

  const { replacesAuthor, mention, label } = settings.committer;
  const committer = people.get("committer") ?? "";
  const user = replacesAuthor ? committer : people.get("author") ?? "";
  const isMentioned = mention === "always" || (mention === "different" && committer !== user);
  const trailer = isMentioned && committer !== "" ? `\n${label} ${committer}\n` : "";
  const description = toUtf8(message) + trailer;
  return { id, parents, outsideParents: [], user, date, description, extra, phase: DRAFT };
}
