/** Says whether a reader would understand a part, without running its handler. */
import type { Capabilities } from "../../formats/bundle2/capabilities.ts";
import { UnknownFeature } from "../../formats/bundle2/errors.ts";
import type { PartHeader } from "../../formats/bundle2/part_header.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { percentDecode, splitWords } from "../../formats/strings.ts";
import { parseUrl } from "../../formats/url.ts";
import { SUPPORTED_REQUIREMENTS } from "../../repository/requirements.ts";
import { DIGESTS, REMOTE_SCHEMES } from "../bundle/capabilities.ts";
import { findHandler } from "../bundle/parts/registry.ts";

/** A capability's name, and the value that it has to list. */
type Need = readonly [name: string, value?: ByteString];

const NOTHING = (): Need[] => [];

/** By part type. A type with no needs is known to every reader of bundle2. */
const NEEDS: ReadonlyMap<string, (part: PartHeader) => Need[]> = new Map(Object.entries({
  "output": NOTHING,
  "replycaps": NOTHING,
  "reply:changegroup": NOTHING,
  "check:heads": NOTHING,
  "pushvars": NOTHING,
  "cache:rev-branch-cache": NOTHING,
  "changegroup": ({ parameters }: PartHeader): Need[] => {
    const version = parameters.get("version") ?? "01";
    return version === "01" ? [] : [["changegroup", version]];
  },
  "remote-changegroup": ({ parameters }: PartHeader): Need[] => [
    ["remote-changegroup", parseUrl(parameters.get("url") ?? "").scheme ?? "file"],
    ...splitWords(parameters.get("digests") ?? "").map((name): Need => ["digests", name]),
  ],
  ...Object.fromEntries(([
    ["bookmarks", "bookmarks"],
    ["check:bookmarks", "bookmarks"],
    ["phase-heads", "phases", "heads"],
    ["check:phases", "phases", "heads"],
    ["check:updated-heads", "checkheads", "related"],
    ["listkeys", "listkeys"],
    ["pushkey", "pushkey"],
    ["reply:pushkey", "pushkey"],
    ["hgtagsfnodes", "hgtagsfnodes"],
    ["stream2", "stream", "v2"],
    ["obsmarkers", "obsmarkers"],
    ["reply:obsmarkers", "obsmarkers"],
    ["error:abort", "error", "abort"],
    ["error:pushkey", "error", "pushkey"],
    ["error:pushraced", "error", "pushraced"],
    ["error:unsupportedcontent", "error", "unsupportedcontent"],
  ] as const).map(([type, ...need]) => [type, (): Need[] => [need]])),
}));

/** The values that hgref accepts, where having a handler does not settle it. */
const REFERENCE_VALUES: Capabilities = new Map([
  ["changegroup", ["01", "02", "03"]],
  ["remote-changegroup", [...REMOTE_SCHEMES]],
  ["digests", [...DIGESTS]],
]);

export function unknownRequirements(requirements: readonly ByteString[]): ByteString[] {
  return requirements.filter((name) => name !== "" && !SUPPORTED_REQUIREMENTS.has(name))
    .map((name) => `repository requirement ${name}`);
}

function unmet(needs: readonly Need[], capabilities: Capabilities): ByteString[] {
  return needs.flatMap(([name, value]) => {
    const values = capabilities.get(name);
    if (values && (value === undefined || values.includes(value))) return [];
    return [`capability ${name}${value === undefined ? "" : `=${value}`}`];
  });
}

/** What the reader lacks for this part: a reader with `capabilities`, or else hgref. */
export function missingSupport(part: PartHeader, capabilities?: Capabilities): ByteString[] {
  const handler = findHandler(part);
  const needs = NEEDS.get(part.type)?.(part);
  const parameters = handler instanceof UnknownFeature ? handler.parameters : [];
  const known = capabilities
    ? needs
    : !(handler instanceof UnknownFeature) || parameters.length > 0;
  if (!known || !needs) return ["this part type"];
  const lacking = parameters.map((name) => `parameter ${name}`);
  if (capabilities) return [...lacking, ...unmet(needs, capabilities)];
  const streamed = part.type === "stream2" ? part.parameters.get("requirements") ?? "" : "";
  return [
    ...lacking,
    ...unmet(needs.filter(([name]) => REFERENCE_VALUES.has(name)), REFERENCE_VALUES),
    ...unknownRequirements(percentDecode(streamed).split(",")),
  ];
}
