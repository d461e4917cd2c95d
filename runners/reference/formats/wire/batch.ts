/** The `batch` command: several calls in one argument, and their answers in one string. */
import type { ByteString } from "../bytes.ts";
import { quoteBytes, splitOnce } from "../strings.ts";
import { BadRequest } from "./errors.ts";
import type { Arguments } from "./values.ts";

export interface Call {
  readonly command: ByteString;
  readonly args: Arguments;
}

const RESERVED = ":,;=";
const LETTERS = "cose";

function escape(text: ByteString): ByteString {
  return text.replace(/[:,;=]/g, (byte) => `:${LETTERS[RESERVED.indexOf(byte)]}`);
}

function unescape(text: ByteString): ByteString {
  return text.replace(/:([cose])/g, (_, letter) => RESERVED[LETTERS.indexOf(letter)]);
}

export function encodeBatchCalls(calls: readonly Call[]): ByteString {
  return calls.map(({ command, args }) => {
    const pairs = Array.from(args, ([name, value]) => `${escape(name)}=${escape(value)}`);
    return `${command} ${pairs.join(",")}`;
  }).join(";");
}

export function decodeBatchCalls(text: ByteString): Call[] {
  return text.split(";").map((call) => {
    const [command, list] = splitOnce(call, " ");
    const pairs = list?.split(",").filter(Boolean).map((pair) => pair.split("="));
    if (pairs === undefined || pairs.some((pair) => pair.length !== 2)) {
      throw new BadRequest(`malformed call in a batch: ${quoteBytes(call)}`);
    }
    return {
      command,
      args: new Map(pairs.map(([name, value]) => [unescape(name), unescape(value)])),
    };
  });
}

export function encodeBatchAnswers(answers: readonly ByteString[]): ByteString {
  return answers.map(escape).join(";");
}

export function decodeBatchAnswers(text: ByteString): ByteString[] {
  return text.split(";").map(unescape);
}
