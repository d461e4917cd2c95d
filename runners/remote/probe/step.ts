/** One call of `probe`, from its words to its line of output. */
import type { Explanation } from "../../../harness/result.ts";
import { Consequence, Mismatch, Skip, Violation } from "../findings.ts";
import type { Pusher } from "../push/pusher.ts";
import type { Session } from "../session.ts";
import type { Exchange } from "../transport/transport.ts";
import type { Reply } from "./channel.ts";
import { perform } from "./commands.ts";
import { checkConditions } from "./conditions.ts";
import { explain } from "./explanation.ts";
import { type Order, parseOrder } from "./order.ts";

export interface Outcome extends Reply {
  /** For the report, if the step turns out to have failed. */
  explain(): Explanation | undefined;
}

export const SKIPPED = { exitCode: 80, prefix: "skipped: " } as const;

const MOST_ATTEMPTS = 5;
const WRITING = new Set(["push", "race", "pushkey"]);
/** These do not depend on what the repository holds. */
const BEFORE_SEEDING = new Set(["advertised", "capabilities", "handshake", "hello"]);

/**
 * A check that cannot be made because another has failed is skipped. If the run is `narrowed`, that
 * other may not count, so this one fails with it.
 */
export async function runStep(
  words: readonly string[],
  session: Session,
  pusher: Pusher,
  narrowed: boolean,
): Promise<Outcome> {
  const order = parseOrder(words);
  let shown: Exchange | undefined;
  const explained = (exchange: Exchange | undefined, fault = ""): Outcome["explain"] => {
    const failing = new Set(session.failing);
    return () => exchange && explain(exchange, fault, failing);
  };
  try {
    const line = await attempt(order, session, pusher, (exchange) => shown = exchange);
    return { line, exitCode: 0, explain: explained(shown) };
  } catch (error) {
    const isOwed = error instanceof Consequence && (narrowed || !session.hasFailed);
    const found = isOwed ? error.violation : error;
    if (found instanceof Skip) {
      const line = SKIPPED.prefix + found.message;
      return { line, exitCode: SKIPPED.exitCode, explain: () => undefined };
    }
    if (!(found instanceof Violation)) throw found;
    const { exchange = shown, message } = found;
    session.hasFailed = true;
    if (exchange && (exchange.request.via ?? "query") === "query") {
      session.failing.add(exchange.request.command);
    }
    return { line: message, exitCode: 1, explain: explained(exchange, message) };
  }
}

/** A finding counts only if the repository stood still while it was made. */
async function attempt(
  order: Order,
  session: Session,
  pusher: Pusher,
  show: (exchange: Exchange) => void,
): Promise<string> {
  await session.state();
  if (!BEFORE_SEEDING.has(order.command) && !order.conditions.includes("empty")) {
    await pusher.seed();
  }
  for (let count = 1;; count++) {
    try {
      await checkConditions(order, session);
      return await perform({ order, session, pusher, show });
    } catch (error) {
      const mayBeExcused = error instanceof Violation &&
        !["stall", "unreachable"].includes(error.exchange?.breakdown?.kind ?? "");
      if (!mayBeExcused || WRITING.has(order.command) || !await session.hasChanged()) throw error;
      session.note("the repository changed during the run, so some checks were repeated");
      if (count < MOST_ATTEMPTS) continue;
      throw error instanceof Mismatch ? new Skip("the repository keeps changing") : error;
    }
  }
}
