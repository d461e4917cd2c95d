import type { Command } from "commander";
import { causeOf, InputError } from "../harness/errors.ts";
import { visible } from "../reports/visible.ts";
import type { Contents } from "../runners/reference/exchange/inspection/contents.ts";
import type {
  InspectedParameter,
  InspectedPart,
  Inspection,
} from "../runners/reference/exchange/inspection/inspect.ts";
import {
  type Capabilities,
  decodeCapabilities,
} from "../runners/reference/formats/bundle2/capabilities.ts";
import { percentDecode } from "../runners/reference/formats/strings.ts";
import { EXIT } from "./exit_codes.ts";
import { stdout } from "./streams.ts";

interface InspectFlags {
  readonly capabilities?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  hgconform inspect changes.hg
  hgconform inspect changes.hg --capabilities 'HG20 changegroup=01,02 phases=heads'
  hgconform inspect --json - < changes.hg`;

export function addInspect(program: Command): void {
  program.command("inspect")
    .description("list a bundle's parts, and say whether a reader could apply it")
    .argument("<bundle>", "a bundle file, or - for standard input")
    .option("--capabilities <list>", "the reader's bundle2 capabilities (default: the reference's)")
    .option("--json", "print JSON")
    .addHelpText("after", EXAMPLES)
    .action(inspect);
}

/** Takes a list separated by spaces or lines, or a server's line with its `bundle2=` entry. */
function parseCapabilities(text: string): Capabilities {
  const quoted = /(?:^|\s)bundle2=(\S*)/.exec(text)?.[1];
  return decodeCapabilities(
    quoted === undefined ? text.replace(/\s+/g, "\n") : percentDecode(quoted),
  );
}

async function readInspection(path: string, capabilities?: Capabilities): Promise<Inspection> {
  const { inspectBundle } = await import("../runners/reference/exchange/inspection/inspect.ts");
  const reading = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
    }
  };
  using file = path === "-" ? undefined : reading(() => Deno.openSync(path));
  const read = (into: Uint8Array): number =>
    reading(() => (file ?? Deno.stdin).readSync(into) ?? 0);
  return inspectBundle({ read }, capabilities);
}

async function inspect(path: string, { capabilities, json }: InspectFlags): Promise<void> {
  const reader = capabilities === undefined ? undefined : parseCapabilities(capabilities);
  const result = await readInspection(path, reader);
  if (result.format === null) throw new InputError(`${path}: ${result.damage!.message}`);
  const lines = describe(result, reader ? "a reader with these capabilities" : "the reference");
  stdout.write(`${json ? JSON.stringify(result, null, 1) : lines.map(visible).join("\n")}\n`);
  Deno.exitCode = result.verdict === "supported" ? EXIT.conforms : EXIT.fails;
}

function kindOf({ mandatory }: { readonly mandatory: boolean }): string {
  return mandatory ? "mandatory" : "advisory";
}

function describeParameter(parameter: InspectedParameter): string {
  const { name, value } = parameter;
  return `  ${name}${value === null ? "" : `=${value}`} (${kindOf(parameter)})`;
}

function describeContents(contents: Contents | null): string[] {
  const counts = Object.entries(contents ?? {}).map(([name, count]) => {
    return `${name.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)}: ${count}`;
  });
  return contents ? [`  ${counts.join(", ")}`] : [];
}

function describePart(part: InspectedPart): string[] {
  const { id, type, size, offset, lacking } = part;
  const kind = kindOf(part) + (part.interrupts ? ", interrupting" : "");
  const skipped = !part.mandatory && lacking.length > 0;
  return [
    `part ${id}: ${type} (${kind}) at offset ${offset}, payload of ${size} bytes`,
    ...part.parameters.map(describeParameter),
    ...describeContents(part.contents),
    ...skipped ? [`  would be skipped; not supported: ${lacking.join(", ")}`] : [],
  ];
}

function describe(result: Inspection, reader: string): string[] {
  const { format, compression, size, unsupported, damage } = result;
  const lines = [
    `${format}, compression ${compression ?? "unknown"}, ${size} bytes`,
    ...result.parameters.map(describeParameter),
    ...describeContents(result.contents),
    ...result.parts.flatMap(describePart),
  ];
  if (unsupported.length > 0) lines.push(`not supported by ${reader}:`);
  for (const what of unsupported) lines.push(`  ${what}`);
  if (damage) {
    const { offset, decompressedOffset: inner, message } = damage;
    lines.push(
      `damaged at offset ${offset}${inner === null ? "" : ` (${inner} decompressed)`}: ${message}`,
    );
  }
  if (result.verdict === "supported") lines.push(`supported by ${reader}`);
  return lines;
}
