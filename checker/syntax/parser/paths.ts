/** Paths and their generic arguments. */

import type { Span } from "../../source/span.js";
import type {
  AnonConst,
  Constraint,
  Expr,
  GenericArg,
  GenericArgs,
  Ident,
  Lifetime,
  Path,
  PathSegment,
  QualifiedSelf,
  TyNode,
} from "../ast.js";
import { anonConst, errorExpr, errorType } from "../build.js";
import { parameterDefault } from "../errors/items.js";
import { CONST_EXPRESSION, expectedHere, expectedOneOf, LIFETIME, PATH, TYPE, whileParsing } from "../errors/tokens.js";
import * as errors from "../errors/types.js";
import { PATH_ROOT, segmentOf } from "../paths.js";
import { printGenericArgs } from "../print.js";
import type { Token } from "../token.js";
import {
  beginsConstArg,
  beginsExpr,
  beginsPath,
  beginsType,
  isIdent,
  isPathSegment,
  isPlainIdent,
  reservationOf,
  wordSet,
} from "../token-classes.js";
import { joinSpans, type Parser, Restriction, SyntaxFailure } from "./parser.js";
import { parseList } from "./sequences.js";

/** An `expr` or `pat` path needs `::` before its arguments, and a `mod` path may have none. */
export type PathStyle = "expr" | "pat" | "type" | "mod";

const CONTINUES_CONSTANT = wordSet("+ - * / % ^ & | < << && || == != <= .. ..= .");
/** An error this deep in generic arguments ends the parse, since each level would try it again as an expression. */
const MAX_RECOVERABLE_ANGLES = 10;

export function checkPath(p: Parser): boolean {
  return p.expecting(PATH, beginsPath(p.token));
}

export function checkType(p: Parser): boolean {
  return p.expecting(TYPE, beginsType(p.token));
}

export function checkLifetime(p: Parser): boolean {
  return p.expecting(LIFETIME, p.is("lifetime"));
}

export function parseLifetimeName(p: Parser, isLabel: boolean): Ident {
  const { name, span } = p.anyIdent();
  if (name.startsWith("'r#")) return { name: `'${name.slice(3)}`, span };
  if ((isLabel || (name !== "'static" && name !== "'_")) && reservationOf(name.slice(1), span) !== undefined) {
    p.report(errors.keywordLifetime(span, isLabel));
  }
  return { name, span };
}

export function parseLifetime(p: Parser): Lifetime {
  const ident = parseLifetimeName(p, false);
  return { node: "lifetime", ident, span: ident.span };
}

/** Whether `::{` or `::*` follows, which belongs to a `use` tree. */
export function atImportCoupler(p: Parser): boolean {
  return p.check("::") && (p.peek().kind === "{" || p.peek().kind === "*");
}

function isPathFragment({ fragment }: Token): boolean {
  if (fragment?.kind !== "ty") return fragment?.kind === "path";
  const ty = fragment.parsed as TyNode;
  return ty.kind === "path" && ty.qself === undefined;
}

export function parsePath(p: Parser, style: PathStyle): Path {
  let path: Path;
  if (p.token.fragment && isPathFragment(p.token)) path = p.fragment((inner) => parsePath(inner, "type"));
  else {
    const start = p.span;
    const root = p.eat("::") ? [segmentOf({ name: PATH_ROOT, span: start.shrinkToLo() })] : undefined;
    const segments = parseSegments(p, root, style);
    path = { node: "path", segments, span: p.from(start) };
  }
  if (style === "mod" && path.segments.some((segment) => segment.args)) {
    p.report(errors.genericsInPlainPath(path.segments.flatMap(({ args }) => (args ? [args.span] : []))));
    path.segments = path.segments.map(({ ident }) => segmentOf(ident));
  }
  return path;
}

/** The segments `before`, and those that follow them. */
function parseSegments(p: Parser, before: PathSegment[] | undefined, style: PathStyle): PathSegment[] {
  for (let segments = before; ; ) {
    const segment = parseSegment(p, style);
    if (style !== "type" && segment.args) skipExtraAngleBrackets(p, segment, "::");
    if (segments === undefined) segments = [segment];
    else segments.push(segment);
    if (p.check("::")) {
      if (atImportCoupler(p)) return segments;
      p.bump();
      if (p.token.kind === ":" && p.previous.isJoint && p.mayRecover) p.report(errors.tripleColon(p.bump().span));
      continue;
    }
    // Only in an expression can no colon follow a path. One with a space after it fails as the next segment.
    if (p.token.kind !== ":" || style !== "expr" || !p.mayRecover) return segments;
    if (!isPlainIdent(p.peek()) || p.previousSpan.hi !== p.span.lo) return segments;
    if (p.token.isJoint) p.report(errors.singleColonInPath(p.bump().span));
  }
}

/** Passes the surplus of `f::<Vec<u8>>>()`, if `next` follows it. */
export function skipExtraAngleBrackets(p: Parser, segment: PathSegment, next: string): void {
  if (segment.args?.kind !== "angle" || !p.mayRecover) return;
  const start = p.span;
  let tokens = 0;
  let count = 0;
  for (let token = p.token; token.kind === ">" || token.kind === ">>"; token = p.peek(++tokens))
    count += token.kind.length;
  if (count === 0 || p.peek(tokens).kind !== next) return;
  while (tokens-- > 0) p.bump();
  p.report(errors.unmatchedAngleBrackets(p.from(start), count));
}

export function eatLessThan(p: Parser): boolean {
  const { kind } = p.token;
  return kind === "<" || kind === "<<" || kind === "<-" ? p.eatPart("<") : p.check("<");
}

export function expectGreaterThan(p: Parser): void {
  if (!p.eatPart(">")) p.unexpected();
}

/** The rest of `<T as Trait>::Item`, after the `<`. */
function parseQualifiedPath(p: Parser, style: PathStyle): { qself: QualifiedSelf; path: Path } {
  const start = p.previousSpan;
  const ty = p.grammar.type(p);
  const trait = p.eatKeyword("as") ? parsePath(p, "type") : undefined;
  const qself = { ty, pathSpan: trait?.span ?? p.span.shrinkToLo(), position: trait?.segments.length ?? 0 };
  p.expect(">");
  if (p.is(":") && isPlainIdent(p.peek())) p.report(errors.singleColonAfterQualifiedSelf(p.bump().span));
  else p.expect("::");
  const segments = parseSegments(p, trait?.segments, style);
  return { qself, path: { node: "path", segments, span: p.from(start) } };
}

/** A path, qualified or not. */
export function parseAnyPath(p: Parser, style: PathStyle): { qself: QualifiedSelf | undefined; path: Path } {
  return eatLessThan(p) ? parseQualifiedPath(p, style) : { qself: undefined, path: parsePath(p, style) };
}

function beginsArguments({ kind }: Token): boolean {
  return kind === "<" || kind === "<<" || kind === "(" || kind === "<-";
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  const ident = isPathSegment(p.token) ? p.anyIdent() : p.ident();
  if (style === "type") {
    p.check("<");
    p.check("(");
  }
  const hasArguments =
    (style === "type" && beginsArguments(p.token)) || (style !== "mod" && p.check("::") && beginsArguments(p.peek()));
  if (!hasArguments) return segmentOf(ident);
  const start = p.previousSpan;
  p.eat("::");
  const args = p.is("(") ? parseParenthesizedArguments(p, start) : parseAngleArguments(p, style);
  return { node: "segment", ident, args, span: joinSpans(start, args.span) };
}

function parseInput(p: Parser): TyNode {
  if (isPlainIdent(p.token) && p.peek().kind === ":" && p.mayRecover) {
    p.report(errors.namedInputOfTrait(p.bump().span));
    p.bump();
  }
  if (!p.is("...")) {
    const input = p.grammar.type(p);
    if (p.is("=") && p.mayRecover) p.report(parameterDefault(p.bump().span.to(p.grammar.expr(p).span)));
    return p.is(",") || p.is(")") ? input : p.unexpected();
  }
  const { span } = p.bump();
  p.report(errors.variadicInputOfTrait(span));
  return errorType(span);
}

export function parseParenthesizedArguments(p: Parser, start: Span): GenericArgs {
  const open = p.span;
  const isElided = p.peek().kind === ".." && p.peek(2).kind === ")";
  if (isElided) p.skipTree();
  const inputs = isElided ? [] : parseList(p, "(", parseInput);
  const inputsSpan = p.from(open);
  if (isElided) p.gate("return_type_notation", inputsSpan);
  const output = p.grammar.returnType(p, false);
  return { node: "genericArgs", kind: "parenthesized", inputs, output, inputsSpan, isElided, span: p.from(start) };
}

type Argument = GenericArg | Constraint;

function parseAngleArguments(p: Parser, style: PathStyle): GenericArgs {
  p.eatPart("<");
  const start = p.previousSpan;
  const written = parseArgumentsOrRecover(p, style);
  if (!p.eatPart(">")) {
    if (p.is(":") && isPlainIdent(p.peek())) p.fail(errors.singleColonInPath(p.span, p.span.shrinkToLo()));
    const diagnostic = expectedOneOf(p);
    const last = written.findLast(({ node }) => node !== "constraint");
    if (last !== undefined) errors.suggestClosingAngle(diagnostic, last.span);
    p.fail(diagnostic);
  }
  const args: GenericArg[] = [];
  const constraints: Constraint[] = [];
  const misplaced: Span[] = [];
  for (const arg of written) {
    if (arg.node === "constraint") constraints.push(arg);
    else if (args.push(arg) && constraints.length > 0) misplaced.push(arg.span);
  }
  const result: GenericArgs = { node: "genericArgs", kind: "angle", args, constraints, span: p.from(start) };
  if (misplaced.length > 0) {
    const ordered = {
      ...result,
      args: args.toSorted((a, b) => Number(b.node === "lifetime") - Number(a.node === "lifetime")),
    };
    const spans = constraints.map(({ span }) => span);
    p.report(errors.argumentsAfterConstraints(misplaced, spans, result.span, printGenericArgs(ordered)));
  }
  return result;
}

/** In an expression, `f::<<u8>()` is read as `f::<u8>()`. */
function parseArgumentsOrRecover(p: Parser, style: PathStyle): Argument[] {
  const { position, token, previousSpan: open } = p;
  p.angleDepth++;
  const written = p.attempt(parseArguments);
  p.angleDepth--;
  if (!(written instanceof SyntaxFailure)) return written;
  if (p.angleDepth >= MAX_RECOVERABLE_ANGLES) p.session.fatal(written.diagnostic);
  if (style === "type" || token.kind !== "<") throw written;
  const rest = p.reparse(p.checkpointAt(position, token), () => (p.eatPart("<") ? parseArguments(p) : undefined));
  if (rest === undefined) throw written;
  p.report(errors.unmatchedAngleBrackets(open, 1));
  return rest;
}

function atEndOfArguments(p: Parser): boolean {
  return p.token.kind[0] === ">";
}

function parseArguments(p: Parser): Argument[] {
  const written: Argument[] = [];
  for (let arg = parseAngleArgument(p); arg !== undefined; arg = parseAngleArgument(p)) {
    const index = written.push(arg) - 1;
    if (p.eat(",")) continue;
    if (p.is(";") && (isIdent(p.peek()) || p.peek().kind === "lifetime")) {
      p.check(">");
      p.report(errors.suggestArgumentComma(expectedOneOf(p), p.bump().span.until(p.span)));
      continue;
    }
    const constant = atEndOfArguments(p) ? undefined : recoverUnbracedExpression(p, arg.span);
    if (constant === undefined) break;
    written[index] = constant;
    if (!p.eat(",")) break;
  }
  return written;
}

/** Reads `N + 1` where `{ N + 1 }` was meant, once `N` or `N +` has been taken for a type. */
function recoverUnbracedExpression(p: Parser, start: Span): AnonConst | undefined {
  const { token } = p;
  const isOperator = CONTINUES_CONSTANT.has(token.kind) || p.isKeyword("as");
  if (!isOperator && !["+", ">", ">>"].includes(p.previous.kind)) return undefined;
  const span = p.reparse(p.checkpoint(), () => {
    p.takeIf(isOperator);
    p.grammar.expr(p, Restriction.constArg);
    return token.kind === "==" || p.is(",") || atEndOfArguments(p) ? p.from(start) : undefined;
  });
  if (span === undefined) return undefined;
  const diagnostic = expectedHere("one of `,` or `>`", token);
  p.report(
    token.kind === "=="
      ? errors.suggestBinding(diagnostic, token.span)
      : errors.suggestBracedConstArg(diagnostic, span),
  );
  return anonConst(errorExpr(span));
}

function parseAngleArgument(p: Parser): GenericArg | Constraint | undefined {
  const start = p.span;
  const arg = parseGenericArgument(p);
  if (arg === undefined) return undefined;
  const segment = p.is(":") || p.is("=") ? constrainedSegment(p, arg) : undefined;
  if (segment === undefined) {
    const mayConstrain = p.is("=") || p.is(":") || (isIdent(p.previous) && (isIdent(p.token) || isIdent(p.peek())));
    if (mayConstrain) for (const kind of [":", "="] as const) p.check(kind);
    return arg;
  }
  const { ident, args } = segment;
  if (p.eat(":"))
    return { node: "constraint", kind: "bound", ident, args, bounds: p.grammar.bounds(p), span: p.from(start) };
  p.bump();
  let term = parseGenericArgument(p) ?? p.fail(errors.missingTerm(p.previousSpan, p.token));
  if (term.node === "lifetime") {
    p.report(errors.lifetimeAsAssociatedType(segment.span, term.span));
    term = { node: "ty", kind: "error", span: term.span };
  }
  const span = p.from(start);
  if (term.node === "anonConst") p.gate("min_generic_const_args", span);
  return { node: "constraint", kind: "equality", ident, args, term, span };
}

/** The `Item<'a>` that a constraint could begin with. */
function constrainedSegment(p: Parser, arg: GenericArg): PathSegment | undefined {
  if (arg.node !== "ty") return undefined;
  if (arg.kind === "path")
    return arg.qself === undefined && arg.path.segments.length === 1 ? arg.path.segments[0] : undefined;
  const bound = arg.kind === "traitObject" && !arg.hasDyn && arg.bounds.length === 1 ? arg.bounds[0] : undefined;
  if (bound?.kind === "trait" && (p.is(":") || p.is("="))) p.fail(errors.binderOnConstraint(arg.span));
  return undefined;
}

function parseGenericArgument(p: Parser): GenericArg | undefined {
  if (p.is("#")) p.report(errors.attributeOnType(skipAttributes(p), "generic arguments"));
  if (checkLifetime(p) && p.peek().kind !== "+") return parseLifetime(p);
  if (p.expecting(CONST_EXPRESSION, beginsConstArg(p.token))) return parseConstArgument(p);
  const { position, token } = p;
  if (checkType(p)) {
    const ty = p.attempt(p.grammar.type);
    if (!(ty instanceof SyntaxFailure)) return ty;
    const expr =
      p.mayRecover && beginsExpr(token) ? p.reparse(p.checkpointAt(position, token), parseWholeArgument) : undefined;
    if (expr === undefined) throw ty;
    p.report(errors.suggestBracedConstArg(ty.diagnostic, expr.span));
    return anonConst(errorExpr(expr.span));
  }
  if (p.isKeyword("const"))
    return isPlainIdent(p.peek()) && p.peek(2).kind === ":" ? recoverConstDeclaration(p) : recoverConstKeyword(p);
  const expr = beginsExpr(token) ? p.reparse(p.checkpoint(), () => p.grammar.expr(p, Restriction.constArg)) : undefined;
  if (expr === undefined) return undefined;
  p.report(errors.suggestBracedConstArg(errors.invalidConstArg(expr.span), expr.span));
  return anonConst(errorExpr(expr.span));
}

function parseWholeArgument(p: Parser): Expr | undefined {
  const expr = p.grammar.expr(p, Restriction.constArg);
  return p.is(",") || p.is(">") ? expr : undefined;
}

/** `Buffer<const 3>`. */
function recoverConstKeyword(p: Parser): AnonConst {
  const keyword = p.bump().span;
  const diagnostic = errors.constKeywordInArgument(keyword, keyword.until(p.span));
  if (!beginsConstArg(p.token) && !isPlainIdent(p.token)) p.fail(diagnostic);
  p.report(diagnostic);
  return parseConstArgument(p);
}

function recoverConstDeclaration(p: Parser): AnonConst {
  const start = p.bump().span;
  const { name } = p.ident();
  p.bump();
  p.grammar.type(p);
  p.report(errors.constDeclarationAsArgument(p.from(start), name, p.implGenerics));
  return anonConst(errorExpr(p.from(start)));
}

export function parseConstArgument(p: Parser): AnonConst {
  if (p.is("{")) {
    const block = p.grammar.block(p, []);
    return anonConst({ node: "expr", kind: "block", label: undefined, block, attrs: [], span: block.span });
  }
  const isSingleToken = p.is("fragment") || isIdent(p.token);
  const start = p.position;
  const first = p.span;
  const value = p.explaining(
    () => p.grammar.expr(p, Restriction.constArg),
    (diagnostic) => whileParsing(diagnostic, first.shrinkToLo(), "a const generic argument starting here"),
  );
  const operand = value.kind === "unary" && value.operator === "-" ? value.operand : value;
  if (operand.kind === "literal" || (isSingleToken && p.position === start + 1)) return anonConst(value);
  p.report(errors.unbracedConstArg(value.span));
  return anonConst(value);
}

/** Passes the attributes that stand here, where none may. */
export function skipAttributes(p: Parser): Span {
  const start = p.span;
  while (p.takeIf(p.is("#"))) if (p.is("[")) p.skipTree();
  return p.from(start);
}
