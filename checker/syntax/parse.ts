/** The parser's entry points. */
import type { Session } from "../diagnostics/session.js";
import type { SourceFile } from "../source/file.js";
import { Span } from "../source/span.js";
import type { Attribute, CrateRoot, WherePredicate } from "./ast.js";
import { tokenize } from "./lexer/lexer.js";
import { parseBounds, parsePredicate } from "./parser/generics.js";
import { parseItem, parseModuleBody } from "./parser/items.js";
import { parseExpr, parseOperators } from "./parser/operators.js";
import { type Grammar, Parser, SyntaxFailure } from "./parser/parser.js";
import { parsePostfix } from "./parser/postfix.js";
import { parseBlock } from "./parser/statements.js";
import { parseReturnType, parseType, parseTypeWithoutPlus } from "./parser/types.js";
import type { Token } from "./token.js";

const GRAMMAR: Grammar = {
  type: parseType,
  typeWithoutPlus: parseTypeWithoutPlus,
  returnType: parseReturnType,
  bounds: parseBounds,
  expr: parseExpr,
  continueExpr: (p, first, minimum) => parseOperators(p, parsePostfix(p, first, first.span), minimum),
  block: parseBlock,
  item: (p, attrs) => parseItem(p, "block", attrs),
};

/** `subject` says what the tokens are, if not a file: "macro arguments". */
export function createParser(session: Session, tokens: readonly Token[], subject?: string): Parser {
  return new Parser(session, GRAMMAR, tokens, subject);
}

function parseFile<T>(session: Session, file: SourceFile, rule: (p: Parser) => T): T {
  const result = createParser(session, tokenize(session, file)).attempt(rule);
  return result instanceof SyntaxFailure ? session.fatal(result.diagnostic) : result;
}

/** Parses a crate's root or a module's file. An error that the parser cannot get past is fatal. */
export function parseCrate(session: Session, file: SourceFile): CrateRoot {
  const attrs: Attribute[] = [];
  const { items, innerSpan, injectUseSpan } = parseFile(session, file, (p) => parseModuleBody(p, attrs, "eof"));
  const orStart = (span: Span) => (span.isDummy ? new Span(file, 0, 0) : span);
  return { node: "crate", attrs, items, span: orStart(innerSpan), injectUseSpan: orStart(injectUseSpan) };
}

/** Parses a file that holds one predicate, such as `Vec<u8>: Clone`. */
export function parseWherePredicate(session: Session, file: SourceFile): WherePredicate {
  return parseFile(session, file, (p) => {
    const predicate = parsePredicate(p) ?? p.unexpected();
    return p.check("eof") ? predicate : p.unexpected();
  });
}
