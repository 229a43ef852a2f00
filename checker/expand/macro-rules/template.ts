/** The two sides of a `macro_rules!` rule, read from tokens into trees of metavariables and repetitions. */

import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import { requireFeature } from "../../syntax/features/gates.js";
import { type FragmentKind, Token } from "../../syntax/token.js";
import { isIdent, isKeyword, wordSet } from "../../syntax/token-classes.js";
import * as errors from "../errors/definitions.js";

export type Specifier = FragmentKind | "ident" | "lifetime" | "tt" | "expr_2021";
export type Repeat = "*" | "+" | "?";

export type Template =
  | { readonly kind: "token"; readonly token: Token }
  | { readonly kind: "group"; readonly open: Token; readonly body: readonly Template[]; readonly close: Token }
  /** `$name` in a macro's body. `span` includes the `$`. */
  | { readonly kind: "use"; readonly name: Token; readonly span: Span }
  | Declaration
  | Repetition;

/** `$name:specifier` in a matcher. */
export interface Declaration {
  readonly kind: "declaration";
  readonly name: Token;
  readonly specifier: Specifier;
  readonly span: Span;
}

export interface Repetition {
  readonly kind: "repetition";
  readonly body: readonly Template[];
  readonly separator: Token | undefined;
  readonly repeat: Repeat;
  /** The parentheses. */
  readonly span: Span;
}

const SPECIFIERS = wordSet<Specifier>(
  "item block stmt pat pat_param expr expr_2021 literal ty path meta vis ident lifetime tt",
);

function isRepeat(token: Token | undefined): boolean {
  return token?.kind === "*" || token?.kind === "+" || token?.kind === "?";
}

export function parseTemplates(session: Session, tokens: readonly Token[], isMatcher: boolean): Template[] {
  return new TemplateReader(session, tokens, isMatcher).readAll();
}

class TemplateReader {
  private at = 0;

  constructor(
    private readonly session: Session,
    private readonly tokens: readonly Token[],
    private readonly isMatcher: boolean,
  ) {}

  readAll(): Template[] {
    const templates: Template[] = [];
    while (this.at < this.tokens.length) templates.push(this.read());
    return templates;
  }

  private read(): Template {
    const token = this.tokens[this.at];
    if (token.extent > 0) return { kind: "group", open: token, ...this.readGroup() };
    const next: Token | undefined = this.tokens[++this.at];
    if (token.kind !== "$" || next === undefined) return { kind: "token", token };
    if (next.kind === "$" || (next.extent > 0 && next.kind !== "(" && (this.isMatcher || next.kind === "{")))
      return this.readExpression(token, next);
    if (next.extent > 0) return this.readRepetition(next);
    this.at++;
    const span = token.span.to(next.span);
    if (isKeyword(next, "crate")) return { kind: "token", token: new Token("ident", "$crate", span, next.isJoint) };
    if (!isIdent(next)) {
      this.session.report(errors.expectedMetavariable(next));
      return this.isMatcher ? this.readDeclaration(next, next.span) : { kind: "token", token: next };
    }
    return this.isMatcher ? this.readDeclaration(next, span) : { kind: "use", name: next, span };
  }

  /** `$$` and `${..}` belong to a feature that is not modelled, so here they are always errors. */
  private readExpression(dollar: Token, first: Token): Template {
    const { session, tokens, at } = this;
    this.at += first.extent + 1;
    const span = first.span.to(tokens[at + first.extent].span);
    if (this.isMatcher) for (const each of errors.expressionInMatcher(span, first.text)) session.report(each);
    else requireFeature(session, "macro_metavar_expr", span);
    return { kind: "token", token: dollar };
  }

  private readGroup(): { body: Template[]; close: Token } {
    const { tokens, at: open } = this;
    const end = open + tokens[open].extent;
    this.at = end + 1;
    return { body: parseTemplates(this.session, tokens.slice(open + 1, end), this.isMatcher), close: tokens[end] };
  }

  private readDeclaration(name: Token, start: Span): Template {
    const colon = this.tokens[this.at]?.kind === ":" ? this.tokens[this.at] : undefined;
    const written = colon && this.tokens.at(this.at + 1);
    if (written === undefined || !isIdent(written)) {
      const span = written?.extent === 0 ? written.span : colon ? start.to(colon.span) : start;
      this.at += written?.extent === 0 ? 2 : colon ? 1 : 0;
      this.session.report(errors.missingSpecifier(span));
      return { kind: "declaration", name, specifier: "tt", span };
    }
    this.at += 2;
    const span = start.withHi(Math.max(written.span.hi, start.hi));
    let specifier = written.text as Specifier;
    if (!SPECIFIERS.has(specifier)) {
      this.session.report(errors.invalidSpecifier(span, specifier));
      specifier = "tt";
    } else if (specifier === "pat" && written.span.edition < 2021) specifier = "pat_param";
    else if (specifier === "expr" && written.span.edition < 2024) specifier = "expr_2021";
    return { kind: "declaration", name, specifier, span };
  }

  private readRepetition(open: Token): Repetition {
    const { body, close } = this.readGroup();
    if (open.kind !== "(") this.session.report(errors.repetitionWithoutParentheses(open, close));
    const span = open.span.to(close.span);
    const [first, second] = [this.tokens.at(this.at), this.tokens.at(this.at + 1)];
    const hasSeparator = first !== undefined && first.extent === 0 && !isRepeat(first);
    const operator = hasSeparator ? second : first;
    if (operator === undefined || !isRepeat(operator)) {
      this.session.report(
        errors.missingRepeatOperator(
          operator
            ? operator.span.to(this.tokens[this.at + Number(hasSeparator) + operator.extent].span)
            : (first?.span ?? span),
        ),
      );
      this.at += hasSeparator ? 1 : 0;
      return { kind: "repetition", body, separator: undefined, repeat: "*", span };
    }
    this.at += hasSeparator ? 2 : 1;
    if (hasSeparator && operator.kind === "?") {
      this.session.report(errors.separatorOnOptional(first.span));
      return { kind: "repetition", body, separator: undefined, repeat: "*", span };
    }
    return {
      kind: "repetition",
      body,
      separator: hasSeparator ? first : undefined,
      repeat: operator.kind as Repeat,
      span,
    };
  }
}
