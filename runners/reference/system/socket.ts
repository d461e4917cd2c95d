/** Blocking TCP connections. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import type { ByteSink, ByteSource } from "../formats/streams.ts";
import { CLOSE_ON_EXEC, Descriptor, readable } from "./descriptor.ts";
import { cString, lastErrno, libcFunctions, readCString, SystemError } from "./libc.ts";

const net = libcFunctions({
  getaddrinfo: { parameters: ["buffer", "buffer", "buffer", "buffer"], result: "i32" },
  freeaddrinfo: { parameters: ["pointer"], result: "void" },
  gai_strerror: { parameters: ["i32"], result: "pointer" },
  socket: { parameters: ["i32", "i32", "i32"], result: "i32" },
  connect: { parameters: ["i32", "pointer", "u32"], result: "i32" },
  setsockopt: { parameters: ["i32", "i32", "i32", "buffer", "u32"], result: "i32" },
});

const STREAM_SOCKET = 1;
const TCP = 6;
const NO_DELAY = 1;

/** Offsets in `struct addrinfo`. */
const ADDRESS_INFO = { family: 4, type: 8, length: 16, address: 24, next: 40, size: 48 } as const;

export interface Address {
  /** A name, or a numeric address without brackets. */
  readonly host: ByteString;
  readonly port: number;
}

export interface Connection extends ByteSource, ByteSink {
  close(): void;
}

/** A failure to reach a server, or to hear from it. */
export class NetworkError extends Abort {
  constructor(readonly reason: ByteString, hint?: ByteString) {
    super(`error: ${reason}`, { kind: "remote", hint });
  }
}

function connectToAny(first: Deno.PointerValue): Descriptor {
  let errno = 0;
  for (let entry = first; entry !== null;) {
    const info = new Deno.UnsafePointerView(entry);
    const fd = net.socket(info.getInt32(ADDRESS_INFO.family), STREAM_SOCKET | CLOSE_ON_EXEC, 0);
    const address = info.getPointer(ADDRESS_INFO.address);
    if (fd >= 0 && net.connect(fd, address, info.getUint32(ADDRESS_INFO.length)) === 0) {
      net.setsockopt(fd, TCP, NO_DELAY, new Int32Array([1]), 4);
      return new Descriptor(fd);
    }
    errno = lastErrno();
    if (fd >= 0) new Descriptor(fd).close();
    entry = info.getPointer(ADDRESS_INFO.next);
  }
  throw new NetworkError(new SystemError(errno).reason);
}

/** `timeout` is how many milliseconds a read may wait; by default there is no limit. */
export function connectTcp({ host, port }: Address, timeout?: number): Connection {
  const hints = new Int32Array(ADDRESS_INFO.size / 4);
  hints[ADDRESS_INFO.type / 4] = STREAM_SOCKET;
  const found = new BigUint64Array(1);
  const failure = net.getaddrinfo(cString(host), cString(String(port)), hints, found);
  if (failure !== 0) throw new NetworkError(readCString(net.gai_strerror(failure)));
  const addresses = Deno.UnsafePointer.create(found[0]);
  try {
    const socket = connectToAny(addresses);
    return {
      read(into: Uint8Array): number {
        if (timeout !== undefined && readable([socket], timeout).length === 0) {
          throw new NetworkError("timed out");
        }
        return socket.read(into);
      },
      write: (bytes) => socket.write(bytes),
      close: () => socket.close(),
    };
  } finally {
    net.freeaddrinfo(addresses);
  }
}
