/** The parts that a case can add to a bundle2 push, by name. */
import {
  encodeBookmarks,
  encodeNodes,
  encodePhaseHeads,
} from "../../reference/formats/bundle2/payloads.ts";
import type { BundleWriter } from "../../reference/formats/bundle2/writer.ts";
import type { Node } from "../../reference/formats/node.ts";
import type { Ground } from "./recipes.ts";

export interface PartGround extends Ground {
  readonly heads: readonly Node[];
  /** The last changeset of the push, or else the top. */
  readonly pushed: Node;
  /** The number of the top's phase. */
  readonly topPhase: number;
  /** A bookmark that does not exist. */
  readonly newMark: string;
}

export interface PartRecipe {
  /** Capabilities. */
  readonly needs?: readonly string[];
  /** Checks go before the changegroup. The rest follow it, so that a refusal must undo it. */
  readonly isCheck?: true;
  /** What must hold for the pushed changeset afterwards. */
  readonly effect?: "marked" | "public";
  add(bundle: BundleWriter, ground: PartGround): void;
}

function check(
  type: string,
  need: string,
  payload: (ground: PartGround) => Uint8Array,
): PartRecipe {
  const add: PartRecipe["add"] = (bundle, ground) =>
    bundle.addPart(type, { data: payload(ground) });
  return { needs: [need], isCheck: true, add };
}

function setBookmark(old: (ground: PartGround) => string): PartRecipe["add"] {
  return (bundle, ground) => {
    bundle.addPart("pushkey").addParameter("namespace", "bookmarks")
      .addParameter("key", ground.newMark).addParameter("old", old(ground))
      .addParameter("new", ground.pushed);
  };
}

const RELATED = "bundle2:checkheads=related";
const BOOKMARKS = "bundle2:bookmarks";
const PHASES = "bundle2:phases=heads";

const phaseOfTop = (phase: number, top: Node): Uint8Array =>
  encodePhaseHeads(new Map([[phase, [top]]]));

export const PARTS: Readonly<Record<string, PartRecipe>> = {
  "heads": check("check:heads", "bundle2", ({ heads }) => encodeNodes(heads)),
  "stale-heads": check("check:heads", "bundle2", ({ inner }) => encodeNodes([inner])),
  "updated": check("check:updated-heads", RELATED, ({ top }) => encodeNodes([top])),
  "stale-updated": check("check:updated-heads", RELATED, ({ inner }) => encodeNodes([inner])),
  "bookmarks": check(
    "check:bookmarks",
    BOOKMARKS,
    ({ newMark }) => encodeBookmarks([{ name: newMark, node: null }]),
  ),
  "stale-bookmarks": check(
    "check:bookmarks",
    BOOKMARKS,
    ({ newMark, top }) => encodeBookmarks([{ name: newMark, node: top }]),
  ),
  "phases": check("check:phases", PHASES, ({ topPhase, top }) => phaseOfTop(topPhase, top)),
  "stale-phases": check("check:phases", PHASES, (one) => phaseOfTop(1 - one.topPhase, one.top)),

  "mark": {
    needs: [BOOKMARKS, "pushkey"],
    effect: "marked",
    add(bundle, { newMark, pushed }) {
      bundle.addPart("bookmarks", { data: encodeBookmarks([{ name: newMark, node: pushed }]) });
    },
  },
  "pushkey": {
    needs: ["bundle2:pushkey", "pushkey"],
    effect: "marked",
    add: setBookmark(() => ""),
  },
  "stale-pushkey": { needs: ["bundle2:pushkey"], add: setBookmark(({ inner }) => inner) },
  "publish": {
    needs: [PHASES, "pushkey"],
    effect: "public",
    add: (bundle, { pushed }) => bundle.addPart("phase-heads", { data: phaseOfTop(0, pushed) }),
  },
  "advisory": {
    add(bundle) {
      bundle.addParameter("hgconform", "unknown");
      bundle.addPart("hgconform:unknown", { mandatory: false, data: "to be skipped" });
    },
  },
  "mandatory": { add: (bundle) => bundle.addPart("hgconform:unknown", { data: "to be refused" }) },
  "mandatory-parameter": { add: (bundle) => bundle.addParameter("Hgconform", "unknown") },
};
