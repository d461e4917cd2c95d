import type { ByteString } from "../../formats/bytes.ts";
import { Abort, ParseError } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Ui } from "../../system/ui.ts";
import { type Alias, expandAliases, readAliases } from "../../text/aliases.ts";
import type { Tree } from "../../text/pratt.ts";
import { parseTemplate, TEMPLATE_ALIASES, unquoteTemplate } from "../../text/template/parse.ts";
import { compileTemplate, symbolName } from "./compile.ts";
import { Expression } from "./expression.ts";
import type { Keyword } from "./keywords/keyword.ts";
import { KEYWORDS } from "./keywords/table.ts";
import { Scope } from "./scope.ts";
import type { Binding } from "./values.ts";

export interface Definitions {
  /** Templates by name; one that is kept in a file is read when it is first used. */
  readonly texts: Map<ByteString, ByteString | (() => ByteString)>;
  readonly aliases: [declaration: ByteString, definition: ByteString][];
}

export interface NamesUsed {
  readonly keywords: Set<ByteString>;
  readonly functions: Set<ByteString>;
}

/** How the entries of list keywords look unless a definition of the same name says otherwise. */
const ENTRY_TEMPLATES: ReadonlyMap<ByteString, ByteString> = new Map([
  ["envvar", "{key}={value}"],
  ["extra", "{key}={stringescape(value)}"],
  ["file_copy", "{name} ({source})"],
  ["filecopy", "{name} ({source})"],
  ["manifest", "{rev}:{formatnode(node)}"],
  ["parent", "{rev}:{formatnode(node)} "],
]);

/** `[templates]` and `[templatealias]`. */
export function configuredDefinitions(ui: Ui): Definitions {
  const texts = ui.config.items("templates").map(([name, text]) =>
    [name, unquoteTemplate(text)] as const
  );
  return { texts: new Map(texts), aliases: ui.config.items("templatealias") };
}

/** Named templates that can refer to each other, each compiled when first used. */
export class Templates {
  private readonly aliases: ReadonlyMap<ByteString, Alias>;
  private readonly byName = new Map<ByteString, Expression | undefined>();
  private readonly byText = new Map<ByteString, Expression>();
  private readonly results = new Map<string, { version: unknown; value: unknown }>();
  private compiling = 0;

  constructor(
    readonly ui: Ui,
    private readonly definitions: Definitions,
    readonly repo?: Repository,
    readonly keywords: ReadonlyMap<ByteString, Keyword> = KEYWORDS,
  ) {
    this.aliases = readAliases(TEMPLATE_ALIASES, definitions.aliases);
  }

  /** The tree of a template with its aliases expanded. */
  parse(text: ByteString): Tree {
    return expandAliases(TEMPLATE_ALIASES, this.aliases, parseTemplate(text));
  }

  private treeOf(name: ByteString): Tree | undefined {
    const text = this.definitions.texts.get(name) ?? ENTRY_TEMPLATES.get(name);
    return text === undefined ? undefined : this.parse(typeof text === "string" ? text : text());
  }

  private compile(tree: Tree): Expression {
    try {
      if (++this.compiling > 50) {
        throw new ParseError("templates refer to each other more than 50 deep");
      }
      return compileTemplate(tree, (name) => this.get(name));
    } finally {
      this.compiling--;
    }
  }

  find(name: ByteString): Expression | undefined {
    if (this.byName.has(name)) return this.byName.get(name);
    const tree = this.treeOf(name);
    const recursion = (): never => {
      throw new Abort(`recursive reference '${name}' in template`, { kind: "input" });
    };
    this.byName.set(name, new Expression(recursion));
    const compiled = tree && this.compile(tree);
    this.byName.set(name, compiled);
    return compiled;
  }

  get(name: ByteString): Expression {
    const template = this.find(name);
    if (!template) throw new Abort(`"${name}" not in template map`);
    return template;
  }

  literal(text: ByteString): Expression {
    let template = this.byText.get(text);
    if (!template) this.byText.set(text, template = this.compile(this.parse(text)));
    return template;
  }

  render(name: ByteString, binding: Binding): ByteString {
    return this.get(name).text(new Scope(this, binding));
  }

  /** Keeps a result for as long as these templates, or until `version` changes. */
  cached<T>(key: string, compute: () => T, version?: unknown): T {
    let entry = this.results.get(key);
    if (!entry || entry.version !== version) {
      this.results.set(key, entry = { version, value: compute() });
    }
    return entry.value as T;
  }

  /** What a template refers to, also through other templates. */
  namesUsed(name: ByteString): NamesUsed {
    const used: NamesUsed = { keywords: new Set(), functions: new Set() };
    for (const pending = [this.treeOf(name) ?? null]; pending.length > 0;) {
      const tree = pending.pop();
      if (tree?.type === "symbol" && !used.keywords.has(tree.value!)) {
        used.keywords.add(tree.value!);
        pending.push(this.treeOf(tree.value!) ?? null);
      }
      const callee = tree?.children[["func", "|"].indexOf(tree.type)];
      if (callee) used.functions.add(symbolName(callee));
      pending.push(...tree?.children.filter((child) => child !== callee) ?? []);
    }
    return used;
  }
}
