/** Checks what stands between the quotes of a character or string literal. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import * as errors from "../errors/lexical.js";
import { MAX_LEXICAL_ERRORS } from "../limits.js";
import type { LiteralToken } from "../token.js";

const NEEDS_A_LOOK = /[^ -[\]-~]/;
const ESCAPE = String.raw`\\x.{0,2}|\\u\{[0-9a-fA-F_]*.?|\\u.?|\\.`;
const UNUSUAL_CHARACTER = /\r|\P{ASCII}/gu;
const UNIT = new RegExp(`${ESCAPE}|.`, "gsu");
const UNUSUAL_UNIT = new RegExp(`${ESCAPE}|${UNUSUAL_CHARACTER.source}`, "gsu");

/** The faults of a literal whose `symbol` starts at the offset `start`. `whole` includes the quotes. */
export function escapeErrors(literal: LiteralToken, whole: Span, start: number): Diagnostic[] {
  const { kind, symbol, isRaw } = literal;
  const isSingle = kind === "char" || kind === "byte";
  if (!isSingle && !NEEDS_A_LOOK.test(symbol)) return [];
  const spanAt = (at: number, length: number) => whole.withLo(start + at).withHi(start + at + length);
  if (isSingle && symbol === "") return [errors.emptyChar(spanAt(0, 1), kind === "byte")];
  const found: Diagnostic[] = [];
  for (const { 0: unit, index } of symbol.matchAll(isRaw ? UNUSUAL_CHARACTER : isSingle ? UNIT : UNUSUAL_UNIT)) {
    if (isSingle && index > 0) return [errors.moreThanOneChar(whole, symbol, kind === "byte")];
    const span = spanAt(index, unit.length);
    const fault = unit[0] === "\\" && !isRaw ? escapeError(unit, span, literal, whole) : charError(unit, span, literal);
    if (fault !== undefined && isSingle) return [fault];
    if (fault !== undefined && found.push(fault) > MAX_LEXICAL_ERRORS) break;
  }
  return found;
}

function charError(char: string, span: Span, { kind, isRaw }: LiteralToken): Diagnostic | undefined {
  if ((kind === "char" || kind === "byte") && "\n\r\t'".includes(char)) {
    return errors.mustBeEscaped(span, char, kind === "byte");
  }
  if (char === "\r") return errors.bareCarriageReturn(span, isRaw);
  if (char <= "\x7f") return undefined;
  if (kind === "byte") return errors.nonAsciiByte(span, char, "byte");
  return kind === "byteStr" ? errors.nonAsciiByte(span, char, isRaw ? "raw byte string" : "byte string") : undefined;
}

function escapeError(unit: string, span: Span, literal: LiteralToken, whole: Span): Diagnostic | undefined {
  const { kind } = literal;
  if (kind === "cStr" && /^\\(0|x00|u\{0+\})$/.test(unit)) return errors.nulInCString(span);
  if (unit[1] === "u") return unicodeEscapeError(unit, span, kind === "byte" || kind === "byteStr");
  if (unit[1] === "x") {
    const bad = unit.slice(2).search(/[^0-9a-fA-F]/);
    if (bad !== -1) return errors.badEscapeDigit(span.withLo(span.lo + 2 + bad).withHi(span.lo + 3 + bad), true);
    if (unit.length < 4) return errors.shortHexEscape(span);
    return (kind === "char" || kind === "str") && unit[2] > "7" ? errors.hexEscapeOutOfRange(span, unit) : undefined;
  }
  if ("nrt0\\'\"".includes(unit[1]) || (unit[1] === "\n" && kind !== "char" && kind !== "byte")) return undefined;
  return errors.unknownEscape(span.withLo(span.lo + 1), whole, literal.symbol, kind);
}

function unicodeEscapeError(unit: string, span: Span, isByte: boolean): Diagnostic | undefined {
  if (unit[2] !== "{") {
    const digits = /^[0-9a-fA-F]*/.exec(span.file.text.slice(span.lo + 2, span.lo + 8))?.[0] ?? "";
    return errors.unicodeEscapeWithoutBrace(span, digits);
  }
  if (/[{0-9a-fA-F_]$/.test(unit)) return errors.unterminatedUnicodeEscape(span);
  if (!unit.endsWith("}")) return errors.badEscapeDigit(span.withLo(span.hi - 1), false);
  const digits = unit.slice(3, -1).replaceAll("_", "");
  if (digits === "") return errors.badUnicodeEscape(span, "empty");
  if (digits.length > 6) return errors.badUnicodeEscape(span, "overlong");
  if (isByte) return errors.badUnicodeEscape(span, "byte");
  const code = Number.parseInt(digits, 16);
  if (code >= 0xd800 && code <= 0xdfff) return errors.badUnicodeEscape(span, "surrogate");
  return code > 0x10ffff ? errors.badUnicodeEscape(span, "range") : undefined;
}
