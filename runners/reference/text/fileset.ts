/** Fileset text to a tree. */
import type { ByteString } from "../formats/bytes.ts";
import { ParseError } from "../formats/errors.ts";
import { flattenChains, type Grammar, infix, parseTokens, type Token, type Tree } from "./pratt.ts";
import { readQuoted } from "./quoted.ts";

const GRAMMAR: Grammar = {
  "(": {
    binding: 20,
    prefix: { type: "group", binding: 1, close: ")" },
    infix: { type: "func", binding: 1, close: ")" },
  },
  ":": infix("kindpat", 15),
  "-": { ...infix("minus", 5), prefix: { type: "negate", binding: 19 } },
  not: { binding: 10, prefix: { type: "not", binding: 10 } },
  "!": { binding: 10, prefix: { type: "not", binding: 10 } },
  and: infix("and", 5),
  "&": infix("and", 5),
  or: infix("or", 4),
  "|": infix("or", 4),
  "+": infix("or", 4),
  ",": infix("list", 2),
  symbol: { primary: "symbol" },
  string: { primary: "string" },
};

const PIECE = /([-(),:|&+!])|([\w.*{}[\]?/\\\x80-\xff]+)|[ \t\n\r\v\f]+/y;

function* tokenize(text: ByteString): Generator<Token> {
  for (let position = 0; position < text.length;) {
    const quoted = readQuoted(text, position);
    if (quoted !== undefined) {
      yield { kind: "string", value: quoted.value, position: quoted.start };
      position = quoted.end;
      continue;
    }
    PIECE.lastIndex = position;
    const [piece, operator, word] = PIECE.exec(text) ?? [];
    if (piece === undefined) throw new ParseError("syntax error", position);
    if (operator || ["and", "or", "not"].includes(piece)) yield { kind: piece, position };
    else if (word) yield { kind: "symbol", value: word, position };
    position += piece.length;
  }
  yield { kind: "end", position: text.length };
}

export function parseFileset(text: ByteString): Tree {
  const { tree, position } = parseTokens(GRAMMAR, tokenize(text));
  if (position !== text.length) throw new ParseError("invalid token", position);
  return flattenChains(tree, ["list", "or"]);
}
