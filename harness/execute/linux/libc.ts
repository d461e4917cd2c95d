/** The C library of Linux, for what Deno does slowly or not at all. Every use has a fallback. */

const SIGNATURES = {
  open: { parameters: ["buffer", "i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  access: { parameters: ["buffer", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  write: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
  ioctl: { parameters: ["i32", "u32", "buffer"], result: "i32" },
  pipe2: { parameters: ["buffer", "i32"], result: "i32" },
  eventfd: { parameters: ["u32", "i32"], result: "i32" },
  poll: { parameters: ["buffer", "u32", "i32"], result: "i32", nonblocking: true },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  waitpid: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  syscall: { parameters: ["i32", "i32", "i32"], result: "i32" },
  strerror: { parameters: ["i32"], result: "pointer" },
  posix_spawn: {
    parameters: ["buffer", "buffer", "buffer", "buffer", "buffer", "buffer"],
    result: "i32",
    // It waits for the child's `exec`, and often behind the child for the processor.
    nonblocking: true,
  },
  posix_spawn_file_actions_init: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_destroy: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_adddup2: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  posix_spawn_file_actions_addopen: {
    parameters: ["buffer", "i32", "buffer", "i32", "u32"],
    result: "i32",
  },
  posix_spawn_file_actions_addchdir_np: { parameters: ["buffer", "buffer"], result: "i32" },
  posix_spawnattr_init: { parameters: ["buffer"], result: "i32" },
  posix_spawnattr_setflags: { parameters: ["buffer", "i16"], result: "i32" },
  posix_spawnattr_setsigdefault: { parameters: ["buffer", "buffer"], result: "i32" },
} as const;

export type Libc = Deno.DynamicLibrary<typeof SIGNATURES>["symbols"];

export const NON_BLOCKING = 0o4000;
export const CLOSE_ON_EXEC = 0o2000000;

const utf8 = new TextEncoder();
let loaded: Libc | null | undefined;

/** Null on other systems, with an older C library, or without the permission. */
export function loadLibc(): Libc | null {
  if (loaded !== undefined) return loaded;
  const usable = Deno.build.os === "linux" &&
    Deno.permissions.querySync({ name: "ffi" }).state === "granted";
  try {
    return loaded = usable ? Deno.dlopen("libc.so.6", SIGNATURES).symbols : null;
  } catch {
    return loaded = null;
  }
}

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return utf8.encode(`${text}\0`);
}

/** A C array of strings, in one allocation so that its pointers live as long as it does. */
export function cStrings(strings: readonly string[]): Uint8Array<ArrayBuffer> {
  const text = cString(strings.join("\0"));
  const tableSize = (strings.length + 1) * 8;
  const block = new Uint8Array(new ArrayBuffer(tableSize + text.length));
  block.set(text, tableSize);
  const base = Deno.UnsafePointer.value(Deno.UnsafePointer.of(block));
  const pointers = new BigUint64Array(block.buffer, 0, strings.length);
  for (let index = 0, at = tableSize; index < strings.length; index++) {
    pointers[index] = base + BigInt(at);
    at = block.indexOf(0, at) + 1;
  }
  return block;
}
