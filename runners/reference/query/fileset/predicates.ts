import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { Abort, ParseError, unsupported } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import { trim } from "../../formats/strings.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { type Status, statusBetween } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { isSystemError } from "../../system/libc.ts";
import { parseSize } from "../../text/config/values.ts";
import { Encoding } from "../../text/encoding.ts";
import type { Tree } from "../../text/pratt.ts";
import { userRegexp } from "../revset/predicates/metadata.ts";
import { selectOne, selectRevs, snapshotAt } from "../revset/select.ts";

export type PathTest = (path: ByteString) => boolean;

/** The revision whose files are tested, and the changes that the status predicates see. */
export interface FileScope {
  readonly snapshot: Snapshot;
  status(): Status;
}

interface FileCall extends FileScope {
  readonly name: string;
  readonly args: readonly Tree[];
  within(scope: FileScope, set: Tree): PathTest;
}

type FilePredicate = (call: FileCall) => PathTest;

export function fileScope(snapshot: Snapshot, base: Snapshot = snapshot.parents()[0]): FileScope {
  let status: Status | undefined;
  const everything = { unknown: true, ignored: true, clean: true };
  return { snapshot, status: () => status ??= statusBetween(base, snapshot, everything) };
}

function text(tree: Tree | undefined, complaint: string): ByteString {
  if (tree?.value === undefined) throw new ParseError(complaint);
  return tree.value;
}

function withoutArguments(predicate: FilePredicate): FilePredicate {
  return (call) => {
    if (call.args.length > 0) throw new ParseError(`${call.name} takes no arguments`);
    return predicate(call);
  };
}

function inStatus(list: keyof Status): FilePredicate {
  return withoutArguments(({ status }) => {
    let paths: Set<ByteString> | undefined;
    return (path) => (paths ??= new Set(status()[list])).has(path);
  });
}

/** Tests what is there; in the working directory that includes untracked files. */
function ofPresent({ snapshot }: FileCall, test: PathTest): PathTest {
  return (path) => {
    if (snapshot.rev !== WORKING_REV) return snapshot.has(path) && test(path);
    try {
      return workingCopy(snapshot.repo).disk.exists(path) && test(path);
    } catch (error) {
      if (isSystemError(error, "EACCES", "EISDIR")) return false;
      throw error;
    }
  };
}

function ofContent(call: FileCall, test: (content: ByteString) => boolean): PathTest {
  return ofPresent(call, (path) => test(toByteString(call.snapshot.data(path))));
}

function inMergeState(wanted: "u" | "r"): FilePredicate {
  return withoutArguments(({ snapshot: { repo, rev } }) => {
    const state = readMergeState(repo);
    return (path) => rev === WORKING_REV && state.status(path) === wanted;
  });
}

/** `4k` is anything that shows as 4k; `< 4k` and `1k - 4k` are exact. */
function sizeTest(expression: ByteString): (size: number) => boolean {
  const bytes = (typed: ByteString): number => {
    const size = parseSize(typed);
    if (size === undefined) throw new ParseError(`couldn't parse size: ${trim(typed)}`);
    return size;
  };
  const [, comparison, rest] = /^(<=|<|>=|>|)([^]*)$/.exec(trim(expression))!;
  if (rest.includes("-")) {
    const [least, most] = rest.split("-").map(bytes);
    return (size) => least <= size && size <= most;
  }
  const bound = bytes(rest);
  if (comparison !== "") {
    return (size) =>
      size === bound ? comparison.endsWith("=") : size < bound === comparison.startsWith("<");
  }
  const [, digits, decimals = "", unit] = /^(\d*)(?:\.(\d*))?(.*)$/.exec(trim(rest))!;
  const next = bytes(`${(Number(digits + decimals) + 1) / 10 ** decimals.length}${unit || "b"}`);
  return (size) => bound <= size && size < next;
}

const LINE_ENDS: Readonly<Record<string, RegExp>> = {
  dos: /\r\n/,
  win: /\r\n/,
  unix: /(?<!\r)\n/,
  mac: /\r(?!\n)/,
};

const UNPORTABLE =
  /[:*?"<>|\\\x00-\x1f]|(^|\/)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|\/|$)|[. ](\/|$)/i;

export const FILESET_PREDICATES: ReadonlyMap<string, FilePredicate> = new Map(Object.entries(
  {
    modified: inStatus("modified"),
    added: inStatus("added"),
    removed: inStatus("removed"),
    deleted: inStatus("deleted"),
    missing: inStatus("deleted"),
    unknown: inStatus("unknown"),
    ignored: inStatus("ignored"),
    clean: inStatus("clean"),
    resolved: inMergeState("r"),
    unresolved: inMergeState("u"),
    tracked: withoutArguments(({ snapshot }) => (path) => snapshot.has(path)),
    binary: withoutArguments((call) => ofContent(call, (content) => content.includes("\0"))),
    exec: withoutArguments((call) => ofPresent(call, (path) => call.snapshot.flag(path) === "x")),
    symlink: withoutArguments((call) =>
      ofPresent(call, (path) => call.snapshot.flag(path) === "l")
    ),
    portable: withoutArguments(() => (path) => !UNPORTABLE.test(path)),
    hgignore: withoutArguments(({ snapshot }) => (path) =>
      workingCopy(snapshot.repo).dirstate.isIgnored(path)
    ),
    copied: withoutArguments(({ snapshot }) => (path) =>
      snapshot.has(path) &&
      (snapshot.rev === WORKING_REV
          ? snapshot.copySource(path)
          : snapshot.repo.changeset(snapshot.rev).file(path).copy) !== undefined
    ),
    grep(call) {
      const regexp = userRegexp(text(call.args[0], "grep requires a pattern"));
      return ofContent(call, (content) => regexp.test(content));
    },
    size(call) {
      const fits = sizeTest(text(call.args[0], "size requires an expression"));
      return ofPresent(call, (path) => fits(call.snapshot.data(path).length));
    },
    encoding(call) {
      const name = text(call.args[0], "encoding requires an encoding name");
      const encoding = new Encoding(name);
      try {
        encoding.decode("\xff");
      } catch {
        throw new Abort(`unknown encoding '${name}'`);
      }
      return ofContent(call, (content) => encoding.decode(content) !== undefined);
    },
    eol(call) {
      const ending = LINE_ENDS[text(call.args[0], "eol requires a style name")];
      return ofContent(
        call,
        (content) => !content.includes("\0") && Boolean(ending?.test(content)),
      );
    },
    revs({ snapshot: { repo }, args, within }) {
      if (args.length !== 2) throw new ParseError("revs takes two arguments");
      const revs = selectRevs(repo, [text(args[0], "first argument to revs must be a revision")]);
      const tests = revs.map((rev) => within(fileScope(snapshotAt(repo, rev)), args[1]));
      return (path) => tests.some((test) => test(path));
    },
    status({ snapshot: { repo }, args, within }) {
      if (args.length !== 3) throw new ParseError("status takes three arguments");
      const [base, target] = ["first", "second"].map((which, at) => {
        const complaint = `${which} argument to status must be a revision`;
        return snapshotAt(
          repo,
          selectOne(repo, text(args[at], complaint) || text(undefined, complaint)),
        );
      });
      return within(fileScope(target, base), args[2]);
    },
    subrepo() {
      throw unsupported("subrepositories");
    },
  } satisfies Record<string, FilePredicate>,
));
