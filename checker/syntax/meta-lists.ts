/** Says what is wrong with a list of meta items that meta.ts cannot read. */
import type { Session } from "../diagnostics/session.js";
import type { Delimited } from "./ast.js";
import type { NestedMeta } from "./attributes.js";
import * as errors from "./errors/attributes.js";
import { parseMetaList } from "./meta.js";
import { createParser } from "./parse.js";
import { parseLiteral, parseSignedLiteral, requireValue } from "./parser/literals.js";
import { type Parser, SyntaxFailure } from "./parser/parser.js";
import { parsePath } from "./parser/paths.js";
import { parseList } from "./parser/sequences.js";
import { isFragment, isIdent } from "./token-classes.js";

/** The elements between an attribute's parentheses. If there are none, an error has been reported. */
export function readMetaList(session: Session, args: Delimited, isDerive = false): NestedMeta[] | undefined {
  if (args.delimiter !== "(") session.report(errors.wrongDelimiters(args, "meta list"));
  const list = parseMetaList(args.tokens);
  const p = createParser(session, args.tokens);
  const before = session.errorCount;
  const failure = p.attempt(() => {
    while (!p.is("eof")) {
      checkElement(p, isDerive);
      if (!p.eat(",") && !p.is("eof")) p.unexpected();
    }
  });
  if (failure instanceof SyntaxFailure) session.report(failure.diagnostic);
  else if (list === undefined && session.errorCount === before)
    session.report(errors.notAMetaItem(args.open.to(args.close)));
  return failure instanceof SyntaxFailure ? undefined : list;
}

function checkElement(p: Parser, isDerive: boolean): void {
  if (p.takeIf(isFragment(p.token, "meta"))) return;
  if (
    !p.is("literal") &&
    (isIdent(p.token) || p.is("::") || isFragment(p.token, "path", "ty")) &&
    !/^(true|false)$/.test(p.token.text)
  ) {
    parsePath(p, "mod");
    if (p.check("(")) parseList(p, "(", () => checkElement(p, isDerive));
    else if (p.eat("=")) checkLiteral(p, isDerive);
  } else checkLiteral(p, isDerive);
}

function checkLiteral(p: Parser, isDerive: boolean): void {
  const { token, span } = p;
  const expr = p.is("fragment") ? parseSignedLiteral(p) : parseLiteral(p);
  if (expr?.kind !== "literal") {
    const written = expr ?? p.speculate(p.grammar.expr);
    p.fail(isDerive ? errors.expectedUnsuffixed(token) : errors.expectedLiteral(token, written));
  } else if (expr.literal.kind === "error") requireValue(p.session, expr);
  else if (token.literal?.suffix) p.report(errors.suffixInAttribute(span));
}
