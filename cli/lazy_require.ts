/**
 * The `require` of the bundle, which bin/build.sh puts in place of Node's. commander asks for three
 * modules that take a fifth of the harness's start to load, and that a run never uses.
 */
import events from "node:events";
import path from "node:path";

const LOADED: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ["node:events", events],
  ["node:path", path],
]);
const DEFERRED: readonly string[] = ["node:child_process", "node:fs", "node:process"];

export function createRequire(from: string): (name: string) => unknown {
  return (name) => {
    if (LOADED.has(name)) return LOADED.get(name);
    if (!DEFERRED.includes(name)) {
      return process.getBuiltinModule("node:module").createRequire(from)(name);
    }
    return new Proxy({}, { get: (_, key) => Reflect.get(process.getBuiltinModule(name)!, key) });
  };
}
