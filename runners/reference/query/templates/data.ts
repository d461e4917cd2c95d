/** Values as plain data, for JSON and its like. */
import {
  type Data,
  type DataMap,
  Recoded,
  Tuple,
  WholeFloat,
} from "../../text/template/serialize.ts";
import {
  Element,
  type Fields,
  fieldValue,
  FloatMoment,
  FloatText,
  Moment,
  Rows,
  scalarText,
  StoredText,
  type Value,
} from "./values.ts";

export function dataOf(value: Value): Data {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof FloatMoment) return Tuple.of<Data>(new WholeFloat(value.time), value.offset);
  if (value instanceof FloatText) return new WholeFloat(Number(value.value));
  if (value instanceof Moment) return Tuple.of<Data>(value.time, value.offset);
  if (value instanceof StoredText) return new Recoded(value.local, value.stored);
  if (value instanceof Element) return dataOf(value.value);
  if (value instanceof Rows) {
    const rows = value.bindings.map(({ fields }) => dataOfFields(fields ?? {}));
    return value.single ? rows[0] : rows;
  }
  const { values, stored } = value.traits;
  if (stored) return stored.map((name, at) => new Recoded(scalarText(value.keys[at]), name));
  if (!values) return value.keys;
  return new Map(value.keys.map((key) => [scalarText(key), dataOf(values.get(key) ?? null)]));
}

/** Leaves out the fields that only a template can compute. */
export function dataOfFields(fields: Fields): DataMap {
  const data = new Map<string, Data>();
  for (const [name, field] of Object.entries(fields)) {
    if (field === undefined || typeof field === "function") continue;
    data.set(name, dataOf(fieldValue(field)));
  }
  return data;
}
