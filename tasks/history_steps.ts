/** Random edits and commands that grow a history with awkward names, contents and merges. */
import type { ByteString } from "../runners/reference/formats/bytes.ts";
import type { Random } from "../harness/generate/random.ts";

export type Step =
  | { readonly kind: "command"; readonly args: readonly ByteString[] }
  | { readonly kind: "write" | "link"; readonly path: ByteString; readonly content: ByteString }
  | { readonly kind: "delete" | "toggle-execute"; readonly path: ByteString };

/** What the next steps can build on. */
export interface Situation {
  /** Each file on disk, with its content or link target. */
  readonly files: ReadonlyMap<ByteString, ByteString>;
  readonly revisions: number;
  /** The revisions without children. */
  readonly heads: readonly number[];
}

/** Long enough for the store to hash the name. */
const LONG_DIRECTORY = "A long directory name/".repeat(7);
const DIRECTORIES = ["", "", "", "src/", "src/Deep/", "data.i/", "\xe9t\xe9/", LONG_DIRECTORY];
const NAMES = [
  "a",
  "b",
  "c",
  "README",
  "aux.c",
  ".dot",
  "caf\xe9",
  "caf\xc3\xa9",
  "x y~",
  "\xff\xa0",
];
const SPECIAL_CONTENTS = [
  "",
  "\0\x01binary\xff",
  "\x01\nlike metadata\x01\n",
  "no end",
  "a\r\nb\r",
];
const USERS = ["ann", "Bj\xc3\xb6rn <b@example.org>", " padded "];
const LABELS = ["one", "two", "tr\xc3\xa8s"];

class StepChooser {
  constructor(readonly random: Random, readonly situation: Situation) {}

  newPath(): ByteString {
    return this.random.pick(DIRECTORIES) + this.random.pick(NAMES);
  }

  oldPath(): ByteString {
    const paths = [...this.situation.files.keys()].filter((path) => path !== ".hgtags");
    return paths.length > 0 ? this.random.pick(paths) : this.newPath();
  }

  rev(): string {
    return String(this.random.between(0, Math.max(this.situation.revisions - 1, 0)));
  }

  line(): ByteString {
    return `line ${this.random.between(0, 99)} \xe9\n`;
  }

  authorship(): ByteString[] {
    const date = `${this.random.between(0, 2e9)} ${this.random.between(-12, 12) * 1800}`;
    return ["-u", this.random.pick(USERS), "-d", date];
  }

  create(): Step {
    const content = this.random.chance(0.3)
      ? this.random.pick(SPECIAL_CONTENTS)
      : this.random.several(8, 20, () => this.line()).join("");
    return { kind: "write", path: this.newPath(), content };
  }

  edit(): Step {
    const path = this.oldPath();
    const lines = (this.situation.files.get(path) ?? "").split(/(?<=\n)/);
    lines.splice(this.random.between(0, lines.length), this.random.between(0, 1), this.line());
    return { kind: "write", path, content: lines.join("") };
  }

  commit(...options: string[]): Step {
    const message = `change ${this.random.between(0, 999)} \xc3\xa9 \n\nbody\n`;
    return command("commit", ...options, ...this.authorship(), "-m", message);
  }

  /** Conflicts are committed with their markers, or settled for one side. */
  settle(): Step[] {
    const tool = this.random.pick([":local", ":other", undefined]);
    const again = tool ? [command("resolve", "--all", "--tool", tool)] : [];
    return [...again, command("resolve", "--mark", "--all"), this.commit()];
  }
}

function command(...args: ByteString[]): Step {
  return { kind: "command", args };
}

/** Each move, with its weight. */
const MOVES: readonly (readonly [number, (choose: StepChooser) => Step[]])[] = [
  [4, (c) => [c.create(), c.create(), c.edit(), c.commit("-A")]],
  [5, (c) => [c.edit(), c.edit(), c.commit()]],
  [1, (c) => [c.create(), command("add")]],
  [1, (c) => [c.edit(), c.edit(), c.commit(c.oldPath())]],
  [1, (c) => [{ kind: "toggle-execute", path: c.oldPath() }, c.commit()]],
  [1, (c) => [{ kind: "link", path: c.newPath(), content: "nowhere\xe9" }, c.commit("-A")]],
  [1, (c) => [{ kind: "delete", path: c.oldPath() }, c.create(), command("addremove", "-s", "10")]],
  [2, (c) => [command("copy", "-f", c.oldPath(), c.newPath()), c.commit()]],
  [3, (c) => [command("rename", c.oldPath(), c.newPath()), c.commit()]],
  [1, (c) => [command("rename", "src", `moved${c.rev()}`), c.commit()]],
  [2, (c) => [command(c.random.pick(["remove", "forget"]), c.oldPath()), c.commit()]],
  [4, (c) => [command("update", "--clean", c.rev()), command("purge", "--no-confirm")]],
  [1, (c) => [c.edit(), command("update", "--merge", "--tool", ":other", c.rev())]],
  [1, (c) => [c.edit(), command("revert", "-r", c.rev(), c.random.pick([".", c.oldPath()]))]],
  [6, (c) => {
    const head = String(c.random.pick([0, ...c.situation.heads.slice(0, -1)].slice(-3)));
    return [command("merge", "--tool", c.random.pick([":merge", ":merge3"]), head), ...c.settle()];
  }],
  [1, (c) => [command("branch", "--force", `b-${c.random.pick(LABELS)}`), c.commit()]],
  [1, (c) => [c.commit("--close-branch")]],
  [1, (c) => [c.edit(), c.commit("--amend")]],
  [
    1,
    (c) => [command("tag", "-f", "-r", c.rev(), ...c.authorship(), `t-${c.random.pick(LABELS)}`)],
  ],
  [1, (c) => [command("bookmark", "--force", c.random.pick(LABELS))]],
  [1, (c) => [command("backout", "-m", "undo", ...c.authorship(), "--tool", ":other", c.rev())]],
  [1, (c) => [command("graft", "--tool", ":other", c.rev())]],
  [1, (c) => [c.edit(), c.commit(), command("rollback")]],
  [1, (c) => [command("status", "-C", "--rev", c.rev()), command("summary")]],
];

const WEIGHTED_MOVES = MOVES.flatMap(([weight, move]) =>
  Array.from({ length: weight }, () => move)
);

/** The steps of one move. A command may fail, which both programs then have to agree on. */
export function nextSteps(random: Random, situation: Situation): Step[] {
  const move = situation.revisions < 2 ? MOVES[0][1] : random.pick(WEIGHTED_MOVES);
  return move(new StepChooser(random, situation));
}
