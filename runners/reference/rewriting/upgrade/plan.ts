/** Works out what an upgrade would do, and refuses one that cannot be done. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import { newRequirements, type Requirements } from "../../repository/requirements.ts";
import {
  FORMAT_VARIANTS,
  type FormatVariant,
  type Optimisation,
  OPTIMISATIONS,
} from "./variants.ts";

/** The kinds of revlog in the order of migration, by the option that selects each. */
const REVLOG_KINDS = ["filelogs", "manifest", "changelog"] as const;

export type RevlogKind = typeof REVLOG_KINDS[number];

/** True asks to optimise only that kind of revlog, false to leave it out. */
export type RevlogChoice = Readonly<Record<RevlogKind, boolean | undefined>>;

export interface UpgradePlan {
  readonly before: Requirements;
  readonly after: Requirements;
  /** What the repository lacks, whether or not the configuration asks for it. */
  readonly missing: readonly FormatVariant[];
  readonly added: readonly FormatVariant[];
  /** A variant whose value is replaced, as compression is, counts as removed. */
  readonly removed: readonly FormatVariant[];
  readonly optimisations: readonly Optimisation[];
  /** The revlogs that are stored afresh; the files of the others are copied. */
  readonly revlogs: ReadonlySet<RevlogKind>;
  /** Those of them that the options left out, and the variant that needs them all the same. */
  readonly forced?: { readonly kinds: readonly RevlogKind[]; readonly by: FormatVariant };
}

/** No upgrade takes these away. */
const PERMANENT: Requirements = new Set([
  "bookmarksinstore",
  "dotencode",
  "fncache",
  "generaldelta",
  "relshared",
  "store",
]);

/** No upgrade adds these, or works on a repository that has them. */
const FOREIGN: Requirements = new Set(["bookmarksinstore", "treemanifest"]);

function refuseAny(names: Iterable<ByteString>, why: string): void {
  const listed = [...names].sort().join(", ");
  if (listed !== "") throw new Abort(`cannot upgrade repository; ${why}: ${listed}`);
}

function targetRequirements({ ui, requirements: before }: Repository): Requirements {
  refuseAny(new Set(["store"]).difference(before), "requirement missing");
  refuseAny(new Set(["treemanifest"]).intersection(before), "unsupported source requirement");
  if (before.has("shared") && !before.has("share-safe")) {
    throw new Abort("cannot upgrade repository; share repository without share-safe", {
      hint: "check :hg:`help config.format.use-share-safe`",
    });
  }
  const after = newRequirements(ui);
  if (before.has("shared")) after.add("shared");
  refuseAny(before.difference(after).intersection(PERMANENT), "requirement would be removed");
  refuseAny(after.difference(before).intersection(FOREIGN), "do not support adding requirement");
  refuseAny(after.intersection(FOREIGN), "do not support destination requirement");
  return after;
}

function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  return a.name < b.name ? -1 : 1;
}

function chosenOptimisations(names: readonly ByteString[]): Optimisation[] {
  const unknown = new Set(names).difference(new Set(OPTIMISATIONS.map(({ name }) => name)));
  if (unknown.size === 0) return OPTIMISATIONS.filter((o) => names.includes(o.name)).sort(byName);
  throw new Abort(`unknown optimization action requested: ${[...unknown].sort().join(", ")}`, {
    hint: "run without arguments to see valid optimizations",
  });
}

export function planUpgrade(
  repo: Repository,
  optimise: readonly ByteString[],
  choice: RevlogChoice,
): UpgradePlan {
  const after = targetRequirements(repo);
  const optimisations = chosenOptimisations(optimise);
  const missing = FORMAT_VARIANTS.filter((variant) => !variant.current(repo));
  const added = missing.filter((variant) => variant.configured(repo, after));
  const removed = FORMAT_VARIANTS.filter((variant) =>
    variant.name !== "compression-level" && !missing.includes(variant) &&
    variant.current(repo) !== variant.configured(repo, after)
  );
  const changed = [...added, ...removed].sort(byName);
  const beyondShare = [
    ...changed.filter((v) => v.changes !== "working directory"),
    ...optimisations,
  ];
  if (after.has("shared") && beyondShare.length > 0) {
    const names = beyondShare.sort(byName).map(({ name }) => name).join(", ");
    throw new Abort(`cannot use these actions on a share repository: ${names}`, {
      hint: "upgrade the main repository directly",
    });
  }
  const onlySome = REVLOG_KINDS.some((kind) => choice[kind]);
  const optimised = REVLOG_KINDS.filter((kind) =>
    optimisations.length > 0 && (choice[kind] ?? !onlySome)
  );
  const by = changed.find((variant) => variant.changes === "revlogs");
  const kinds = REVLOG_KINDS.filter((kind) => !optimised.includes(kind));
  return {
    before: new Set(repo.requirements),
    after,
    missing,
    added,
    removed,
    optimisations,
    revlogs: new Set(by ? REVLOG_KINDS : optimised),
    forced: by && kinds.length > 0 ? { kinds, by } : undefined,
  };
}
