/** Pairs the delimiters of a token stream. A file whose delimiters do not balance is never parsed. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import { FatalError } from "../../diagnostics/stop.js";
import type { Span } from "../../source/span.js";
import * as errors from "../errors/lexical.js";
import { MAX_LEXICAL_ERRORS, MAX_NESTING, nestedTooDeeply, tooManyLexicalErrors } from "../limits.js";
import type { Token } from "../token.js";

export const CLOSER_OF = { "(": ")", "[": "]", "{": "}" } as const;
const OPENER_OF: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** Sets each opening delimiter's `extent`. `end` is the empty span at the end of the file. */
export function pairDelimiters(session: Session, tokens: readonly Token[], end: Span): void {
  const open: number[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const { kind, span } = tokens[at];
    if (kind === "(" || kind === "[" || kind === "{") {
      if (open.push(at) > MAX_NESTING) session.fatal(nestedTooDeeply(span, MAX_NESTING));
    } else if (kind === ")" || kind === "]" || kind === "}") {
      const opener = open.pop();
      if (opener === undefined || tokens[opener].kind !== OPENER_OF[kind]) reportImbalance(session, tokens, end);
      tokens[opener].extent = at - opener;
    }
  }
  if (open.length > 0) reportImbalance(session, tokens, end);
}

type Pair = readonly [open: Token, close: Token];

function isAligned([open, close]: Pair): boolean {
  return open.span.indentation.length === close.span.indentation.length;
}

function reportImbalance(session: Session, tokens: readonly Token[], end: Span): never {
  const open: Token[] = [];
  const pairs: Pair[] = [];
  const mismatches: { opener: Token; closer: Token; diagnostic: Diagnostic }[] = [];
  const finish = (last: Diagnostic | undefined, isSurplus: boolean): never => {
    // A stray `)` or `]` is better explained by a label on a later surplus closer than by an error of its own.
    const strays = isSurplus ? mismatches.filter(({ closer }) => closer.kind !== "}") : [];
    for (const mismatch of mismatches) if (!strays.includes(mismatch)) session.report(mismatch.diagnostic);
    if (last === undefined) throw new FatalError("mismatched delimiters");
    for (const { opener, closer } of strays)
      errors.missingOpener(last, opener.span, closer.span, OPENER_OF[closer.kind]);
    if (strays.length === 0) hintAtCause(last, pairs);
    return session.fatal(last);
  };
  for (const token of tokens) {
    if (token.kind in CLOSER_OF && open.push(token) > MAX_NESTING)
      session.fatal(nestedTooDeeply(token.span, MAX_NESTING));
    const wanted = OPENER_OF[token.kind];
    if (wanted === undefined) continue;
    let opener = open.pop();
    if (opener === undefined) return finish(errors.unexpectedCloser(token.span, token.text), true);
    if (opener.kind !== wanted) {
      const candidate = open.findLast((each) => each.kind === wanted && isAligned([each, token]));
      const diagnostic = errors.mismatchedDelimiter(token.span, token.text, opener.span, candidate?.span);
      if (mismatches.push({ opener, closer: token, diagnostic }) > MAX_LEXICAL_ERRORS) {
        session.report(mismatches[0].diagnostic);
        session.fatal(tooManyLexicalErrors(token.span));
      }
      if (!open.some((each) => each.kind === wanted)) continue;
      while (opener !== undefined && opener.kind !== wanted) opener = open.pop();
    }
    if (opener?.kind === "{") pairs.push([opener, token]);
  }
  const unclosed = open.map(({ span }) => span);
  return finish(unclosed.length > 0 ? errors.unclosedDelimiters(end, unclosed) : undefined, false);
}

/** Points at the innermost pair of braces whose indentation differs, outside any pair whose indentation agrees. */
function hintAtCause(diagnostic: Diagnostic, pairs: readonly Pair[]): void {
  let alignedUntil = -1;
  let suspect: Pair | undefined;
  for (const pair of pairs.toSorted((a, b) => a[0].span.lo - b[0].span.lo)) {
    if (isAligned(pair)) alignedUntil = Math.max(alignedUntil, pair[1].span.hi);
    else if (pair[0].span.lo >= alignedUntil) suspect = pair;
  }
  const [open, close] = suspect ?? pairs.at(-1) ?? [];
  if (open === undefined || close === undefined) return;
  if (suspect) {
    errors.hintAtDelimiters(diagnostic, "indentation", open.span, close.span);
    const blocks = pairs.map(([first, last]) => first.span.to(last.span));
    const empty = blocks.find(
      (block) => open.span.to(close.span).contains(block) && /^\{[ \t]*\}$/.test(block.snippet ?? ""),
    );
    if (empty) errors.hintAtEmptyBlock(diagnostic, empty);
  } else if (diagnostic.primarySpan?.isEmpty === false && open.span.to(close.span).isMultiline) {
    errors.hintAtDelimiters(diagnostic, "lastBlock", open.span, close.span);
  }
}
