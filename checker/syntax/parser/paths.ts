/** Paths and their generic arguments. */
import { decline } from "../../diagnostics/stop.js";
import type { Span } from "../../source/span.js";
import type {
  AnonConst,
  Constraint,
  GenericArg,
  GenericArgs,
  Ident,
  Lifetime,
  Path,
  PathSegment,
  QualifiedSelf,
  TyNode,
} from "../ast.js";
import { anonConst, errorExpr, makeExpr } from "../build.js";
import { CONST_EXPRESSION, expectedOneOf, LIFETIME, PATH, TYPE } from "../errors/tokens.js";
import * as errors from "../errors/types.js";
import { PATH_ROOT, segmentOf } from "../paths.js";
import { printGenericArgs } from "../print.js";
import type { Token } from "../token.js";
import {
  beginsConstArg,
  beginsPath,
  beginsType,
  isIdent,
  isPathKeyword,
  isPlainIdent,
  reservationOf,
  wordSet,
} from "../token-classes.js";
import { joinSpans, type Parser, Restriction } from "./parser.js";
import { parseList } from "./sequences.js";

/** An `expr` path needs `::` before its arguments, and a `mod` path may have none. */
export type PathStyle = "expr" | "type" | "mod";

const CONST_OPERATORS = wordSet("+ - * / % ^ & | << && || == != <= .. .");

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

export function isPathFragment({ fragment }: Token): boolean {
  if (fragment?.kind !== "ty") return fragment?.kind === "path";
  const ty = fragment.parsed as TyNode;
  return ty.kind === "path" && ty.qself === undefined;
}

export function parsePath(p: Parser, style: PathStyle): Path {
  let path: Path;
  if (isPathFragment(p.token)) path = p.fragment((inner) => parsePath(inner, "type"));
  else {
    const start = p.span;
    const segments: PathSegment[] = [];
    if (p.eat("::")) segments.push(segmentOf({ name: PATH_ROOT, span: start.shrinkToLo() }));
    parseSegments(p, segments, style);
    path = { node: "path", segments, span: p.from(start) };
  }
  if (style === "mod" && path.segments.some((segment) => segment.args)) {
    p.report(errors.genericsInPlainPath(path.segments.flatMap(({ args }) => (args ? [args.span] : []))));
    path.segments = path.segments.map(({ ident }) => segmentOf(ident));
  }
  return path;
}

function parseSegments(p: Parser, segments: PathSegment[], style: PathStyle): void {
  for (;;) {
    const segment = parseSegment(p, style);
    if (style === "expr") skipExtraAngleBrackets(p, segment, "::");
    segments.push(segment);
    if (atImportCoupler(p)) return;
    if (p.eat("::")) {
      if (p.is(":") && p.previous.isJoint && p.mayRecover) p.report(errors.tripleColon(p.bump().span));
      continue;
    }
    const isTypo = style === "expr" && p.is(":") && p.mayRecover && isPlainIdent(p.previous) && isPlainIdent(p.peek());
    if (!isTypo || !p.previous.isJoint || !p.token.isJoint) return;
    p.report(errors.singleColonInPath(p.bump().span));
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
  return p.is("<=") || p.is("<<=") ? p.expecting("<", false) : p.eatPart("<");
}

export function expectGreaterThan(p: Parser): void {
  if (!p.eatPart(">")) p.unexpected();
}

/** The rest of `<T as Trait>::Item`, after the `<`. */
export function parseQualifiedPath(p: Parser, style: PathStyle): { qself: QualifiedSelf; path: Path } {
  const start = p.previousSpan;
  const ty = p.grammar.type(p);
  const trait = p.eatKeyword("as") ? parsePath(p, "type") : undefined;
  const segments = trait?.segments ?? [];
  const qself = { ty, pathSpan: trait?.span ?? p.span.shrinkToLo(), position: segments.length };
  p.expect(">");
  if (p.is(":") && isPlainIdent(p.peek())) p.report(errors.singleColonAfterQualifiedSelf(p.bump().span));
  else p.expect("::");
  parseSegments(p, segments, style);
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
  const ident = p.is("ident") && isPathKeyword(p.token.text) ? p.anyIdent() : p.ident();
  if (style === "type") {
    p.check("<");
    p.check("(");
  }
  const hasArguments =
    (style === "type" && beginsArguments(p.token)) || (style !== "mod" && p.check("::") && beginsArguments(p.peek()));
  if (!hasArguments) return segmentOf(ident);
  const start = p.previousSpan;
  p.eat("::");
  const args = p.is("(") ? parseParenthesizedArguments(p, start) : parseAngleArguments(p);
  return { node: "segment", ident, args, span: joinSpans(start, args.span) };
}

function parseInput(p: Parser): TyNode {
  if (isPlainIdent(p.token) && p.peek().kind === ":" && p.mayRecover) {
    p.report(errors.namedInputOfTrait(p.bump().span));
    p.bump();
  }
  return p.grammar.type(p);
}

export function parseParenthesizedArguments(p: Parser, start: Span): GenericArgs {
  if (p.peek().kind === ".." && p.peek(2).kind === ")") decline(p.span, "return type notation");
  const inputs = parseList(p, "(", parseInput);
  const inputsSpan = p.from(start);
  const output = p.grammar.returnType(p, false);
  return { node: "genericArgs", kind: "parenthesized", inputs, output, inputsSpan, span: p.from(start) };
}

function parseAngleArguments(p: Parser): GenericArgs {
  p.eatPart("<");
  const start = p.previousSpan;
  const args: GenericArg[] = [];
  const constraints: Constraint[] = [];
  let misplaced: Span[] | undefined;
  let last: GenericArg | Constraint | undefined;
  for (let arg = parseAngleArgument(p); arg !== undefined; arg = parseAngleArgument(p)) {
    last = arg = p.is(",") || p.token.kind[0] === ">" ? arg : recoverUnbracedExpression(p, arg);
    if (arg.node === "constraint") constraints.push(arg);
    else {
      args.push(arg);
      if (constraints.length > 0) misplaced = [...(misplaced ?? []), arg.span];
    }
    if (p.is(";") && p.mayRecover && beginsType(p.peek()) && !p.span.to(p.peek().span).isMultiline) {
      p.check(",");
      p.check(">");
      p.report(errors.suggestArgumentComma(expectedOneOf(p), p.span));
      p.bump();
    } else if (!p.eat(",")) break;
  }
  if (!p.eatPart(">")) {
    const diagnostic = expectedOneOf(p);
    if (last !== undefined) errors.suggestClosingAngle(diagnostic, last.span);
    p.fail(diagnostic);
  }
  const result: GenericArgs = { node: "genericArgs", kind: "angle", args, constraints, span: p.from(start) };
  if (misplaced !== undefined) {
    const spans = constraints.map(({ span }) => span);
    p.report(errors.argumentsAfterConstraints(misplaced, spans, result.span, printGenericArgs(result)));
  }
  return result;
}

/** Reads `N + 1` where `{ N + 1 }` was meant, once `N` has been taken for a type. */
function recoverUnbracedExpression(p: Parser, arg: GenericArg | Constraint): GenericArg | Constraint {
  if (arg.node === "constraint" || arg.node === "lifetime" || !CONST_OPERATORS.has(p.token.kind) || !p.mayRecover)
    return arg;
  const { token: operator } = p;
  p.forgetExpected();
  p.check(",");
  p.check(">");
  const diagnostic = expectedOneOf(p);
  const span = p.speculate(() => {
    p.bump();
    p.grammar.expr(p, Restriction.constArg);
    return p.is(",") || p.token.kind[0] === ">" ? p.from(arg.span) : undefined;
  });
  if (span === undefined) return arg;
  p.report(
    operator.kind === "=="
      ? errors.suggestBinding(diagnostic, operator.span)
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
    if (p.is("=")) p.check(":");
    return arg;
  }
  const { ident, args } = segment;
  if (p.eat(":"))
    return { node: "constraint", kind: "bound", ident, args, bounds: p.grammar.bounds(p), span: p.from(start) };
  p.bump();
  let term = parseGenericArgument(p) ?? p.fail(errors.missingTerm(p.previousSpan, p.token));
  if (term.node === "lifetime") {
    p.report(errors.lifetimeAsAssociatedType(ident.span, term.span));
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
  if (checkLifetime(p) && p.peek().kind !== "+") return parseLifetime(p);
  if (p.expecting(CONST_EXPRESSION, beginsConstArg(p.token))) return parseConstArgument(p);
  if (p.isKeyword("const") && isPlainIdent(p.peek()) && p.peek(2).kind === ":") return recoverConstDeclaration(p);
  return checkType(p) ? p.grammar.type(p) : undefined;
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
    return anonConst(makeExpr({ kind: "block", label: undefined, block }, block.span));
  }
  const isSingleToken = p.is("fragment") || isIdent(p.token);
  const start = p.position;
  const value = p.grammar.expr(p, Restriction.constArg);
  const operand = value.kind === "unary" && value.operator === "-" ? value.operand : value;
  if (operand.kind === "literal" || (isSingleToken && p.position === start + 1)) return anonConst(value);
  p.report(errors.unbracedConstArg(value.span));
  return anonConst(errorExpr(value.span));
}
