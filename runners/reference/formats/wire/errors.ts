import type { ByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { quoteBytes } from "../strings.ts";

const MAX_QUOTED_RESPONSE = 400;

/** A peer's answer that the protocol does not allow; the message quotes its beginning. */
export function badResponse(response: ByteString, lead = "unexpected response:"): Abort {
  if (response === "") return new Abort(`${lead} empty string`);
  const shown = response.length > MAX_QUOTED_RESPONSE
    ? `${response.slice(0, MAX_QUOTED_RESPONSE - 3)}...`
    : response;
  return new Abort(`${lead}\n${quoteBytes(shown)}`);
}

/** A request that breaks the protocol's syntax, as opposed to one the repository refuses. */
export class BadRequest extends Abort {}
