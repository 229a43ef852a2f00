/** The wording of errors in the arguments of built-in macros. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

export function expectedComma(span: Span): Diagnostic {
  return error(span, "expected token: `,`");
}

export function takesNoArguments(span: Span, name: string): Diagnostic {
  return error(span, `${name}! takes no arguments`);
}

export function takesOneArgument(span: Span, name: string): Diagnostic {
  return error(span, `${name}! takes 1 argument`);
}

export function notAString(span: Span): Diagnostic {
  return error(span, "argument must be a string literal");
}

export function expectedString(span: Span): Diagnostic {
  return error(span, "expected string literal");
}

export function cannotConcatenate(span: Span, kind: "byte" | "byteStr" | "cStr"): Diagnostic {
  return error(span, `cannot concatenate a ${kind === "cStr" ? "C" : "byte"} string literal`);
}

export function expectedLiterals(spans: readonly Span[]): Diagnostic {
  return error(spans, "expected a literal").note(
    'only literals (like `"foo"`, `-42` and `3.14`) can be passed to `concat!()`',
  );
}

export function envArgumentCount(span: Span): Diagnostic {
  return error(span, "`env!()` takes 1 or 2 arguments");
}

export function undefinedVariable(span: Span, name: string, message: string | undefined): Diagnostic {
  if (message !== undefined) return error(span, message);
  const advice = `\`std::env::var("${name}")\` to read the variable at run time`;
  const isCargo = /^(CARGO_|DEP_|(OUT_DIR|TARGET)$)/.test(name);
  return error(span, `environment variable \`${name}\` not defined at compile time`).help(
    isCargo
      ? `Cargo sets build script variables at run time. Use \`std::env::var("${name}")\` instead`
      : `use ${advice}`,
  );
}

export function cfgArgumentCount(span: Span, count: number): Diagnostic {
  if (count > 0) return error(span, "expected 1 cfg-pattern");
  return error(span, "macro requires a cfg-pattern as an argument").label(span, "cfg-pattern required");
}

export function noCfgArmHolds(span: Span): Diagnostic {
  return error(span, "none of the predicates in this `cfg_select` evaluated to true");
}

export function userError(span: Span, message: string): Diagnostic {
  return error(span, message);
}
