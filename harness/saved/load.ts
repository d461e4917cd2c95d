/** Reads what `--report json=FILE` wrote. */
import { type BaseIssue, safeParse } from "valibot";
import { compare } from "../drift/compare.ts";
import type { DriftResult } from "../drift/result.ts";
import { InputError } from "../errors.ts";
import type { Matrix, RunResult } from "../result.ts";
import { readTextFile } from "../text_file.ts";
import { caseName, summarized } from "../verdict.ts";
import { SAVED } from "./shape.ts";

/** Reads a saved run, validation, drift or matrix. Throws `InputError` with place and cause. */
export function readSaved(path: string): RunResult | DriftResult | Matrix {
  const value = parseJson(readTextFile(path).text, path);
  const schema = (value as { schema?: unknown } | null)?.schema;
  if (typeof schema === "number" && schema > 1) {
    throw new InputError(`${path}: it has schema ${schema}, which needs a newer hgconform`);
  }
  if (schema !== 1) throw new InputError(`${path}: not a result of hgconform: no "schema": 1`);
  const parsed = safeParse(SAVED, value, { abortEarly: true });
  if (!parsed.success) throw new InputError(`${path}: ${describe(parsed.issues[0])}`);

  const restore = (result: Omit<RunResult, "summary">): RunResult => {
    const names = new Set<string>();
    for (const name of result.cases.map(caseName)) {
      if (names.has(name)) throw new InputError(`${path}: it has the case ${name} twice`);
      names.add(name);
    }
    return summarized(result);
  };
  const saved = parsed.output;
  if (saved.kind === "matrix") {
    return { schema, kind: "matrix", results: saved.results.map(restore) };
  }
  if (saved.kind !== "drift") return restore(saved);
  return compare(restore(saved.results[0]), restore(saved.results[1]), saved);
}

/** Reads the saved result of one `run` or `validate`. */
export function readResult(path: string): RunResult {
  const saved = readSaved(path);
  if (saved.kind !== "drift" && saved.kind !== "matrix") return saved;
  throw new InputError(`${path}: it holds a ${saved.kind}, not the result of one target`);
}

function parseJson(text: string, path: string): unknown {
  if (text.trim() === "") throw new InputError(`${path}: the file is empty`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = faultOffset(text, error);
    const line = text.slice(0, offset).split("\n").length;
    const cause = offset >= text.trimEnd().length
      ? "the JSON ends too early; was the file cut off?"
      : `not JSON: unexpected ${JSON.stringify(text.slice(offset, offset + 20).split("\n")[0])}`;
    throw new InputError(`${path}:${line}: ${cause}`);
  }
}

/** Some of the parser's messages give no position. The longest start that only ends early does. */
function faultOffset(text: string, error: unknown): number {
  const positionIn = (error: unknown, length: number): number =>
    /end of JSON input/.test(String(error)) ? length : Number(
      /in JSON at position (\d+)|after JSON at position (\d+)/.exec(String(error))?.findLast(
        Boolean,
      ),
    );
  const given = positionIn(error, text.length);
  if (!Number.isNaN(given)) return given;
  let sound = 0, faulty = text.length;
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >>> 1;
    try {
      JSON.parse(text.slice(0, middle));
      sound = middle;
    } catch (error) {
      if (positionIn(error, middle) >= middle) sound = middle;
      else faulty = middle;
    }
  }
  return sound;
}

function describe({ path, kind, expected, received, message }: BaseIssue<unknown>): string {
  const place = (path ?? []).map(({ key }) => typeof key === "number" ? `[${key}]` : `.${key}`)
    .join("").slice(1);
  if (received === "undefined") return `${place} is missing`;
  if (kind !== "schema") return `${place}: ${message}`;
  return `${place}: expected ${expected}, found ${received.slice(0, 60)}`;
}
