/** What a macro that is written in TypeScript is given, and ways to read its arguments. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../source/file.js";
import type { Span } from "../../source/span.js";
import type { Expr, MacroCall } from "../../syntax/ast.js";
import { makeExpr } from "../../syntax/build.js";
import { createParser } from "../../syntax/parse.js";
import { parseExpr } from "../../syntax/parser/operators.js";
import { type Parser, SyntaxFailure } from "../../syntax/parser/parser.js";
import type { Token } from "../../syntax/token.js";
import type { Expander, Site } from "../context.js";
import * as errors from "../errors/builtins.js";

export interface BuiltinCall {
  readonly cx: Expander;
  readonly call: MacroCall;
  /** The call's span, marked as the macro's output. */
  readonly span: Span;
  readonly site: Site;
  /** Expands an argument that is itself a macro call. */
  evaluate(expr: Expr): Expr;
}

/** It gives an expression, or tokens or a file to parse, and throws a `SyntaxFailure` for an error. */
export type Builtin = (call: BuiltinCall) => Expr | Token[] | SourceFile;

export function fail(diagnostic: Diagnostic): never {
  throw new SyntaxFailure(diagnostic);
}

export function argumentParser({ cx, call }: BuiltinCall): Parser {
  return createParser(cx.session, call.args.tokens, "macro arguments");
}

/** The expressions between commas, with their macros expanded. */
export function evaluatedArguments(builtin: BuiltinCall): Expr[] {
  const p = argumentParser(builtin);
  const args: Expr[] = [];
  while (!p.is("eof")) {
    args.push(builtin.evaluate(parseExpr(p)));
    if (!p.eat(",") && !p.is("eof")) fail(errors.expectedComma(p.span));
  }
  return args;
}

export function stringOf(expr: Expr): string | undefined {
  return expr.kind === "literal" && expr.literal.kind === "str" ? expr.literal.value : undefined;
}

export function isErroneous(expr: Expr): boolean {
  return expr.kind === "error" || (expr.kind === "literal" && expr.literal.kind === "error");
}

export function stringExpr(value: string, span: Span): Expr {
  return makeExpr({ kind: "literal", literal: { kind: "str", value, span }, text: JSON.stringify(value) }, span);
}
