/**
 * The C library, reached through FFI. Deno's own file and process functions take Unicode text
 * and replace what is not UTF-8, while Mercurial's paths, arguments and environment are bytes.
 */
import { type ByteString, toBytes, toByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { lazySymbols, type Symbols } from "../formats/native.ts";

const SIGNATURES = {
  strerror: { parameters: ["i32"], result: "pointer" },
  open: { parameters: ["buffer", "i32", "u32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  // A transfer is capped below 2 GiB, so its size fits the cheaper 32-bit result.
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  pread: { parameters: ["i32", "buffer", "usize", "i64"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  ftruncate: { parameters: ["i32", "i64"], result: "i32" },
  statx: { parameters: ["i32", "buffer", "i32", "u32", "buffer"], result: "i32" },
  getdents64: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  mkdir: { parameters: ["buffer", "u32"], result: "i32" },
  rmdir: { parameters: ["buffer"], result: "i32" },
  unlink: { parameters: ["buffer"], result: "i32" },
  rename: { parameters: ["buffer", "buffer"], result: "i32" },
  link: { parameters: ["buffer", "buffer"], result: "i32" },
  symlink: { parameters: ["buffer", "buffer"], result: "i32" },
  readlink: { parameters: ["buffer", "buffer", "usize"], result: "i32" },
  chmod: { parameters: ["buffer", "u32"], result: "i32" },
  access: { parameters: ["buffer", "i32"], result: "i32" },
  utimensat: { parameters: ["i32", "buffer", "buffer", "i32"], result: "i32" },
  realpath: { parameters: ["buffer", "buffer"], result: "pointer" },
  umask: { parameters: ["u32"], result: "u32" },
  isatty: { parameters: ["i32"], result: "i32" },
  ioctl: { parameters: ["i32", "usize", "buffer"], result: "i32" },
  pipe2: { parameters: ["buffer", "i32"], result: "i32" },
  poll: { parameters: ["buffer", "usize", "i32"], result: "i32" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  waitpid: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  getuid: { parameters: [], result: "u32" },
  getpwuid: { parameters: ["u32"], result: "pointer" },
  getpwnam: { parameters: ["buffer"], result: "pointer" },
  getgrgid: { parameters: ["u32"], result: "pointer" },
} as const;

export const LIBC_NAME = "libc.so.6";

const errnoCell = new Int32Array(Deno.UnsafePointerView.getArrayBuffer(
  Deno.dlopen(LIBC_NAME, { __errno_location: { parameters: [], result: "pointer" } }).symbols
    .__errno_location()!,
  4,
));

/** Functions of the C library. Binding one leaves the error of the call before it in place. */
export function libcFunctions<const Signatures extends Deno.ForeignLibraryInterface>(
  signatures: Signatures,
): Symbols<Signatures> {
  return lazySymbols(LIBC_NAME, signatures, (bind) => {
    const errno = errnoCell[0];
    bind();
    errnoCell[0] = errno;
  });
}

export const libc: Symbols<typeof SIGNATURES> = libcFunctions(SIGNATURES);

const ERROR_NAMES: Readonly<Record<number, string>> = {
  1: "EPERM",
  2: "ENOENT",
  3: "ESRCH",
  4: "EINTR",
  11: "EAGAIN",
  13: "EACCES",
  17: "EEXIST",
  18: "EXDEV",
  20: "ENOTDIR",
  21: "EISDIR",
  22: "EINVAL",
  28: "ENOSPC",
  30: "EROFS",
  32: "EPIPE",
  36: "ENAMETOOLONG",
  39: "ENOTEMPTY",
  40: "ELOOP",
  104: "ECONNRESET",
  110: "ETIMEDOUT",
  111: "ECONNREFUSED",
};

/** A failed system call. Uncaught, it prints as `abort: No such file or directory: 'path'`. */
export class SystemError extends Abort {
  /** The symbolic name, such as `ENOENT`. */
  readonly code: string;
  /** The system's words for it, such as `No such file or directory`. */
  readonly reason: ByteString;

  constructor(errno: number, readonly path?: ByteString) {
    const reason = readCString(libc.strerror(errno));
    super(path === undefined ? reason : `${reason}: '${path}'`);
    this.code = ERROR_NAMES[errno] ?? `E${errno}`;
    this.reason = reason;
  }
}

/** Whether `error` is a failed system call, with one of `codes` if any are given. */
export function isSystemError(error: unknown, ...codes: string[]): error is SystemError {
  return error instanceof SystemError && (codes.length === 0 || codes.includes(error.code));
}

export function lastErrno(): number {
  return errnoCell[0];
}

/** The name of the last call's error, for a caller that expects it and need not throw. */
export function lastErrorCode(): string | undefined {
  return ERROR_NAMES[errnoCell[0]];
}

/** Passes a call's result on, or throws its error. */
export function checked(result: number, path?: ByteString): number {
  if (result < 0) throw new SystemError(lastErrno(), path);
  return result;
}

export function cString(text: ByteString): Uint8Array {
  if (text.includes("\0")) throw new Abort(`embedded null byte in '${text.split("\0")[0]}...'`);
  return toBytes(text + "\0");
}

export function readCString(pointer: Deno.PointerValue): ByteString {
  if (pointer === null) return "";
  const view = new Deno.UnsafePointerView(pointer);
  let length = 0;
  while (view.getUint8(length) !== 0) length++;
  return length === 0 ? "" : toByteString(new Uint8Array(view.getArrayBuffer(length)));
}
