import type { Bytes } from "../bytes.ts";

const ANY_BYTE = -1;
const ANY_RUN = -2;

/** `*` and `?`, with backslash escapes. Time is bounded by the product of the two lengths. */
export function compileGlob(pattern: Bytes): (line: Bytes) => boolean {
  const tokens = (pattern.match(/\\[*?\\/]|[^]/g) ?? []).map((token) =>
    token === "*" ? ANY_RUN : token === "?" ? ANY_BYTE : token.charCodeAt(token.length - 1)
  );
  return (line) => {
    let token = 0, position = 0, lastRun = -1, runEnd = 0;
    while (position < line.length) {
      if (tokens[token] === ANY_RUN) {
        lastRun = token++;
        runEnd = position;
      } else if (tokens[token] === ANY_BYTE || tokens[token] === line.charCodeAt(position)) {
        token++;
        position++;
      } else if (lastRun >= 0) {
        token = lastRun + 1;
        position = ++runEnd;
      } else return false;
    }
    while (tokens[token] === ANY_RUN) token++;
    return token === tokens.length;
  };
}
