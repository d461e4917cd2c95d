/** A copy of the project in a temporary folder, whose hgref can be changed and then run. */
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_ROOT } from "../../harness/suite.ts";
import type { Target } from "../../harness/target.ts";

const REFERENCE = "runners/reference";

const COPIED = ["bin", "cases", "cli", "harness", "reports", "runners", "mod.ts"]
  .concat("deno.json", "deno.lock", "package.json");

/** What the harness runs, and a thread that is started from its text and so can import no marks. */
const LEFT_OUT = /^(resident\/|target\.ts|system\/tls_worker\.ts)/;

export class ReferenceCopy {
  readonly root: string = Deno.makeTempDirSync({ prefix: "hgconform-copy-" });

  constructor() {
    for (const name of COPIED) {
      cpSync(join(INSTALL_ROOT, name), join(this.root, name), { recursive: true });
    }
    symlinkSync(join(INSTALL_ROOT, "node_modules"), join(this.root, "node_modules"));
  }

  /** hgref's sources below its folder, without the tests. */
  sources(): string[] {
    return readdirSync(join(this.root, REFERENCE), { recursive: true, encoding: "utf8" })
      .filter((path) => /(?<!_test)\.ts$/.test(path) && !LEFT_OUT.test(path))
      .sort();
  }

  read(path: string): string {
    return Deno.readTextFileSync(join(this.root, REFERENCE, path));
  }

  write(path: string, source: string): void {
    Deno.writeTextFileSync(join(this.root, REFERENCE, path), source);
  }

  /** Evaluates every module in one process, but runs no command. */
  async loadModules(): Promise<void> {
    const imports = this.sources().filter((path) => path !== "main.ts")
      .map((path) => `import "./${REFERENCE}/${path}";\n`);
    Deno.writeTextFileSync(join(this.root, "load.ts"), imports.join(""));
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--allow-all", "--no-lock", "load.ts"],
      cwd: this.root,
    }).output();
    if (!success) throw new Error(`the copy does not load: ${new TextDecoder().decode(stderr)}`);
  }

  /** Bundles the sources as they now are. */
  async build(): Promise<Target> {
    const { success, stderr } = await new Deno.Command("sh", {
      args: [join(this.root, "bin", "build.sh")],
    }).output();
    if (!success) throw new Error(`the copy does not build: ${new TextDecoder().decode(stderr)}`);
    const { referenceTarget } = await import(join(this.root, REFERENCE, "target.ts"));
    return referenceTarget();
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.root, { recursive: true });
  }
}
