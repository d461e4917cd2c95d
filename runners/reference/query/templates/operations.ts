/** What can be done with a template value, and Mercurial's errors for what cannot. */
import type { ByteString } from "../../formats/bytes.ts";
import { ParseError } from "../../formats/errors.ts";
import { parseInteger, quoteBytes } from "../../formats/strings.ts";
import { type HgDate, parseDate } from "../../text/date.ts";
import type { Scope } from "./scope.ts";
import {
  type Binding,
  Collection,
  Element,
  Moment,
  Rows,
  type Scalar,
  scalarText,
  StoredText,
  type Value,
} from "./values.ts";

/** The value itself, without the names that came with it. */
export function bare(value: Value): Exclude<Value, Element> {
  return value instanceof Element ? bare(value.value) : value;
}

function refusal(value: Scalar | Moment, what: string): ParseError {
  if (value instanceof Moment) return new ParseError(`date is not ${what}`);
  const shown = typeof value === "string" ? quoteBytes(value) : scalarText(value) || "None";
  return new ParseError(`${shown} is not ${what}`);
}

/** Runs `action`, giving any parse error in it the hint. */
export function withHint<T>(hint: ByteString | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (hint === undefined || !(error instanceof ParseError)) throw error;
    throw new ParseError(error.message, undefined, hint);
  }
}

export function textOf(value: Value, scope: Scope): ByteString {
  if (typeof value === "string") return value;
  if (typeof value !== "object" || value === null) return scalarText(value);
  if (value instanceof Collection) return value.traits.display?.() ?? joined(value, " ", scope);
  if (value instanceof Moment) return `${value.time}${value.between}${value.offset}`;
  return value instanceof Rows ? joined(value, "", scope) : textOf(value.value, scope);
}

/** Only what is empty is false: the number 0 is true. */
export function isTrue(operand: Value): boolean {
  const value = bare(operand);
  if (value instanceof Collection) return value.keys.length > 0;
  if (value instanceof Rows) return value.bindings.length > 0;
  return value !== null && value !== false && value !== "";
}

export function integerOf(operand: Value): number | undefined {
  const value = bare(operand);
  if (typeof value === "string") return parseInteger(value);
  return typeof value === "number" || typeof value === "boolean" ? Number(value) : undefined;
}

export function dateOf(operand: Value, complaint?: ByteString): HgDate {
  const value = bare(operand);
  if (value instanceof Moment) return value;
  if (!isTrue(value) || value === 0) return { time: 0, offset: 0 };
  if (typeof value !== "string") throw new ParseError(complaint ?? "not a date tuple nor a string");
  try {
    return parseDate(value);
  } catch (error) {
    throw complaint && error instanceof ParseError ? new ParseError(complaint) : error;
  }
}

export function joined(operand: Value, separator: ByteString, scope: Scope): ByteString {
  const value = bare(operand);
  if (typeof value === "string") return value.split("").join(separator);
  if (value instanceof Collection) {
    const { describe, values } = value.traits;
    const pair = (key: Scalar): ByteString => `${key}=${textOf(values?.get(key) ?? null, scope)}`;
    return value.keys.map(describe ?? (values ? pair : scalarText)).join(separator);
  }
  if (!(value instanceof Rows)) throw refusal(value, "iterable");
  if (value.template === undefined) throw new ParseError("not displayable without template");
  const row = scope.templates.literal(value.template);
  return value.bindings.map((binding, index) => row.text(scope.enter(binding, index)))
    .join(separator);
}

/** The names of a value that is one item, as opposed to a list of them. */
export function ownBinding(value: Value): Binding | undefined {
  if (value instanceof Element) return value.binding;
  if (value instanceof Moment) return { fields: { unixtime: value.time, tzoffset: value.offset } };
  return value instanceof Rows && value.single ? value.bindings[0] : undefined;
}

/** What `%` iterates over. */
export function bindingsOf(value: Value): readonly Binding[] {
  if (value instanceof Rows) return value.bindings;
  if (value instanceof StoredText) return bindingsOf(value.local);
  if (value instanceof Element || value instanceof Moment) {
    const binding = ownBinding(value);
    return binding ? [binding] : [];
  }
  if (!(value instanceof Collection)) throw refusal(value, "iterable of mappings");
  const { bind } = value.traits;
  if (!bind) throw new ParseError("list of strings is not mappable");
  return value.keys.map((key) => bind(key));
}

function entryOf({ traits }: Collection, key: Scalar, value: Value): Value {
  if (!traits.bind || value === null || value instanceof Collection) return value;
  return new Element(value, traits.bind(key));
}

function keyFor({ traits }: Collection, value: Value, scope: Scope): Scalar {
  if (traits.keyType === "integer") return integerOf(value) ?? null;
  if (traits.keyType === "text") return textOf(value, scope);
  const key = bare(value);
  return typeof key === "object" ? null : key;
}

export function memberOf(operand: Value, name: Value, scope: Scope): Value {
  const value = bare(operand);
  if (value instanceof Collection && value.traits.values) {
    const key = keyFor(value, name, scope);
    return entryOf(value, key, value.traits.values.get(key) ?? null);
  }
  if (value instanceof Collection || value instanceof Rows) {
    throw new ParseError("not a dictionary");
  }
  throw refusal(value, "a dictionary");
}

/** The keys of long lists as sets: a revset is searched once for each changeset shown. */
const KEY_SETS = new WeakMap<Collection, ReadonlySet<Scalar>>();

export function keySet(collection: Collection): ReadonlySet<Scalar> {
  let keys = KEY_SETS.get(collection);
  if (!keys) KEY_SETS.set(collection, keys = new Set(collection.keys));
  return keys;
}

export function contains(operand: Value, needle: Value, scope: Scope): boolean {
  const value = bare(operand);
  if (typeof value === "string") return value.includes(textOf(needle, scope));
  if (!(value instanceof Collection)) return false;
  const key = keyFor(value, needle, scope);
  return value.keys.length > 32 ? keySet(value).has(key) : value.keys.includes(key);
}

export function extremeOf(operand: Value, which: "min" | "max"): Value {
  const value = bare(operand);
  const pick = (a: Scalar, b: Scalar): Scalar => (which === "min" ? b! < a! : b! > a!) ? b : a;
  if (value === "") throw new ParseError("empty string");
  if (typeof value === "string") return value.split("").reduce<Scalar>(pick, value[0]);
  if (value instanceof Rows) throw new ParseError("not comparable");
  if (!(value instanceof Collection)) throw refusal(value, "iterable");
  if (value.keys.length === 0) throw new ParseError("empty sequence");
  const key = value.keys.reduce(pick);
  return entryOf(value, key, key);
}

export function filtered(operand: Value, keep: (entry: Value) => boolean): Collection {
  const value = bare(operand);
  if (typeof value === "string") throw refusal(value, "filterable");
  if (value instanceof Rows) throw new ParseError("not filterable without template");
  if (!(value instanceof Collection)) throw refusal(value, "iterable");
  const { values, bind, isRevset } = value.traits;
  const keys = value.keys
    .filter((key) => keep(entryOf(value, key, values ? values.get(key) ?? null : key)));
  if (!bind) return mappedTexts(keys);
  return new Collection(keys, {
    ...value.traits,
    // A filtered revset no longer sets `{revision}`.
    bind: isRevset ? (key) => ({ changeset: bind(key).changeset }) : bind,
    display: undefined,
    stored: undefined,
    values: values && new Map(keys.map((key) => [key, values.get(key) ?? null])),
  });
}

/** The result of `%`. */
export function mappedTexts(texts: readonly Scalar[]): Collection {
  return new Collection(texts, { keyType: "text", display: () => texts.join("") });
}
