/** The wording of the lexer's errors. */

import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Lookalike } from "../lexer/lookalikes.js";
import type { LiteralTokenKind } from "../token.js";

/** A character as rustc's messages show it. */
export function escapedChar(char: string): string {
  const code = char.codePointAt(0) ?? 0;
  if (code >= 0x20 && code <= 0x7e) return char;
  return { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[char] ?? `\\u{${code.toString(16)}}`;
}

export function unknownTokenStart(
  span: Span,
  char: string,
  count: number,
  lookalike: Lookalike | undefined,
): Diagnostic {
  const diagnostic = error(span, `unknown start of token: ${escapedChar(char)}`);
  const quoted = /^\u201c([^\u201d]*)\u201d/.exec(span.file.text.slice(span.lo));
  if (quoted) {
    const message =
      "Unicode characters '\u201c' (Left Double Quotation Mark) and '\u201d' (Right Double Quotation Mark) look like '\"' (Quotation Mark), but are not";
    diagnostic.suggest(span.withHi(span.lo + quoted[0].length), message, `"${quoted[1]}"`, "MaybeIncorrect", "verbose");
  } else if (lookalike) {
    const { name, ascii, asciiName } = lookalike;
    const message = `Unicode character '${char}' (${name}) looks like '${ascii}' (${asciiName}), but it is not`;
    diagnostic.suggest(span, message, ascii.repeat(count), "MaybeIncorrect", "verbose");
  }
  if (count > 1) diagnostic.note(`character appears ${count === 2 ? "once more" : `${count - 1} more times`}`);
  if (char === "\0") {
    diagnostic.help(
      "source files must contain UTF-8 encoded text, unexpected null bytes might occur when a different encoding is used",
    );
  }
  return diagnostic;
}

export function emojiInIdentifier(spans: readonly Span[], name: string): Diagnostic {
  if (name !== "🦀") return error(spans, `identifiers cannot contain emoji: \`${name}\``);
  return error(spans, "Ferris cannot be used as an identifier").suggest(
    spans[0],
    "try using their name instead",
    "ferris",
    "MaybeIncorrect",
  );
}

export function unterminatedComment(span: Span, isDoc: boolean, nested: readonly [Span, Span] | undefined): Diagnostic {
  const message = `unterminated block ${isDoc ? "doc-comment" : "comment"}`;
  const diagnostic = error(span, message, "E0758");
  if (nested === undefined) return diagnostic;
  return diagnostic
    .label(span.withHi(span.lo + 2), message)
    .label(nested[0], "...as last nested comment starts here, maybe you want to close this instead?")
    .label(nested[1], "...and last nested comment terminates here.");
}

const UNTERMINATED: Readonly<Record<string, readonly [string, string]>> = {
  char: ["character literal", "E0762"],
  byte: ["byte constant", "E0763"],
  str: ["double quote string", "E0765"],
  byteStr: ["double quote byte string", "E0766"],
  cStr: ["C string", "E0766"],
};

export function unterminatedLiteral(span: Span, kind: LiteralTokenKind): Diagnostic {
  const [what, code] = UNTERMINATED[kind];
  return error(span, `unterminated ${what}`, code);
}

export function unterminatedRawString(start: Span, hashes: number, nearest: Span | undefined): Diagnostic {
  const diagnostic = error(start, "unterminated raw string", "E0748").label(start, "unterminated raw string");
  const fence = "#".repeat(hashes);
  if (hashes > 0) diagnostic.note(`this raw string should be terminated with \`"${fence}\``);
  return nearest
    ? diagnostic.suggest(nearest, "consider terminating the string here", fence, "MaybeIncorrect")
    : diagnostic;
}

export function badRawStringFence(span: Span, char: string): Diagnostic {
  return error(span, `found invalid character; only \`#\` is allowed in raw string delimitation: ${escapedChar(char)}`);
}

export function cannotBeRaw(span: Span, name: string): Diagnostic {
  return error(span, `\`${name}\` cannot be a raw identifier`);
}

export function suggestDoubleQuotes(diagnostic: Diagnostic, quoted: Span | undefined): Diagnostic {
  if (quoted === undefined) return diagnostic;
  const edits = [quoted.withHi(quoted.lo + 1), quoted.withLo(quoted.hi - 1)].map((span) => ({ span, text: '"' }));
  return diagnostic.suggestEdits("if you meant to write a string literal, use double quotes", edits, "MaybeIncorrect");
}

/** `quoted` is the text in single quotes that the prefix ends, if it ends one. */
export function unknownPrefix(span: Span, prefix: string, quoted: Span | undefined): Diagnostic {
  const diagnostic = error(span, `prefix \`${prefix}\` is unknown`)
    .label(span, "unknown prefix")
    .note("prefixed identifiers and literals are reserved since Rust 2021");
  if (prefix === "rb")
    return diagnostic.suggest(span, "use `br` for a raw byte string", "br", "MaybeIncorrect", "verbose");
  if (quoted) return suggestDoubleQuotes(diagnostic, quoted);
  return diagnostic.suggest(span.shrinkToHi(), "consider inserting whitespace here", " ", "MaybeIncorrect", "verbose");
}

export function extraFence(extra: Span, literal: Span, hashes: number): Diagnostic {
  return error(extra, "too many `#` when terminating raw string")
    .label(literal, `this raw string started with ${hashes} \`#\`${plural(hashes)}`)
    .suggest(extra, `remove the extra \`#\`${plural(extra.hi - extra.lo)}`, "", "MachineApplicable");
}

export function lifetimeStartsWithNumber(span: Span): Diagnostic {
  return error(span, "lifetimes cannot start with a number");
}

export function noDigits(span: Span): Diagnostic {
  return error(span, "no valid digits found for number", "E0768");
}

export function invalidDigit(span: Span, base: number): Diagnostic {
  return error(span, `invalid digit for a base ${base} literal`);
}

export function emptyExponent(span: Span): Diagnostic {
  return error(span, "expected at least one digit in exponent");
}

export function floatInBase(span: Span, base: number): Diagnostic {
  return error(span, `${base === 16 ? "hexadecimal" : base === 8 ? "octal" : "binary"} float literal is not supported`);
}

export function emptyChar(span: Span, isByte: boolean): Diagnostic {
  const message = `empty ${isByte ? "byte" : "character"} literal`;
  return error(span, message).label(span, message);
}

export function moreThanOneChar(literal: Span, text: string, isByte: boolean): Diagnostic {
  const diagnostic = error(
    literal,
    `${isByte ? "byte" : "character"} literal may only contain one ${isByte ? "byte" : "codepoint"}`,
  );
  const printing = [...text].filter((char) => !/[\s\p{Cf}]/u.test(char));
  if (printing.length === 1) {
    const inside = literal.withLo(literal.lo + (isByte ? 2 : 1)).withHi(literal.hi - 1);
    return diagnostic
      .note(
        `there are non-printing characters, the full sequence is \`${[...text].map(escapedChar).join("")}\``,
        inside,
      )
      .suggest(inside, "consider removing the non-printing characters", printing[0], "MaybeIncorrect", "verbose");
  }
  const prefix = isByte ? "b" : "";
  const message = `if you meant to write a ${isByte ? "byte " : ""}string literal, use double quotes`;
  const escaped = text.replace(/\\.|"/gs, (part) => (part === '"' ? '\\"' : part));
  const edits: Edit[] =
    escaped === text
      ? [
          { span: literal.withHi(literal.lo + prefix.length + 1), text: `${prefix}"` },
          { span: literal.withLo(literal.hi - 1), text: '"' },
        ]
      : [{ span: literal, text: `${prefix}"${escaped}"` }];
  return diagnostic.suggestEdits(message, edits, "MachineApplicable");
}

export function mustBeEscaped(span: Span, char: string, isByte: boolean): Diagnostic {
  const escaped = char === "'" ? "\\'" : escapedChar(char);
  return error(span, `${isByte ? "byte" : "character"} constant must be escaped: \`${escapedChar(char)}\``).suggest(
    span,
    "escape the character",
    escaped,
    "MachineApplicable",
    "verbose",
  );
}

export function unknownEscape(span: Span, literal: Span, text: string, kind: LiteralTokenKind): Diagnostic {
  const char = span.snippet ?? "";
  const label = `unknown ${kind === "byte" || kind === "byteStr" ? "byte" : "character"} escape`;
  const diagnostic = error(span, `${label}: \`${escapedChar(char)}\``).label(span, label);
  if ((char === "{" || char === "}") && kind === "str") {
    return diagnostic.help("if used in a formatting string, curly braces are escaped with `{{` and `}}`");
  }
  if (char === "\r")
    return diagnostic.help(
      "this is an isolated carriage return; consider checking your editor and version control settings",
    );
  if (kind === "str" || kind === "char") {
    const message =
      "if you meant to write a literal backslash (perhaps escaping in a regular expression), consider a raw string literal";
    diagnostic.suggest(literal, message, `r"${text}"`, "MaybeIncorrect", "verbose");
  }
  return diagnostic.help("for more information, visit <https://doc.rust-lang.org/reference/tokens.html#literals>");
}

export function shortHexEscape(span: Span): Diagnostic {
  return error(span, "numeric character escape is too short");
}

export function badEscapeDigit(span: Span, isHex: boolean): Diagnostic {
  const label = `invalid character in ${isHex ? "numeric character" : "unicode"} escape`;
  return error(span, `${label}: \`${escapedChar(span.snippet ?? "")}\``).label(span, label);
}

export function hexEscapeOutOfRange(span: Span, unit: string): Diagnostic {
  const diagnostic = error(span, "out of range hex escape").label(
    span,
    "must be a character in the range [\\x00-\\x7f]",
  );
  const isWholeLiteral = /^(["']).{4}\1$/.test(span.file.text.slice(span.lo - 1, span.hi + 1));
  if (!isWholeLiteral) return diagnostic;
  return diagnostic
    .help(`if you want to write a byte literal, use \`b'${unit}'\``)
    .help(`if you want to write a Unicode character, use \`'\\u{${unit.slice(2).toUpperCase()}}'\``);
}

export function unicodeEscapeWithoutBrace(span: Span, digits: string): Diagnostic {
  const diagnostic = error(span.withHi(span.hi), "incorrect unicode escape sequence");
  if (digits === "") {
    return diagnostic
      .label(span, "incorrect unicode escape sequence")
      .help("format of unicode escape sequences is `\\u{...}`");
  }
  const whole = span.withHi(span.lo + 2 + digits.length);
  return diagnostic.suggest(
    whole,
    "format of unicode escape sequences uses braces",
    `\\u{${digits}}`,
    "MaybeIncorrect",
  );
}

export function unterminatedUnicodeEscape(span: Span): Diagnostic {
  return error(span, "unterminated unicode escape")
    .label(span, "missing a closing `}`")
    .suggest(span.shrinkToHi(), "terminate the unicode escape", "}", "MaybeIncorrect", "verbose");
}

export function badUnicodeEscape(span: Span, fault: "empty" | "overlong" | "surrogate" | "range" | "byte"): Diagnostic {
  if (fault === "empty") {
    return error(span, "empty unicode escape").label(span, "this escape must have at least 1 hex digit");
  }
  if (fault === "overlong") return error(span, "overlong unicode escape").label(span, "must have at most 6 hex digits");
  if (fault === "byte") {
    return error(span, "unicode escape in byte string")
      .label(span, "unicode escape in byte string")
      .help("unicode escape sequences cannot be used as a byte or in a byte string");
  }
  return error(span, "invalid unicode character escape")
    .label(span, "invalid escape")
    .help(`unicode escape must ${fault === "surrogate" ? "not be a surrogate" : "be at most 10FFFF"}`);
}

export function nonAsciiByte(span: Span, char: string, kind: "byte" | "byte string" | "raw byte string"): Diagnostic {
  const isInvisible = /[\p{Cf}\p{Mn}]/u.test(char);
  const shown = isInvisible ? escapedChar(char) : char;
  const diagnostic = error(span, `non-ASCII character in ${kind} literal`).label(
    span,
    `must be ASCII${isInvisible ? ` but is '${shown}'` : ""}`,
  );
  const hex = (byte: number) => `\\x${byte.toString(16).toUpperCase()}`;
  const code = char.codePointAt(0) ?? 0;
  if (kind === "raw byte string") return diagnostic;
  if (code <= 0xff) {
    const message = `if you meant to use the unicode code point for '${char}', use a \\xHH escape`;
    return diagnostic.suggest(span, message, hex(code), "MaybeIncorrect");
  }
  if (kind === "byte") return diagnostic.label(span, "this multibyte character does not fit into a single byte");
  const message = `if you meant to use the UTF-8 encoding of '${shown}', use \\xHH escapes`;
  return diagnostic.suggest(span, message, [...Buffer.from(char)].map(hex).join(""), "MaybeIncorrect");
}

export function nulInCString(span: Span): Diagnostic {
  return error(span, "null characters in C string literals are not supported");
}

export function mismatchedDelimiter(
  close: Span,
  text: string,
  unclosed: Span,
  candidate: Span | undefined,
): Diagnostic {
  const diagnostic = error([unclosed, close], `mismatched closing delimiter: \`${text}\``);
  diagnostic.label(close, "mismatched closing delimiter");
  if (candidate) diagnostic.label(candidate, "closing delimiter possibly meant for this");
  return diagnostic.label(unclosed, "unclosed delimiter");
}

export function unexpectedCloser(span: Span, text: string): Diagnostic {
  return error(span, `unexpected closing delimiter: \`${text}\``).label(span, "unexpected closing delimiter");
}

/** More labels than this would bury the message. */
const UNCLOSED_SHOWN = 5;

export function unclosedDelimiters(end: Span, open: readonly Span[]): Diagnostic {
  const diagnostic = error(end, "this file contains an unclosed delimiter");
  const hidden = open.length - UNCLOSED_SHOWN;
  for (const span of hidden < 2 ? open : open.slice(0, UNCLOSED_SHOWN)) diagnostic.label(span, "unclosed delimiter");
  if (hidden < 2) return diagnostic;
  return diagnostic.label(
    open[UNCLOSED_SHOWN],
    `another ${hidden} unclosed delimiter${plural(hidden)} begin from here`,
  );
}

export type DelimiterHint = "indentation" | "lastBlock";

export function hintAtDelimiters(diagnostic: Diagnostic, hint: DelimiterHint, open: Span, close: Span): void {
  if (hint === "lastBlock") {
    diagnostic.label(open, "this opening brace...").label(close, "...matches this closing brace");
  } else {
    diagnostic
      .label(open, "this delimiter might not be properly closed...")
      .label(close, "...as it matches this but it has different indentation");
  }
}

export function hintAtEmptyBlock(diagnostic: Diagnostic, block: Span): void {
  diagnostic.label(block, "block is empty, you might have not meant to close it");
}

export function missingOpener(diagnostic: Diagnostic, nearest: Span, close: Span, opener: string): void {
  diagnostic.label(nearest, "the nearest open delimiter").label(close, `missing open \`${opener}\` for this delimiter`);
}

export function bareCarriageReturn(span: Span, isRaw: boolean): Diagnostic {
  if (isRaw) return error(span, "bare CR not allowed in raw string");
  return error(span, "bare CR not allowed in string, use `\\r` instead").suggest(
    span,
    "escape the character",
    "\\r",
    "MachineApplicable",
    "verbose",
  );
}

export function carriageReturnInComment(span: Span, isBlock: boolean): Diagnostic {
  return error(span, `bare CR not allowed in ${isBlock ? "block " : ""}doc-comment`);
}

export function reservedGuard(span: Span, isString: boolean): Diagnostic {
  const [message, what] = isString
    ? ["invalid string literal", "unprefixed guarded string literals"]
    : ["reserved multi-hash token is forbidden", "sequences of two or more #"];
  return error(span, message)
    .note(`${what} are reserved for future use since Rust 2024`)
    .suggest(
      span.withHi(span.lo + 1).shrinkToHi(),
      "consider inserting whitespace here",
      " ",
      "MaybeIncorrect",
      "verbose",
    );
}
