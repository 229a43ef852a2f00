/** A call of a macro made of rules: the first rule that matches gives the output. */
import type { Span } from "../../source/span.js";
import type { MacroCall } from "../../syntax/ast.js";
import { docCommentText } from "../../syntax/parser/attributes.js";
import { SyntaxFailure } from "../../syntax/parser/parser.js";

import { Token, type TokenKind } from "../../syntax/token.js";
import { isInnerDocComment, isPlainIdent } from "../../syntax/token-classes.js";
import type { Expander } from "../context.js";
import * as errors from "../errors/calls.js";
import type { MacroExpansion } from "../host.js";
import type { Rule } from "./compile.js";
import { differsAtOnce, type Mismatch, matchRule } from "./matcher.js";
import { transcribe } from "./transcribe.js";

export interface Transcription {
  readonly tokens: readonly Token[];
  readonly rule: Rule;
}

/** The output, or nothing after an error that the parser recovered from. Any other is a `SyntaxFailure`. */
export function applyRules(cx: Expander, rules: readonly Rule[], expansion: MacroExpansion): Transcription | undefined {
  const { session } = cx;
  const { call } = expansion;
  const attempt = { session, tokens: withDocAttributes(call.args.tokens), call, mayRecover: false };

  for (const rule of rules) {
    if (differsAtOnce(rule, attempt.tokens)) continue;
    const result = matchRule(rule, attempt);
    if (result.kind === "error") throw new SyntaxFailure(result.diagnostic);
    if (result.kind === "match")
      return { rule, tokens: transcribe(rule, result.bindings, expansion, (count) => cx.spend(count, call)) };
    cx.spend(result.position, call);
  }
  cx.hasFailedCall = true;
  const retry = { ...attempt, mayRecover: true, wanted: undefined };
  let furthest: Mismatch | undefined;
  for (const rule of rules) {
    const result = matchRule(rule, retry);
    if (result.kind === "match") return undefined;
    if (result.kind === "error") throw new SyntaxFailure(result.diagnostic);
    if (furthest === undefined || result.position > furthest.position) furthest = result;
  }
  const diagnostic = errors.noRuleMatches(call.span, furthest, expansion.definitionSite);
  const gap = missingComma(cx, rules, call);
  throw new SyntaxFailure(gap ? errors.suggestMissingComma(diagnostic, gap) : diagnostic);
}

function isOperand(token: Token): boolean {
  return token.kind === "literal" || isPlainIdent(token);
}

/** The place where one more comma would make a rule match. */
function missingComma({ session }: Expander, rules: readonly Rule[], call: MacroCall): Span | undefined {
  const { tokens } = call.args;
  let gap: number | undefined;
  for (let at = 0, next = 0; at < tokens.length; at = next) {
    next = at + tokens[at].extent + 1;
    if (next === tokens.length || tokens[next].kind === ",") continue;
    if (tokens[at].extent > 0 || tokens[at].fragment || (isOperand(tokens[at]) && isOperand(tokens[next]))) gap = next;
  }
  if (gap === undefined) return undefined;
  const span = tokens[gap - 1].span.shrinkToHi();
  const mended = tokens.toSpliced(gap, 0, new Token(",", ",", span, false));
  return rules.some((rule) => matchRule(rule, { session, tokens: mended, call, mayRecover: false }).kind === "match")
    ? span
    : undefined;
}

/** A macro sees `/// text` as `#[doc = r" text"]`. */
function withDocAttributes(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ kind }) => kind === "docComment")) return tokens;
  const output: Token[] = [];
  const open: number[] = [];
  for (const token of tokens.flatMap((each) => (each.kind === "docComment" ? docAttribute(each) : [each]))) {
    const opener = ")]}".includes(token.kind) ? open.pop() : undefined;
    if (opener !== undefined) output[opener].extent = output.length - opener;
    const isOpener = "([{".includes(token.kind);
    if (isOpener) open.push(output.length);
    output.push(isOpener ? token.withSpan(token.span) : token);
  }
  return output;
}

function docAttribute(comment: Token): Token[] {
  const { span } = comment;
  const symbol = docCommentText(comment.text);
  const mark = (kind: TokenKind) => new Token(kind, kind, span, kind !== "=");
  const text = new Token("literal", `r"${symbol}"`, span, true, 0, { kind: "str", symbol, suffix: "", isRaw: true });
  const bang = isInnerDocComment(comment) ? [mark("!")] : [];
  return [mark("#"), ...bang, mark("["), new Token("ident", "doc", span, false), mark("="), text, mark("]")];
}
