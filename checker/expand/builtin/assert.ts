/** `assert!`, whose arguments rustc parses itself, with errors of its own. */

import type { Expr, MacroCall } from "../../syntax/ast.js";
import { makeExpr } from "../../syntax/build.js";
import { parseExpr } from "../../syntax/parser/operators.js";
import { Builder } from "../derive/builder.js";
import * as errors from "../errors/builtins.js";
import { argumentParser, type BuiltinCall, fail } from "./arguments.js";
import { callerOf } from "./library.js";

export function assert(builtin: BuiltinCall): Expr {
  const { call, span } = builtin;
  const p = argumentParser(builtin);
  if (p.is("eof")) fail(errors.missingCondition(call.span));
  const operand = parseExpr(p);
  if (p.is(";")) p.report(errors.semicolonInAssertion(call.span, p.bump().span));
  if (p.token.literal?.kind === "str") p.report(errors.messageWithoutComma(p.span, p.previousSpan.shrinkToHi()));
  else if (!p.eat(",") && !p.is("eof")) p.unexpected();

  const b = new Builder(span);
  const tokens = p.tokens.slice(p.position);
  // Before 2021 it calls whatever `panic!` is in scope.
  const path = callerOf(call).edition >= 2021 ? b.corePath("panic") : b.path([b.ident("panic")]);
  const panic: MacroCall = { kind: "bang", path, args: { ...call.args, tokens }, span };
  const failure =
    tokens.length > 0
      ? b.expr({ kind: "macroCall", call: panic })
      : b.call("panicking::panic", [b.string("assertion failed")]);
  const condition = b.expr({ kind: "unary", operator: "!", operand });
  return makeExpr({ kind: "if", condition, body: b.block([], failure), otherwise: undefined }, span);
}
