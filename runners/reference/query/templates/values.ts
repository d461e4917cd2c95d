/** What a template expression or a field of a command's output can be. */
import { type ByteString, encodeUtf8, isUtf8 } from "../../formats/bytes.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import type { Scope } from "./scope.ts";

export type Scalar = ByteString | number | boolean | null;
export type Value = Scalar | Moment | Collection | Element | Rows;

/** A value, a bare list, a bare list of nested items, or a value that is computed on demand. */
export type Field =
  | Value
  | readonly Scalar[]
  | readonly Fields[]
  | ((scope: Scope) => Value);

export interface Fields {
  readonly [name: string]: Field | undefined;
}

export type FileCopy = readonly [destination: ByteString, source: ByteString];

/** The names that `%` and `.` bring into scope, and the changeset that keywords then describe. */
export interface Binding {
  readonly fields?: Fields;
  readonly changeset?: Snapshot;
  /** The copies that `--copies` found in the changeset. */
  readonly copies?: readonly FileCopy[];
}

export class Moment {
  /** `between` separates the two numbers when the date is shown without a filter. */
  constructor(readonly time: number, readonly offset: number, readonly between: string = " ") {}
}

/** A date whose time is a float in JSON, as it is in the output of `annotate`. */
export class FloatMoment extends Moment {}

export interface CollectionTraits {
  /** Makes it a dictionary. */
  readonly values?: ReadonlyMap<Scalar, Value>;
  /** Absent from the result of `%`, which cannot be mapped again. */
  readonly bind?: (key: Scalar) => Binding;
  /** How `join` shows an entry. */
  readonly describe?: (key: Scalar) => ByteString;
  /** How the whole is shown, if not as its entries between spaces. */
  readonly display?: () => ByteString;
  /** The type to which a value is converted before it is looked for among the keys. */
  readonly keyType?: "text" | "integer";
  /** The stored forms of the keys, where these are names in the local encoding. */
  readonly stored?: readonly ByteString[];
  /** Marks a result of `revset()`. */
  readonly isRevset?: boolean;
}

/** A list, or a dictionary with its keys in order. */
export class Collection {
  constructor(readonly keys: readonly Scalar[], readonly traits: CollectionTraits) {}
}

/** A value that can also be mapped, such as an entry taken from a collection. */
export class Element {
  constructor(readonly value: Value, readonly binding?: Binding) {}
}

/** Text in the local encoding that remembers its stored form, for JSON and the `utf8` filter. */
export class StoredText extends Element {
  constructor(readonly local: ByteString, readonly stored: ByteString) {
    super(local);
  }
}

/** Nested items, which show only through a template. A `single` row acts as one item. */
export class Rows {
  constructor(
    readonly bindings: readonly Binding[],
    readonly template?: ByteString,
    readonly single: boolean = false,
  ) {}
}

export function scalarText(value: Scalar): ByteString {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  return value === null ? "" : value ? "True" : "False";
}

/** A list whose entries are called `name` under `%`. */
export function listField(name: string, items: readonly Scalar[], separator = " "): Collection {
  return new Collection(items, {
    bind: (item) => ({ fields: { [name]: item } }),
    display: () => items.map(scalarText).join(separator),
  });
}

/** A user, description or name as the repository stores it. */
export function storedField(ui: Ui, stored: ByteString): Value {
  const local = ui.encoding.toLocal(stored);
  return local === stored
    ? local
    : new StoredText(local, isUtf8(stored) ? stored : encodeUtf8(stored));
}

/** A `listField` of names as the repository stores them. */
export function storedListField(
  ui: Ui,
  name: string,
  stored: readonly ByteString[],
  separator = " ",
): Collection {
  const { keys, traits } = listField(
    name,
    stored.map((each) => ui.encoding.toLocal(each)),
    separator,
  );
  return new Collection(keys, { ...traits, stored });
}

/** A dictionary in the order given. */
export function dictionary(
  values: ReadonlyMap<ByteString, Value>,
  keyName = "key",
  valueName = "value",
): Collection {
  return new Collection([...values.keys()], {
    values,
    bind: (key) => ({ fields: { [keyName]: key, [valueName]: values.get(key as ByteString) } }),
  });
}

/** A dictionary in the order of its keys. */
export function dictField(
  values: ReadonlyMap<ByteString, Value>,
  keyName?: string,
  valueName?: string,
): Collection {
  const sorted = [...values.keys()].sort().map((key) => [key, values.get(key)!] as const);
  return dictionary(new Map(sorted), keyName, valueName);
}

export function dateField(date: { readonly time: number; readonly offset: number }): Moment {
  return new Moment(Math.trunc(date.time), date.offset);
}

export function floatDateField(date: { readonly time: number; readonly offset: number }): Moment {
  return new FloatMoment(Math.trunc(date.time), date.offset);
}

/** Nested items; `template` shows each one where the field is used without `%`. */
export function rowsField(rows: readonly Fields[], template?: ByteString): Rows {
  return new Rows(rows.map((fields) => ({ fields })), template);
}

/** The value of a field that needs no scope. */
export function fieldValue(field: Exclude<Field, (scope: Scope) => Value>): Value {
  if (!Array.isArray(field)) return field as Value;
  const nested = typeof field[0] === "object" && field[0] !== null;
  return nested ? rowsField(field) : listField("item", field, "");
}

/** A whole number that Mercurial holds as a float, and so writes with a decimal point. */
export class FloatText extends Element {
  constructor(whole: number) {
    super(`${whole}.0`);
  }
}
