import type { ByteString } from "../../../formats/bytes.ts";
import type { Scope } from "../scope.ts";
import {
  type Binding,
  Collection,
  type CollectionTraits,
  type Scalar,
  scalarText,
} from "../values.ts";

export interface ListStyle extends CollectionTraits {
  /** The name of the template for an entry, and of the entry inside that template. */
  readonly name: string;
  readonly plural?: string;
  readonly separator?: ByteString;
}

/**
 * A list whose look a map file can set, with the templates `NAME` and `last_NAME` for its entries,
 * `start_NAMEs` and `end_NAMEs` around them, and `no_NAMEs` in place of an empty list.
 */
export function styledList(scope: Scope, keys: readonly Scalar[], style: ListStyle): Collection {
  const { name, plural = `${name}s`, separator = " " } = style;
  const bind = style.bind ?? ((key: Scalar): Binding => ({ fields: { [name]: key } }));
  const { templates } = scope;
  const around = (place: string): ByteString =>
    templates.find(`${place}_${plural}`)?.text(scope.enter({})) ?? "";

  function display(): ByteString {
    if (keys.length === 0) return around("no");
    const usual = templates.find(name);
    if (!usual) return keys.map(scalarText).join(separator);
    const last = templates.find(`last_${name}`) ?? usual;
    const entries = keys.map((key, index) => {
      const binding = bind(key);
      const named = typeof key === "string" && !style.values
        ? { ...binding, fields: { ...binding.fields, [name]: key } }
        : binding;
      return (index === keys.length - 1 ? last : usual).text(scope.enter(named));
    });
    return around("start") + entries.join("") + around("end");
  }

  const { values, describe, keyType, isRevset, stored } = style;
  return new Collection(keys, { values, describe, keyType, isRevset, stored, bind, display });
}

/** A list of names that are given as the repository stores them. */
export function nameList(
  scope: Scope,
  stored: readonly ByteString[],
  style: ListStyle,
): Collection {
  const keys = stored.map((name) => scope.ui.encoding.toLocal(name));
  return styledList(scope, keys, { ...style, stored });
}

/** A list of paths, each of which is `file` and `path` under `%`. */
export function fileList(scope: Scope, name: string, paths: readonly ByteString[]): Collection {
  return styledList(scope, paths, { name, bind: (path) => ({ fields: { file: path, path } }) });
}
