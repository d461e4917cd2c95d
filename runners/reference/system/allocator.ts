import { libcFunctions } from "./libc.ts";

const MMAP_THRESHOLD = -3;
const MOST_ARENAS = -8;

/**
 * Left to itself, glibc keeps an arena for each of V8's threads, and stops returning large buffers
 * to the system once one was freed. On a long history that is a tenth of the resident size.
 */
export function keepAllocatorSmall(): void {
  const { mallopt } = libcFunctions({ mallopt: { parameters: ["i32", "i32"], result: "i32" } });
  mallopt(MMAP_THRESHOLD, 128 << 10);
  mallopt(MOST_ARENAS, 1);
}
