/** Source text to tokens. Comments and white space leave no token; a doc comment does. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import type { SourceFile } from "../../source/file.js";
import { Span } from "../../source/span.js";
import type { Holder } from "../errors/direction.js";
import * as errors from "../errors/lexical.js";
import { MAX_FILE_TOKENS, MAX_LEXICAL_ERRORS, tooManyLexicalErrors, tooManyTokens } from "../limits.js";
import { type LiteralToken, type LiteralTokenKind, Token, type TokenKind } from "../token.js";
import { canBeRaw } from "../token-classes.js";
import { pairDelimiters } from "./delimiters.js";
import { hasDirectionControls, lintDirectionControls } from "./direction.js";
import { escapeErrors } from "./escapes.js";
import { lookalikeOf } from "./lookalikes.js";

/** The tokens that begin with each character, longest first. */
// biome-ignore format: a table
const PUNCTUATION: readonly (readonly TokenKind[])[] = [
  ["("], [")"], ["["], ["]"], ["{"], ["}"], [","], [";"], ["#"], ["$"], ["?"], ["@"], ["~"],
  ["::", ":"], ["...", "..=", "..", "."], ["==", "=>", "="], ["!=", "!"],
  ["<<=", "<<", "<=", "<-", "<"], [">>=", ">>", ">=", ">"], ["&&", "&=", "&"], ["||", "|=", "|"],
  ["+=", "+"], ["-=", "->", "-"], ["*=", "*"], ["/=", "/"], ["%=", "%"], ["^=", "^"],
];

const PUNCTUATION_BY_START = new Array<readonly TokenKind[]>(128).fill([]);
for (const kinds of PUNCTUATION) PUNCTUATION_BY_START[kinds[0].charCodeAt(0)] = kinds;

// A pattern with Unicode classes is slow to make, so these wait until a file needs them.
const unicodeWord = (): RegExp => /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const wordWithEmoji = (): RegExp => /(?:\p{XID_Continue}|[^\0-\x7f](?<=\p{Emoji})|\u200d)+/uy;
const UNICODE_SPACE = "\u0085\u200e\u200f\u2028\u2029";
const NO_BREAK_SPACE = "\u00a0";
const GUARDED = /#+"(?:[^"\\]|\\.)*"#*|##/sy;
const NUMBER =
  /(0x[\da-fA-F_]*|0[ob][\d_]*|\d[\d_]*)(\.(?![._a-zA-Z\x80-\uffff])(?:\d[\d_]*)?)?((?<!\.)[eE][+-]?[\d_]*)?/y;
const MAX_QUOTED_WORDS = 32;
const BASES: Readonly<Record<string, number>> = { "0x": 16, "0o": 8, "0b": 2 };
const QUOTED_KINDS: ReadonlyMap<string, LiteralTokenKind> = new Map([
  ["b'", "byte"],
  ['b"', "byteStr"],
  ['c"', "cStr"],
]);
const RAW_KINDS: ReadonlyMap<string, LiteralTokenKind> = new Map([
  ["r", "str"],
  ["br", "byteStr"],
  ["cr", "cStr"],
]);

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

const [OTHER, LETTER, DIGIT] = [0, 1, 2];
/** The underscore counts as a letter. */
const ASCII_CLASSES = new Uint8Array(128)
  .fill(DIGIT, 48, 58)
  .fill(LETTER, 65, 91)
  .fill(LETTER, 95, 96)
  .fill(LETTER, 97, 123);

/** The tokens of a file, with their delimiters paired. */
export function tokenize(session: Session, file: SourceFile): Token[] {
  const tokens = new Lexer(session, file).run();
  pairDelimiters(session, tokens, new Span(file, file.text.length, file.text.length));
  return tokens;
}

class Lexer {
  /** Each is reported once, with all its places. */
  private emojiNames: Map<string, Span[]> | undefined;
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly isReordered: boolean;
  private at = 0;
  private faults = 0;
  /** Such words can be spelt in several ways, which are one name. */
  private hasUnicodeWords = false;
  /** Pasted text has many, so only the first is reported. */
  private hasMetNoBreakSpace = false;

  constructor(
    private readonly session: Session,
    private readonly file: SourceFile,
  ) {
    this.text = file.text;
    this.isReordered = hasDirectionControls(file.text);
  }

  run(): Token[] {
    const { text } = this;
    if (/^#!(?!(?:\s|\/\/(?![!/]).*\n|\/\*(?![!*])[\s\S]*?\*\/)*\[)/.test(text.slice(0, 1024)))
      this.at = this.lineEnd();
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 32 || (code >= 9 && code <= 13)) this.at++;
      else if (code < 128 && ASCII_CLASSES[code] === LETTER) this.word();
      else if (code >= 48 && code <= 57) this.number();
      else if (code === 34) this.string(this.at, "str");
      else if (code === 39) this.quote();
      else if (code === 35 && this.file.edition >= 2024 && this.reservedGuard()) continue;
      else if (code === 47 && text[this.at + 1] === "/") this.lineComment();
      else if (code === 47 && text[this.at + 1] === "*") this.blockComment();
      else if (code >= 128 || !this.punctuation(code)) this.unusual();
    }
    for (const [name, spans] of this.emojiNames ?? []) this.fault(errors.emojiInIdentifier(spans, name));
    return this.tokens;
  }

  private span(lo: number, hi = this.at): Span {
    return new Span(this.file, lo, hi);
  }

  private push(kind: TokenKind, text: string, lo: number, literal?: LiteralToken): void {
    const next = this.text.charCodeAt(this.at);
    const count = this.tokens.push(new Token(kind, text, new Span(this.file, lo, this.at), next > 32, 0, literal));
    if (count > MAX_FILE_TOKENS) this.session.fatal(tooManyTokens(this.span(lo)));
  }

  private fault(diagnostic: Diagnostic): void {
    if (++this.faults > MAX_LEXICAL_ERRORS) this.session.fatal(tooManyLexicalErrors(this.span(this.at)));
    this.session.report(diagnostic);
  }

  private lineEnd(): number {
    const end = this.text.indexOf("\n", this.at);
    return end === -1 ? this.text.length : end;
  }

  private punctuation(code: number): boolean {
    const kinds = PUNCTUATION_BY_START[code];
    const next = this.text.charCodeAt(this.at + 1);
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      if (kind.length > 1 && (kind.charCodeAt(1) !== next || !this.text.startsWith(kind, this.at))) continue;
      this.at += kind.length;
      this.push(kind, kind, this.at - kind.length);
      return true;
    }
    return false;
  }

  /** The end of the identifier that starts at `start`, which is `start` if there is none. */
  private wordEnd(start: number): number {
    const { text } = this;
    let end = start;
    let code = text.charCodeAt(end);
    if (code < 128 && ASCII_CLASSES[code] === LETTER) {
      do code = text.charCodeAt(++end);
      while (code < 128 && ASCII_CLASSES[code] !== OTHER);
    }
    if (!(code >= 128)) return end;
    this.hasUnicodeWords = true;
    return this.matchEnd(unicodeWord(), start);
  }

  /** Where a sticky pattern's match at `start` ends, which is `start` if there is none. */
  private matchEnd(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : start;
  }

  private word(): void {
    const start = this.at;
    this.at = this.wordEnd(start);
    const word = this.text.slice(start, this.at);
    const next = this.text.charCodeAt(this.at);
    if ((next === 34 || next === 35 || next === 39) && this.prefixed(word, start)) return;
    if (next >= 128 && this.emojiWord(start)) return;
    this.push("ident", this.hasUnicodeWords ? word.normalize("NFC") : word, start);
  }

  /** Reads a literal or raw identifier that begins with `prefix`, if it is one that does. */
  private prefixed(prefix: string, start: number): boolean {
    const next = this.text[this.at];
    const isKnown = this.file.edition >= 2021 || prefix[0] !== "c";
    const rawKind = isKnown && next !== "'" ? RAW_KINDS.get(prefix) : undefined;
    const quotedKind = isKnown ? QUOTED_KINDS.get(prefix + next) : undefined;
    if (prefix === "r" && next === "#" && this.wordEnd(this.at + 1) > this.at + 1) {
      this.at = this.wordEnd(this.at + 1);
      const name = this.text.slice(start + 2, this.at);
      if (!canBeRaw(name)) this.fault(errors.cannotBeRaw(this.span(start), name));
      this.push("rawIdent", name, start);
    } else if (rawKind !== undefined) this.rawString(start, rawKind);
    else if (quotedKind === "byte") this.character(start, "byte");
    else if (quotedKind !== undefined) this.string(start, quotedKind);
    else {
      if (this.file.edition >= 2021)
        this.fault(errors.unknownPrefix(this.span(start), prefix, next === "'" ? this.quotedWords() : undefined));
      return false;
    }
    return true;
  }

  /** In `'two words'` the first word is taken for a lifetime. This is the whole, if the quote here ends such a text. */
  private quotedWords(end = this.at): Span | undefined {
    const lifetime = this.tokens.slice(-MAX_QUOTED_WORDS).findLast(({ kind }) => kind === "lifetime");
    const span = lifetime && this.span(lifetime.span.lo, end + 1);
    return span?.isMultiline ? undefined : span;
  }

  private emojiWord(start: number): boolean {
    const end = this.matchEnd(wordWithEmoji(), start);
    if (end <= this.at) return false;
    this.at = end;
    const name = this.text.slice(start, this.at);
    this.emojiNames ??= new Map();
    const spans = this.emojiNames.get(name) ?? [];
    this.emojiNames.set(name, spans);
    if (spans.length < MAX_LEXICAL_ERRORS) spans.push(this.span(start));
    this.push("ident", name, start);
    return true;
  }

  private unusual(): void {
    const start = this.at;
    const char = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    if (UNICODE_SPACE.includes(char) || (char === NO_BREAK_SPACE && this.hasMetNoBreakSpace)) this.at++;
    else if (this.wordEnd(start) > start) this.word();
    else if (!/\p{Emoji}/u.test(char) || lookalikeOf(char) || !this.emojiWord(start)) {
      this.hasMetNoBreakSpace ||= char === NO_BREAK_SPACE;
      while (this.text.startsWith(char, this.at)) this.at += char.length;
      const lookalike = lookalikeOf(char);
      this.fault(errors.unknownTokenStart(this.span(start), char, (this.at - start) / char.length, lookalike));
      const meant = lookalike?.ascii as TokenKind;
      if (PUNCTUATION.some((kinds) => kinds.includes(meant))) this.push(meant, meant, start);
    }
  }

  private lineComment(): void {
    const start = this.at;
    this.at = this.lineEnd();
    const mark = this.text[start + 2];
    if (mark === "!" || (mark === "/" && this.text[start + 3] !== "/")) {
      this.docComment(start);
    } else this.checkDirection(start, "comment");
  }

  private blockComment(): void {
    const { text, at: start } = this;
    const isDoc = /^\/\*(!|\*[^*/])/.test(text.slice(start, start + 4));
    const opened = [start];
    let nested: [Span, Span] | undefined;
    for (this.at += 2; opened.length > 0; ) {
      if (this.at >= text.length) this.session.fatal(errors.unterminatedComment(this.span(start), isDoc, nested));
      if (text.startsWith("/*", this.at)) opened.push(this.at++);
      else if (text.startsWith("*/", this.at)) {
        const open = opened.pop() ?? start;
        if (opened.length > 0) nested = [this.span(open, open + 2), this.span(this.at, this.at + 2)];
        this.at++;
      }
      this.at++;
    }
    if (isDoc) this.docComment(start);
    else this.checkDirection(start, "comment");
  }

  private checkDirection(start: number, holder: Holder): void {
    if (this.isReordered) lintDirectionControls(this.session, this.span(start), holder);
  }

  private docComment(start: number): void {
    const comment = this.text.slice(start, this.at);
    for (let at = comment.indexOf("\r"); at !== -1; at = comment.indexOf("\r", at + 1)) {
      this.fault(errors.carriageReturnInComment(this.span(start + at, start + at + 1), comment[1] === "*"));
    }
    this.checkDirection(start, "doc comment");
    this.push("docComment", comment, start);
  }

  private number(): void {
    const start = this.at;
    NUMBER.lastIndex = start;
    const [symbol, whole, fraction, exponent] = NUMBER.exec(this.text) ?? [""];
    this.at += symbol.length;
    const base = BASES[whole.slice(0, 2)] ?? 10;
    const before = this.session.errorCount;
    const isFloat = fraction !== undefined || exponent !== undefined;
    if (exponent !== undefined && !/\d/.test(exponent))
      this.fault(errors.emptyExponent(this.span(start, this.wordEnd(this.at))));
    if (base !== 10) {
      if (/^0._*$/.test(whole)) this.fault(errors.noDigits(this.span(start)));
      else if (isFloat) this.fault(errors.floatInBase(this.span(start), base));
      for (let at = start + 2; base < 10 && !isFloat && at < this.at; at++) {
        if (Number(this.text[at]) >= base) this.fault(errors.invalidDigit(this.span(at, at + 1), base));
      }
    }
    this.finishLiteral(start, this.session.errorCount > before ? "error" : isFloat ? "float" : "int", symbol, false);
  }

  private finishLiteral(start: number, kind: LiteralTokenKind, symbol: string, isRaw: boolean): void {
    const suffixStart = this.at;
    this.at = this.wordEnd(suffixStart);
    const literal = { kind, symbol, suffix: this.text.slice(suffixStart, this.at), isRaw };
    this.push("literal", this.text.slice(start, this.at), start, literal);
  }

  /** Ends a literal whose closing quote has been passed, and whose content is `text[from..to]`. */
  private finishQuoted(start: number, kind: LiteralTokenKind, from: number, to: number, isRaw: boolean): void {
    const symbol = this.text.slice(from, to);
    const faults = escapeErrors({ kind, symbol, suffix: "", isRaw }, this.span(start), from);
    for (const fault of faults) this.fault(fault);
    if (faults.length === 0) this.checkDirection(start, "literal");
    this.finishLiteral(start, faults.length > 0 ? "error" : kind, symbol, isRaw);
  }

  private string(start: number, kind: LiteralTokenKind): void {
    const { text } = this;
    const from = ++this.at;
    while (this.at < text.length && text[this.at] !== '"') this.at += text[this.at] === "\\" ? 2 : 1;
    if (this.at >= text.length) this.session.fatal(errors.unterminatedLiteral(this.span(from - 1, text.length), kind));
    this.finishQuoted(start, kind, from, this.at++, false);
  }

  private rawString(start: number, kind: LiteralTokenKind): void {
    const { text, at: fenceStart } = this;
    while (text[this.at] === "#") this.at++;
    const hashes = this.at - fenceStart;
    if (text[this.at] !== '"') {
      this.session.fatal(
        errors.badRawStringFence(this.span(start, Math.min(this.at + 1, text.length)), text[this.at] ?? "\0"),
      );
    }
    const from = this.at + 1;
    const to = text.indexOf(`"${"#".repeat(hashes)}`, from);
    if (to === -1) {
      let nearest: Span | undefined;
      for (const { 0: fence, index } of text.slice(from).matchAll(/(?<=")#+/g)) {
        if (!nearest || fence.length > nearest.hi - nearest.lo)
          nearest = this.span(from + index, from + index + fence.length);
      }
      this.session.fatal(errors.unterminatedRawString(this.span(start, start), hashes, nearest));
    }
    this.at = to + 1 + hashes;
    this.finishQuoted(start, kind, from, to, true);
  }

  /** `#"text"#` and `##`, which Rust 2024 keeps for later. */
  private reservedGuard(): boolean {
    const start = this.at;
    GUARDED.lastIndex = start;
    const symbol = GUARDED.exec(this.text)?.[0];
    if (symbol === undefined) return false;
    this.at += symbol.length;
    this.fault(errors.reservedGuard(this.span(start), symbol.includes('"')));
    this.push("literal", symbol, start, { kind: "error", symbol, suffix: "", isRaw: false });
    return true;
  }

  /** A lifetime or a character. */
  private quote(): void {
    const { text, at: start } = this;
    const isRaw = this.file.edition >= 2021 && text.startsWith("r#", start + 1) && this.wordEnd(start + 3) > start + 3;
    const nameStart = isRaw ? start + 3 : start + 1;
    let end = nameStart;
    while (isDigit(text.charCodeAt(end))) end++;
    const startsWithNumber = end > nameStart;
    end = this.wordEnd(end);
    if (end === nameStart || text[end] === "'") {
      this.character(start, "char");
      return;
    }
    this.at = end;
    if (startsWithNumber) this.fault(errors.lifetimeStartsWithNumber(this.span(start)));
    else if (text[end] === "#" && !isRaw && this.file.edition >= 2021)
      this.fault(errors.unknownPrefix(this.span(start), text.slice(start, end), undefined));
    this.push("lifetime", isRaw ? text.slice(start, end) : `'${text.slice(nameStart, end)}`, start);
  }

  private character(start: number, kind: "char" | "byte"): void {
    const { text } = this;
    const from = ++this.at;
    if (text[from + 1] === "'" && text[from] !== "\\") this.at++;
    while (text[this.at] !== "'") {
      const char = text[this.at];
      if (char === undefined || char === "/" || (char === "\n" && text[this.at + 1] !== "'")) {
        const diagnostic = errors.unterminatedLiteral(this.span(from - 1, Math.min(this.at, text.length)), kind);
        this.session.fatal(errors.suggestDoubleQuotes(diagnostic, this.quotedWords(from - 1)));
      }
      this.at += char === "\\" ? 2 : 1;
    }
    this.finishQuoted(start, kind, from, this.at++, false);
  }
}
