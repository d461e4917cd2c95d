import type { ByteString } from "../formats/bytes.ts";
import { LIBC_NAME } from "./libc.ts";
import { ResponseExpected, type Ui } from "./ui.ts";

/** `struct termios` is 60 bytes, and its fourth word holds the local modes. */
const TERMINAL_SETTINGS_WORDS = 15;
const LOCAL_MODES = 3;
const ECHO = 0o10;
const NOW = 0;

function withoutEcho<T>(fd: number, action: () => T): T {
  const library = Deno.dlopen(LIBC_NAME, {
    tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
    tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  });
  const saved = new Uint32Array(TERMINAL_SETTINGS_WORDS);
  library.symbols.tcgetattr(fd, saved);
  library.symbols.tcsetattr(fd, NOW, saved.with(LOCAL_MODES, saved[LOCAL_MODES] & ~ECHO));
  try {
    return action();
  } finally {
    library.symbols.tcsetattr(fd, NOW, saved);
    library.close();
  }
}

/** Reads a line, which a terminal does not show. */
export function askPassword(ui: Ui): ByteString {
  const { fd, isTerminal } = ui.channels.streams.stdin;
  const ask = (): ByteString | undefined => {
    ui.warn("password: ");
    return ui.channels.readLine();
  };
  const hidden = fd !== undefined && isTerminal;
  const password = hidden ? withoutEcho(fd, ask) : ask();
  if (hidden) ui.warn("\n");
  if (password === undefined) throw new ResponseExpected();
  return password;
}
