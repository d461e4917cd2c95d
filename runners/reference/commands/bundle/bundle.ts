import { type BundlePlan, composeBundle } from "../../exchange/bundle/compose.ts";
import { writeChunks } from "../../exchange/bundle/files.ts";
import { writableVersions } from "../../exchange/changegroup/versions.ts";
import {
  type Outgoing,
  outgoingBetween,
  outgoingFromRoots,
} from "../../exchange/changegroup/outgoing.ts";
import { reportNothingOutgoing } from "../../exchange/discovery/outgoing.ts";
import { nodesOf } from "../../exchange/graph.ts";
import {
  type BundleSpec,
  BundleSpecError,
  parseBundleSpec,
  specSwitch,
} from "../../formats/bundle_spec.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { compressClassicZlib } from "../../formats/compression/classic_zlib.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { type Node, NULL_REV, type Rev } from "../../formats/node.ts";
import { lowerAscii } from "../../formats/strings.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { REMOTE_OPTIONS } from "../options.ts";

const OPTIONS = {
  exact: { type: "flag", help: "bundle just the given revisions, on top of their parents" },
  force: { type: "flag", short: "f", help: "go on even if the destination is unrelated" },
  rev: { type: "list", short: "r", value: "REV", help: "bundle this and its ancestors" },
  branch: { type: "list", short: "b", value: "BRANCH", help: "bundle this branch" },
  base: { type: "list", value: "REV", help: "a changeset that the receiver has" },
  all: { type: "flag", short: "a", help: "assume that the receiver has nothing" },
  type: {
    type: "string",
    short: "t",
    value: "TYPE",
    default: "bzip2",
    help: "the bundle's format",
  },
  ...REMOTE_OPTIONS,
} as const;

type Call = Invocation<typeof OPTIONS>;

function readSpec(repo: Repository, text: ByteString): BundleSpec {
  try {
    return parseBundleSpec(lowerAscii(text), false, repo.requirements.has("generaldelta"));
  } catch (error) {
    if (!(error instanceof BundleSpecError && error.unsupported)) throw error;
    const hint = "see 'hg help bundlespec' for supported values for --type";
    throw new Abort(error.message, { hint, kind: "input" });
  }
}

function planFor(repo: Repository, spec: BundleSpec): BundlePlan {
  const { config } = repo.ui;
  if (spec.version === "packed1") {
    throw new Abort('packed bundles cannot be produced by "hg bundle"', {
      hint: "use 'hg debugcreatestreamclonebundle'",
      kind: "input",
    });
  }
  if (specSwitch(spec, "obsolescence")) throw unsupported("obsolescence markers");
  const wanted = spec.parameters.get("cg.version") ?? (spec.version === "v1" ? "01" : "02");
  const version = writableVersions(repo).find((known) => known === wanted);
  if (!version) throw new Abort(`repository does not support bundle version ${wanted}`);
  return {
    version,
    compression: spec.engine.bundleType,
    level: config.int("experimental", `bundlecomplevel.${spec.engine.specName}`) ??
      config.int("experimental", "bundlecomplevel"),
    compress: spec.engine.name === "zlib" ? compressClassicZlib : undefined,
    source: "bundle",
    phases: specSwitch(spec, "phases") ?? config.bool("experimental", "bundle-phases"),
    stream: spec.parameters.get("stream") === "v2",
  };
}

/** What the receiver is said to have; empty if a destination has to be asked. */
function statedBase({ ui, repo, args, options }: Call, revs: readonly Rev[]): Rev[] {
  const base = options.all || options.exact ? [] : selectRevs(repo, options.base);
  const way = options.all ? "all" : options.exact ? "exact" : base.length > 0 ? "base" : undefined;
  if (way !== undefined && args.length > 1) {
    throw new Abort(`--${way} is incompatible with specifying destinations`, { kind: "input" });
  }
  if (way === undefined || way === "base") return base;
  if (options.base.length > 0) ui.warn(`ignoring --base because --${way} was specified\n`);
  if (way === "exact") {
    const parents = new Set(revs.flatMap((rev) => repo.changelog.parentRevs(rev)));
    return [NULL_REV, ...parents.difference(new Set(revs))];
  }
  if (options.exact) ui.warn("ignoring --exact because --all was specified\n");
  return [NULL_REV];
}

async function selectOutgoing(call: Call): Promise<Outgoing & { excluded: Node[] }> {
  const { repo, args, options } = call;
  const revs = selectRevs(repo, options.rev);
  if (options.rev.length > 0 && revs.length === 0) {
    throw new Abort("no commits to bundle", { kind: "input" });
  }
  const branchHeads = options.branch.flatMap((typed) => {
    const name = repo.ui.encoding.fromLocal(typed);
    if (!repo.branches.has(name)) throw new Abort(`unknown branch '${typed}'`, { kind: "input" });
    return repo.branches.heads(name, { closed: true });
  });
  const heads = nodesOf(repo, [...revs, ...branchHeads]);
  const base = nodesOf(repo, statedBase(call, revs));
  if (base.length > 0) {
    return {
      ...outgoingBetween(repo, base, heads.length > 0 ? heads : repo.heads()),
      excluded: [],
    };
  }
  const { outgoingTo } = await import("../exchange/destination.ts");
  return outgoingTo(repo, args.slice(1), { ...options, revs: heads, branches: [] });
}

export default defineCommand({
  summary: "write changesets to a bundle file",
  synopsis: "[-f] [-t BUNDLESPEC] [-a] [-r REV]... [--base REV]... FILE [DEST]...",
  description: `The bundle holds what the destination lacks, or with --base, --exact or --all what
those options imply. TYPE is a compression (none, gzip, bzip2, zstd), a version (v1, v2), or both,
as in gzip-v2. The exit code is 1 if there is nothing to bundle.`,
  options: OPTIONS,
  arity: [1, Infinity],
  async run(call) {
    const { ui, repo, args: [file], options } = call;
    const plan = planFor(repo, readSpec(repo, options.type));
    const found = await selectOutgoing(call);
    if (found.missing.length === 0) {
      reportNothingOutgoing(ui, found);
      return 1;
    }
    const outgoing = outgoingFromRoots(repo, found.missing, found.heads);
    writeChunks(ui.resolve(file), composeBundle(repo, outgoing, plan), file);
  },
});
