import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { isNode, WORKING_NODE } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Ui } from "../../system/ui.ts";
import type { Templates } from "./templates.ts";
import { type Binding, type Field, fieldValue, type FileCopy, type Value } from "./values.ts";

/** How deep `%`, `.` and named templates may nest while a template runs. */
const MAX_DEPTH = 200;

/** The names that are visible at one point of a template: a binding inside the outer scopes. */
export class Scope {
  private readonly depth: number;
  /** The innermost scope that says which changeset is meant, itself or by a `node` field. */
  private readonly anchor: Scope | undefined;

  constructor(
    readonly templates: Templates,
    private readonly binding: Binding,
    private readonly index?: number,
    private readonly outer?: Scope,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    if (this.depth > MAX_DEPTH) throw new Abort(`templates nest more than ${MAX_DEPTH} deep`);
    const anchored = binding.changeset || typeof binding.fields?.node === "string";
    this.anchor = anchored ? this : outer?.anchor;
  }

  enter(binding: Binding, index?: number): Scope {
    return new Scope(this.templates, binding, index, this);
  }

  get ui(): Ui {
    return this.templates.ui;
  }

  get repo(): Repository | undefined {
    return this.binding.changeset?.repo ?? this.outer?.repo ?? this.templates.repo;
  }

  get changeset(): Snapshot | undefined {
    if (!this.anchor) return undefined;
    const { changeset, fields } = this.anchor.binding;
    if (changeset) return changeset;
    const node = fields?.node as ByteString;
    const repo = this.repo;
    if (!repo || !isNode(node)) return undefined;
    if (node === WORKING_NODE) return workingCopy(repo);
    return repo.hasNode(node) ? repo.changeset(node) : undefined;
  }

  get copies(): readonly FileCopy[] | undefined {
    return this.anchor?.binding.copies;
  }

  /** The scope of the changeset from which the current one was reached. */
  get origin(): Scope | undefined {
    return this.anchor?.outer?.anchor;
  }

  requireRepo(): Repository {
    return this.repo ?? unavailable("repo");
  }

  requireChangeset(): Snapshot {
    return this.changeset ?? unavailable("ctx");
  }

  /** A field, else a keyword, else a named template; undefined if the name is none of these. */
  resolve(name: ByteString): Value | undefined {
    const keyword = this.templates.keywords.get(name);
    const field = this.field(name, keyword?.describesChangeset);
    if (field !== undefined) return typeof field === "function" ? field(this) : fieldValue(field);
    if (keyword) return keyword.evaluate(this);
    const recursion = (): never => {
      throw new Abort(`recursive reference '${name}' in template`);
    };
    return this.templates.find(name)?.text(this.enter({ fields: { [name]: recursion } }));
  }

  /** A field that describes a changeset is not visible from the scope of another changeset. */
  field(name: ByteString, describesChangeset = false): Field | undefined {
    const { fields, changeset } = this.binding;
    if (name === "index" && this.index !== undefined) return this.index;
    if (fields && Object.hasOwn(fields, name) && fields[name] !== undefined) return fields[name];
    if (describesChangeset && changeset) return undefined;
    return this.outer?.field(name, describesChangeset);
  }
}

function unavailable(resource: string): never {
  throw new Abort(`template resource not available: ${resource}`);
}
