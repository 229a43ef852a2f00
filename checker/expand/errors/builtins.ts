/** The wording of errors in the arguments of built-in macros. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../../syntax/ast.js";
import { escapeDebug } from "../../syntax/literal.js";

export function expectedComma(span: Span): Diagnostic {
  return error(span, "expected token: `,`");
}

export function takesNoArguments(span: Span, name: string): Diagnostic {
  return error(span, `${name}! takes no arguments`);
}

export function takesOneArgument(span: Span, name: string): Diagnostic {
  return error(span, `${name}! takes 1 argument`);
}

export function stringWanted(found: Expr, message: string): Diagnostic {
  const { span } = found;
  const diagnostic = error(span, message);
  if (found.kind !== "literal" || found.literal.kind !== "byteStr") return diagnostic;
  return diagnostic.suggest(span.withHi(span.lo + 1), "consider removing the leading `b`", "", "MaybeIncorrect");
}

export function notAString(found: Expr): Diagnostic {
  return stringWanted(found, "argument must be a string literal");
}

export function expectedString(found: Expr): Diagnostic {
  return stringWanted(found, "expected string literal");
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

const CARGO_VARIABLES = [
  ..."MANIFEST_DIR MANIFEST_PATH CRATE_NAME BIN_NAME PRIMARY_PACKAGE".split(" "),
  ...`VERSION VERSION_MAJOR VERSION_MINOR VERSION_PATCH VERSION_PRE AUTHORS NAME DESCRIPTION HOMEPAGE REPOSITORY LICENSE
    LICENSE_FILE RUST_VERSION README`
    .split(/\s+/)
    .map((name) => `PKG_${name}`),
].map((name) => `CARGO_${name}`);

export function undefinedVariable(span: Span, variable: string, message: string | undefined): Diagnostic {
  if (message !== undefined) return error(span, message);
  const name = escapeDebug(variable);
  const diagnostic = error(span, `environment variable \`${name}\` not defined at compile time`);
  const similar = name.startsWith("CARGO_") ? findBestMatch(CARGO_VARIABLES, name) : undefined;
  if (similar !== undefined) return diagnostic.help(`there is a similar Cargo environment variable: \`${similar}\``);
  const call = `\`std::env::var("${name}")\``;
  const isCargo = /^(CARGO_|DEP_|(OUT_DIR|TARGET)$)/.test(name);
  return diagnostic.help(
    isCargo
      ? `Cargo sets build script variables at run time. Use ${call} instead`
      : `use ${call} to read the variable at run time`,
  );
}

export function missingCondition(span: Span): Diagnostic {
  return error(span, "macro requires a boolean expression as an argument").label(span, "boolean expression required");
}

export function semicolonInAssertion(span: Span, semicolon: Span): Diagnostic {
  const diagnostic = error(span, "macro requires an expression as an argument");
  return diagnostic.suggest(semicolon, "try removing semicolon", "", "MaybeIncorrect");
}

export function messageWithoutComma(span: Span, gap: Span): Diagnostic {
  return error(span, "unexpected string literal").suggest(gap, "try adding a comma", ", ", "MaybeIncorrect", "short");
}

export function indexInOffset(span: Span): Diagnostic {
  return error(span, "array indexing not supported in offset_of");
}

export function notFieldNames(span: Span): Diagnostic {
  return error(span, "offset_of expects dot-separated field and variant names");
}

export function allocatorNotStatic(span: Span): Diagnostic {
  return error(span, "allocators must be statics");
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

export function missingAssemblyTemplate(span: Span): Diagnostic {
  return error(span, "requires at least a template string argument");
}

export function assemblyTemplateNotAString(found: Expr): Diagnostic {
  return stringWanted(found, "asm template must be a string literal");
}
