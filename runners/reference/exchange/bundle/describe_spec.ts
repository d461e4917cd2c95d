import type { Bundle } from "../../formats/bundle_file.ts";
import type { BundleReader } from "../../formats/bundle2/reader.ts";
import type { ByteString } from "../../formats/bytes.ts";
import { isChangegroupVersion } from "../../formats/changegroup.ts";
import { findEngine } from "../../formats/compression/engines.ts";
import { Abort } from "../../formats/errors.ts";
import { readPackedHeader } from "../../formats/stream_clone.ts";
import { percentDecode, percentEncode } from "../../formats/strings.ts";
import { textParameter } from "./parts/handler.ts";

function requirementsParameter(requirements: readonly ByteString[]): ByteString {
  return percentEncode(`requirements=${requirements.toSorted().join(",")}`);
}

function bundle2Spec(reader: BundleReader): ByteString {
  let version: ByteString | undefined;
  const parameters: ByteString[] = [];
  for (const part of reader.parts()) {
    if (part.type === "stream2" && version === undefined) {
      const requirements = percentDecode(textParameter(part, "requirements")).split(",");
      return `none-v2;stream=v2;${requirementsParameter(requirements)}`;
    }
    if (part.type === "changegroup") version = part.parameters.get("version") ?? "01";
    if (part.type === "obsmarkers") {
      parameters.push("obsolescence=yes", ...part.mandatory ? [] : ["obsolescence-mandatory=no"]);
    }
  }
  if (version === undefined) throw new Abort("could not identify changegroup version in bundle");
  if (!isChangegroupVersion(version)) {
    throw new Abort(`changegroup version ${version} does not have a known bundlespec`, {
      hint: "try upgrading your Mercurial client",
    });
  }
  if (version === "03") parameters.unshift("cg.version=03");
  return [`${reader.engine!.specName}-v2`, ...parameters].join(";");
}

/** The specification that would make a bundle of this kind. */
export function specOfBundle(bundle: Bundle): ByteString {
  if (bundle.kind === "bundle2") return bundle2Spec(bundle.reader);
  if (bundle.kind === "changegroup") {
    return `${findEngine("bundleType", bundle.compression)!.specName}-v1`;
  }
  return `none-packed1;${requirementsParameter(readPackedHeader(bundle.stream).requirements)}`;
}
