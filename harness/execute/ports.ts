import { InputError } from "../errors.ts";
import { LOCAL_IP } from "../match/substitute.ts";

/** Below the ports that systems hand to outgoing connections. */
const FIRST_PORT = 20_000;
const BLOCKS = 3000;
const BLOCK_SIZE = 4;

export interface PortBlock {
  /** `$HGPORT`, `$HGPORT1` and `$HGPORT2`. */
  readonly ports: readonly number[];
  release(): void;
}

/**
 * Reserves three free ports by listening on a fourth. Every run aligns its blocks alike, so the
 * listener is a lock between runs and users, and the system lifts it if the run is killed.
 */
export function reservePorts(): PortBlock {
  const start = Math.floor(Math.random() * BLOCKS);
  for (let tried = 0; tried < BLOCKS; tried++) {
    const first = FIRST_PORT + (start + tried) % BLOCKS * BLOCK_SIZE;
    const lock = listen(first + BLOCK_SIZE - 1);
    if (!lock) continue;
    const ports = [first, first + 1, first + 2];
    if (ports.every(isFree)) return { ports, release: () => lock.close() };
    lock.close();
  }
  throw new InputError(`cannot listen on any port of ${LOCAL_IP} from ${FIRST_PORT} up`);
}

export function isFree(port: number): boolean {
  const listener = listen(port);
  listener?.close();
  return listener !== null;
}

function listen(port: number): Deno.Listener | null {
  try {
    return Deno.listen({ hostname: LOCAL_IP, port });
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    return null;
  }
}
