/** Conditions, configuration and dates. */
import { ParseError } from "../../../formats/errors.ts";
import { currentDate, formatDate, splitTimeZone } from "../../../text/date.ts";
import { calculate } from "../arithmetic.ts";
import type { Expression, FunctionTable, TemplateFunction } from "../expression.ts";
import { bare, contains, dateOf, integerOf } from "../operations.ts";
import type { Scope } from "../scope.ts";
import { Moment, type Value } from "../values.ts";

function branch(scope: Scope, taken: boolean, then: Expression, otherwise?: Expression): Value {
  return (taken ? then : otherwise)?.value(scope) ?? null;
}

function setting(
  read: (scope: Scope, section: string, name: string, fallback?: Expression) => Value | undefined,
): TemplateFunction {
  return {
    arity: [2, 3, "config expects two or three arguments"],
    call: (scope, section, name, fallback?: Expression) =>
      read(scope, section.word(scope), name.word(scope), fallback) ?? null,
  };
}

/** A zone is a name or an offset as in dates, or else a number of seconds west. */
function zoneOffset(zone: Value): number {
  const text = bare(zone);
  const named = typeof text === "string" ? splitTimeZone(text) : undefined;
  const offset = (named?.rest === "" ? named.offset : undefined) ?? integerOf(zone);
  if (offset === undefined) throw new ParseError("localdate expects a timezone");
  return offset;
}

export const CONTROL_FUNCTIONS: FunctionTable = {
  if: {
    arity: [2, 3, "if expects two or three arguments"],
    call: (scope, test, then, otherwise) => branch(scope, test.isTrue(scope), then, otherwise),
  },
  ifeq: {
    arity: [3, 4, "ifeq expects three or four arguments"],
    call: (scope, a, b, then, otherwise) =>
      branch(scope, a.text(scope) === b.text(scope), then, otherwise),
  },
  ifcontains: {
    arity: [3, 4, "ifcontains expects three or four arguments"],
    call: (scope, needle, haystack, then, otherwise) =>
      branch(scope, contains(haystack.value(scope), needle.value(scope), scope), then, otherwise),
  },
  mod: {
    arity: [2, 2, "mod expects two arguments"],
    call: (scope, a, b) => calculate(scope, "mod", a, b),
  },

  config: setting((scope, section, name, fallback) =>
    scope.ui.config.get(section, name) ?? fallback?.text(scope)
  ),
  configbool: setting((scope, section, name, fallback) =>
    scope.ui.config.bool(section, name, fallback?.isTrue(scope))
  ),
  configint: setting((scope, section, name, fallback) =>
    scope.ui.config.int(section, name) ?? fallback?.integer(scope)
  ),

  date: {
    arity: [1, 2, "date expects one or two arguments"],
    call: (scope, date, format?: Expression) =>
      formatDate(dateOf(date.value(scope), "date expects a date information"), format?.text(scope)),
  },
  localdate: {
    arity: [1, 2, "localdate expects one or two arguments"],
    call(scope, date, zone?: Expression) {
      const { time } = dateOf(date.value(scope), "localdate expects a date information");
      return new Moment(time, zone ? zoneOffset(zone.value(scope)) : currentDate().offset);
    },
  },
};
