/** The wording of errors in how an attribute or a literal is written. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute, Delimited, Expr } from "../ast.js";
import type { LiteralToken, Token } from "../token.js";
import { describeToken, isPlainIdent, placeOf } from "../token-classes.js";
import { expectedFound, wrapped } from "./tokens.js";

/** What an inner attribute stands before, if it is an item: its span and its kind in words. */
export type Annotated = { readonly span: Span; readonly description: string } | undefined;

export function misplacedInnerAttribute(attr: Attribute, previous: Attribute | undefined, item: Annotated): Diagnostic {
  const { span, isDocComment } = attr;
  const noun = isDocComment ? "doc comment" : "attribute";
  let diagnostic = error(span, "an inner attribute is not permitted in this context");
  if (isDocComment) diagnostic = error(span, "expected outer doc comment", "E0753");
  else if (previous !== undefined) {
    const before = previous.isDocComment ? "doc comment" : "attribute";
    diagnostic = error(span, `an inner attribute is not permitted following an outer ${before}`)
      .label(span, `not permitted following an outer ${before}`)
      .label(previous.span, `previous ${previous.isDocComment ? before : "outer attribute"}`);
  }
  if (!isDocComment || item === undefined)
    diagnostic.note(
      isDocComment
        ? "inner doc comments like this (starting with `//!` or `/*!`) can only appear before items"
        : "inner attributes, like `#![no_std]`, annotate the item enclosing them, and are usually found at the beginning of source files",
    );
  const offset = span.lo + (isDocComment ? 2 : 1);
  const bang = span.withLo(offset).withHi(offset + 1);
  if (item === undefined) {
    if (!isDocComment) return diagnostic.note("outer attributes, like `#[test]`, annotate the item following them");
    return diagnostic.suggest(
      bang,
      "you might have meant to write a regular comment",
      "",
      "MachineApplicable",
      "verbose",
    );
  }
  const message = `to annotate the ${item.description}, change the ${noun} from inner to outer style`;
  return diagnostic
    .label(item.span, `the inner ${noun} doesn't annotate this ${item.description}`)
    .suggest(bang, message, isDocComment ? (span.snippet?.[1] ?? "/") : "", "MachineApplicable", "verbose");
}

export function wrongDelimiters({ open, close }: Delimited, what: string): Diagnostic {
  const edits = [
    { span: open, text: "(" },
    { span: close, text: ")" },
  ];
  return error(open.to(close), `wrong ${what} delimiters`).suggestEdits(
    "the delimiters should be `(` and `)`",
    edits,
    "MachineApplicable",
  );
}

export function notAMetaItem(span: Span): Diagnostic {
  return error(span, "expected a list of meta items");
}

export function expectedUnsuffixed(token: Token): Diagnostic {
  return expectedFound("unsuffixed literal", token);
}

/** `written` is the expression that begins at the token, if one does. */
export function expectedLiteral(token: Token, written: Expr | undefined): Diagnostic {
  const isMacro = written?.kind === "macroCall";
  const found = token.fragment || !written ? describeToken(token) : isMacro ? "macro call" : "expression";
  const span = written && !token.fragment ? written.span : placeOf(token);
  const diagnostic = error(span, `expected a literal (\`1u8\`, \`1.0f32\`, \`"string"\`, etc.) here, found ${found}`);
  if (!written || token.fragment) return diagnostic;
  diagnostic.label(span, `${found}s are not allowed here`);
  if (!isPlainIdent(token) || !span.sameText(token.span)) return diagnostic;
  const message = "surround the identifier with quotation marks to make it into a string literal";
  return diagnostic.suggestEdits(message, wrapped(span, '"', '"'), "MachineApplicable");
}

export function suffixInAttribute(span: Span): Diagnostic {
  return error(span, "suffixed literals are not allowed in attributes").help(
    "instead of using a suffixed literal (`1u8`, `1.0f32`, etc.), use an unsuffixed version (`1`, `1.0`, etc.)",
  );
}

const LITERAL_NAMES = { char: "char", byte: "byte", str: "string", byteStr: "byte string", cStr: "C string" };

/** Why a literal token has no value, unless the lexer has said so. */
export function invalidLiteral(span: Span, { kind, symbol, suffix }: LiteralToken): Diagnostic | undefined {
  if (kind === "error") return undefined;
  const badSuffix = `invalid suffix \`${suffix}\``;
  if (kind !== "int" && kind !== "float") {
    return error(span, `suffixes on ${LITERAL_NAMES[kind]} literals are invalid`).label(span, badSuffix);
  }
  if (/^f\d+$/.test(suffix) && /^0[ob]/.test(symbol)) {
    const base = symbol[1] === "b" ? "binary" : "octal";
    return error(span, `${base} float literal is not supported`).label(span, "not supported");
  }
  if (/^f\d+$/.test(suffix)) {
    return error(span, `invalid width \`${suffix.slice(1)}\` for float literal`).help("valid widths are 32 and 64");
  }
  if (kind === "float" || suffix.startsWith("f")) {
    return error(span, `${badSuffix} for float literal`)
      .label(span, badSuffix)
      .help("valid suffixes are `f32` and `f64`");
  }
  if (/^([iu](8|16|32|64|128|size))?$/.test(suffix)) {
    const prefix = /^0[xob]/.exec(symbol)?.[0] ?? "";
    const limit = prefix + (2n ** 128n - 1n).toString({ "0x": 16, "0o": 8, "0b": 2 }[prefix] ?? 10);
    return error(span, "integer literal is too large").note(`value exceeds limit of \`${limit}\``);
  }
  if (/^[iu]\d+$/.test(suffix)) {
    const diagnostic = error(span, `invalid width \`${suffix.slice(1)}\` for integer literal`);
    return diagnostic.help("valid widths are 8, 16, 32, 64 and 128");
  }
  if (symbol === "0" && /^[XOB][\da-fA-F_]+$/.test(suffix)) {
    return error(span, "invalid base prefix for number literal")
      .note("base prefixes (`0xff`, `0b1010`, `0o755`) are lowercase")
      .suggest(
        span,
        "try making the prefix lowercase",
        `0${suffix[0].toLowerCase()}${suffix.slice(1)}`,
        "MaybeIncorrect",
      );
  }
  return error(span, `${badSuffix} for number literal`)
    .label(span, badSuffix)
    .help("the suffix must be one of the numeric types (`u32`, `isize`, `f32`, etc.)");
}
