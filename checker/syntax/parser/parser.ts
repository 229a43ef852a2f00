/**
 * The parser's place in a token stream. The grammar is in the files beside this one, as functions of a `Parser`.
 *
 * Invariant: `check` and `eat` note what they looked for until the next token is taken, and the grammar asks in
 * rustc's order, so that "expected one of" lists what rustc lists. `is` and `isKeyword` look without noting.
 */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import { Span } from "../../source/span.js";
import type { Attribute, Block, Expr, GenericBound, Generics, Ident, Item, TyNode } from "../ast.js";
import { extraFence } from "../errors/lexical.js";
import * as errors from "../errors/tokens.js";
import { gatedSyntaxOf } from "../gated-syntax.js";
import { MAX_NESTING, nestedTooDeeply } from "../limits.js";
import { Token, type TokenKind } from "../token.js";
import { beginsExpr, beginsItem, isIdent, isReserved, placeOf } from "../token-classes.js";

/** A syntax error on its way to a rule that can recover from it. Not an `Error`, whose stack trace is costly. */
export class SyntaxFailure {
  constructor(readonly diagnostic: Diagnostic) {}
}

/** Flags on where an expression stands. */
export const Restriction = { none: 0, statement: 1, noStruct: 2, constArg: 4, allowLet: 8 } as const;

/** The rules that earlier files of the grammar need from later ones. */
export interface Grammar {
  type(p: Parser): TyNode;
  typeWithoutPlus(p: Parser): TyNode;
  returnType(p: Parser, allowPlus: boolean): TyNode | undefined;
  bounds(p: Parser): GenericBound[];
  expr(p: Parser, restrictions?: number, attrs?: Attribute[], minimumPrecedence?: number): Expr;
  /** The rest of an expression that begins with `first`. */
  continueExpr(p: Parser, first: Expr, minimumPrecedence: number): Expr;
  /** Its inner attributes are added to `attrs`; without that list they are errors. */
  block(p: Parser, attrs?: Attribute[]): Block;
  item(p: Parser, attrs: Attribute[]): Item | undefined;
}

/** Where the `$t:tt` stood that passed a token on, by the token's span. It lets spans join across a macro's body. */
export const metavariableSites = new WeakMap<Span, Span>();

/** `start.to(end)`, for spans that may have come through a macro. */
export function joinSpans(start: Span, end: Span): Span {
  if (start.context === end.context) return start.to(end);
  const [startSite, endSite] = [metavariableSites.get(start), metavariableSites.get(end)];
  if (startSite?.context === end.context) return startSite.to(end);
  if (endSite?.context === start.context) return start.to(endSite);
  return startSite && startSite.context === endSite?.context ? startSite.to(endSite) : start.to(end);
}

/** Guesses at what was meant nest, and each failed one reads its tokens again. Past this many, the error ends the parse. */
const MAX_REREAD_TOKENS = 2_000_000;

const NO_TOKEN = new Token("?", "?", Span.DUMMY, false);

export interface Checkpoint {
  readonly position: number;
  readonly token: Token;
  readonly previous: Token;
  readonly expected: readonly string[];
  readonly reported: number;
  readonly errorCount: number;
}

export class Parser {
  token: Token;
  previous = NO_TOKEN;
  position = 0;
  restrictions: number = Restriction.none;
  /** Off while matching a macro's arguments, where a guess could make the wrong rule match. */
  mayRecover = true;
  depth = 0;
  /** Those of the impl whose header is being parsed, where a parameter declared among arguments belongs. */
  implGenerics: Generics | undefined;
  /** Expressions that were written as patterns, until the arm and statement around them have added their advice. */
  readonly patternExpressions: { readonly span: Span; readonly diagnostic: Diagnostic }[] = [];
  /** How many lists of generic arguments are open. */
  angleDepth = 0;
  /** A statement that ends in a brace, and the token after it, if that could also have been its operator. */
  possibleOperand: { readonly span: Span; readonly operator: Token } | undefined;
  /** Where the last `const` or `static` that lacks its type should have it. */
  lastUntypedItem: Span | undefined;
  /** How many attributes, macros, fragments and modules have been read, which are all that expansion looks for. */
  expandables = 0;
  #rereadTokens = 0;
  readonly #expected: string[] = [];
  #expectedCount = 0;
  readonly #end: Token;

  constructor(
    readonly session: Session,
    readonly grammar: Grammar,
    readonly tokens: readonly Token[],
    /** What the tokens are, if not a file: "macro arguments". */
    readonly subject: string | undefined,
  ) {
    const last = tokens.at(-1);
    this.#end = new Token("eof", "", last ? placeOf(last) : Span.DUMMY, false);
    this.token = tokens[0] ?? this.#end;
  }

  /** The span of the current token. */
  get span(): Span {
    return this.token.metavariableSpan ?? this.token.span;
  }

  get previousSpan(): Span {
    return this.previous.metavariableSpan ?? this.previous.span;
  }

  get expected(): string[] {
    return this.#expected.slice(0, this.#expectedCount);
  }

  /** From `start` through the last token taken. */
  from(start: Span): Span {
    const end = this.previous.metavariableSpan ?? this.previous.span;
    if (start === end) return start;
    const isPlain =
      start.context === end.context && start.file === end.file && start.lo <= end.lo && start.hi <= end.hi;
    return isPlain ? new Span(start.file, start.lo, end.hi, start.context) : joinSpans(start, end);
  }

  peek(distance = 1): Token {
    const at = this.position + distance;
    return at < this.tokens.length ? this.tokens[at] : this.#end;
  }

  bump(): Token {
    this.previous = this.token;
    this.token = ++this.position < this.tokens.length ? this.tokens[this.position] : this.#end;
    this.#expectedCount = 0;
    return this.previous;
  }

  /** Passes a token, or a whole delimited group. */
  skipTree(): void {
    const { extent } = this.token;
    if (extent > 0) this.token = this.peek(extent);
    this.position += extent;
    this.bump();
  }

  /** Notes a token, a keyword or a class of tokens that would have been accepted here, and returns `isPresent`. */
  expecting(what: string, isPresent: boolean): boolean {
    if (!isPresent) this.#expected[this.#expectedCount++] = what;
    return isPresent;
  }

  is(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  isKeyword(word: string): boolean {
    return this.token.text === word && this.token.kind === "ident";
  }

  // These four run several times for each token, so they call nothing on the way to saying no.
  check(kind: TokenKind): boolean {
    if (this.token.kind === kind) return true;
    this.#expected[this.#expectedCount++] = kind;
    return false;
  }

  checkKeyword(word: string): boolean {
    if (this.token.text === word && this.token.kind === "ident") return true;
    this.#expected[this.#expectedCount++] = word;
    return false;
  }

  eat(kind: TokenKind): boolean {
    const isPresent = this.token.kind === kind;
    if (isPresent) this.bump();
    else this.#expected[this.#expectedCount++] = kind;
    return isPresent;
  }

  eatKeyword(word: string): boolean {
    const isPresent = this.token.text === word && this.token.kind === "ident";
    if (isPresent) this.bump();
    else this.#expected[this.#expectedCount++] = word;
    return isPresent;
  }

  checkIdent(): boolean {
    return this.expecting(errors.IDENTIFIER, isIdent(this.token));
  }

  /** Takes the token if `isWanted`. */
  takeIf(isWanted: boolean): boolean {
    if (isWanted) this.bump();
    return isWanted;
  }

  /** The keyword's span, if it was there. */
  eatKeywordSpan(word: string): Span | undefined {
    return this.eatKeyword(word) ? this.previous.span : undefined;
  }

  /** Takes `kind` even from the front of a longer token: the first `>` of `>>`. */
  eatPart(kind: "<" | ">" | "&" | "|" | "+"): boolean {
    const { token } = this;
    if (token.kind === kind) return this.takeIf(true);
    if (!this.expecting(kind, token.kind[0] === kind)) return false;
    const rest = token.kind.slice(1) as TokenKind;
    const middle = Math.min(token.span.lo + 1, token.span.hi);
    this.previous = new Token(kind, kind, token.span.withHi(middle), true);
    this.token = new Token(rest, rest, token.span.withLo(middle), token.isJoint);
    this.#expectedCount = 0;
    return true;
  }

  expect(kind: TokenKind): void {
    if (this.token.kind === kind) {
      this.bump();
      return;
    }
    if (this.#expectedCount === 0) this.fail(errors.expectedToken(this, kind));
    this.expecting(kind, false);
    this.recoverOrFail();
  }

  expectKeyword(word: string): void {
    if (!this.eatKeyword(word)) this.unexpected();
  }

  expectSemicolon(): void {
    if (this.eat(";")) return;
    const isTypo = this.mayRecover && this.is(":") && this.span.to(this.peek().span).isMultiline;
    if (isTypo) this.report(errors.colonAsSemicolon(this.bump().span));
    else this.recoverOrFail();
  }

  /** Fails with what was expected, unless a forgotten or mistyped `;` at the end of a line explains it. */
  recoverOrFail(): void {
    const { token, previous } = this;
    if (this.skipExtraFence()) {
      this.eat(";");
      return;
    }
    if (this.expected.includes(";") && !previous.span.isDummy && previous.span.until(token.span).isMultiline) {
      const next = this.peek();
      if ((token.kind === "," || token.kind === ":") && (next.kind === "}" || beginsExpr(next))) {
        this.report(errors.mistypedSemicolon(this.bump()));
        return;
      }
      const beginsStatement = token.kind === "#" ? this.expected.includes(",") : beginsExpr(token) || beginsItem(token);
      if (token.kind === "}" || beginsStatement) {
        this.report(errors.missingSemicolon(this.previousSpan, token));
        return;
      }
    }
    this.unexpected();
  }

  /** Reports and passes the surplus of `r#"text"##`. */
  private skipExtraFence(): boolean {
    const { previous, span: start } = this;
    if (!previous.literal?.isRaw || !previous.isJoint || !this.is("#") || this.peek().kind === "[") return false;
    while (this.is("#") && this.previous.isJoint) this.bump();
    const hashes = previous.text.indexOf('"') - previous.text.indexOf("r") - 1;
    this.report(extraFence(this.from(start), previous.span, hashes));
    return true;
  }

  unexpected(): never {
    return this.fail(errors.expectedOneOf(this));
  }

  /** A name. With `recover`, a keyword is reported and then taken as one. */
  ident(recover = this.mayRecover): Ident {
    const { token } = this;
    if (!isIdent(token) || isReserved(token)) {
      const diagnostic = errors.expectedIdentifier(this);
      const isStrayComma = token.kind === "," && isIdent(this.peek()) && this.mayRecover;
      if (!recover || !(isIdent(token) || isStrayComma)) this.fail(diagnostic);
      this.report(diagnostic);
      this.takeIf(isStrayComma);
    }
    return this.anyIdent();
  }

  /** Takes the token as a name, whatever it is. */
  anyIdent(): Ident {
    const { text, span } = this.bump();
    return { name: text, span };
  }

  report(diagnostic: Diagnostic): void {
    this.session.report(diagnostic);
  }

  fail(diagnostic: Diagnostic): never {
    throw new SyntaxFailure(diagnostic);
  }

  gate(feature: string, span: Span): void {
    gatedSyntaxOf(this.session).push({ feature, span });
  }

  /** Counts a level of recursion, which the caller ends with `depth--`. */
  descend(): void {
    if (++this.depth > MAX_NESTING) this.session.fatal(nestedTooDeeply(this.span, MAX_NESTING));
  }

  /** What `rule` parses, or its failure, with the parser left where it failed. */
  attempt<T>(rule: (p: Parser) => T): T | SyntaxFailure {
    const { depth, angleDepth, restrictions } = this;
    try {
      return rule(this);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFailure)) throw thrown;
      if (this.#rereadTokens > MAX_REREAD_TOKENS) this.session.fatal(thrown.diagnostic);
      this.depth = depth;
      this.angleDepth = angleDepth;
      this.restrictions = restrictions;
      return thrown;
    }
  }

  /** Runs `rule`, letting `explain` add to its failure. */
  explaining<T>(rule: (p: Parser) => T, explain: (diagnostic: Diagnostic) => void): T {
    const result = this.attempt(rule);
    if (!(result instanceof SyntaxFailure)) return result;
    explain(result.diagnostic);
    throw result;
  }

  /** What `rule` parses; if it fails or gives nothing, the parser is put back and nothing is reported. */
  speculate<T>(rule: (p: Parser) => T | undefined): T | undefined {
    const checkpoint = this.checkpoint();
    const result = this.attempt(rule);
    if (result !== undefined && !(result instanceof SyntaxFailure)) return result;
    this.rewind(checkpoint);
    return undefined;
  }

  /** The checkpoint for an earlier token, which costs nothing until it is needed. */
  checkpointAt(position: number, token: Token): Checkpoint {
    return {
      ...this.checkpoint(),
      position,
      token,
      previous: this.tokens[position - 1] ?? NO_TOKEN,
      expected: [],
    };
  }

  /** Parses again from `checkpoint`. If that fails or gives nothing the parser returns here, but its reports stand. */
  reparse<T>(checkpoint: Checkpoint, rule: (p: Parser) => T | undefined): T | undefined {
    const here = this.checkpoint();
    this.moveTo(checkpoint);
    const result = this.attempt(rule);
    if (result !== undefined && !(result instanceof SyntaxFailure)) return result;
    this.moveTo(here);
    return undefined;
  }

  checkpoint(): Checkpoint {
    const { position, token, previous, expected, session } = this;
    return {
      position,
      token,
      previous,
      expected,
      reported: session.diagnostics.length,
      errorCount: session.errorCount,
    };
  }

  private moveTo(checkpoint: Checkpoint): void {
    this.#rereadTokens += Math.abs(this.position - checkpoint.position);
    ({ position: this.position, token: this.token, previous: this.previous } = checkpoint);

    this.#expectedCount = 0;
    for (const what of checkpoint.expected) this.expecting(what, false);
  }

  /** Goes back, and withdraws what has been reported since. */
  rewind(checkpoint: Checkpoint): void {
    this.moveTo(checkpoint);
    this.session.diagnostics.length = checkpoint.reported;
    this.session.errorCount = checkpoint.errorCount;
  }

  /** Parses the current token, a macro's fragment, afresh with `rule`. */
  fragment<T>(rule: (p: Parser) => T): T {
    const inner = new Parser(this.session, this.grammar, this.bump().fragment?.tokens ?? [], this.subject);
    this.expandables++;
    inner.depth = this.depth;
    inner.descend();
    return rule(inner);
  }
}
