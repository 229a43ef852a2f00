/** Generic parameters, bounds and where-clauses. */
import type { Span } from "../../source/span.js";
import type { Attribute, GenericBound, GenericParam, Generics, Ident, Lifetime, Path, WherePredicate } from "../ast.js";
import { emptyGenerics, errorType } from "../build.js";
import { separatorBeforeGenerics, suggestNameBeforeGenerics } from "../errors/items.js";
import { expectedFound, expectedIdentifier, expectedToken } from "../errors/tokens.js";
import * as errors from "../errors/types.js";
import { lastSegment, pathOf } from "../paths.js";
import { Token } from "../token.js";
import { beginsPath, beginsType, isKeyword, isPathSegment, isPlainIdent, isReserved } from "../token-classes.js";
import { parseOuterAttributes } from "./attributes.js";
import type { Parser } from "./parser.js";
import {
  checkLifetime,
  checkPath,
  checkType,
  eatLessThan,
  expectGreaterThan,
  parseConstArgument,
  parseLifetime,
  parseParenthesizedArguments,
  parsePath,
} from "./paths.js";

export function checkPlus(p: Parser): boolean {
  return p.expecting("+", p.is("+") || p.is("+="));
}

function checkBound(p: Parser): boolean {
  return (
    checkPath(p) ||
    checkLifetime(p) ||
    p.check("!") ||
    p.check("~") ||
    p.check("?") ||
    p.checkKeyword("for") ||
    p.check("(") ||
    (p.check("[") && isKeyword(p.peek(), "const")) ||
    p.checkKeyword("const") ||
    p.checkKeyword("async") ||
    p.checkKeyword("use")
  );
}

export function parseBounds(p: Parser, allowPlus = true, isOfParam = false): GenericBound[] {
  const bounds: GenericBound[] = [];
  while (
    checkBound(p) ||
    (p.mayRecover && (beginsType(p.token) || (isReserved(p.token) && !p.isKeyword("where")))) ||
    p.token.fragment?.kind === "ty"
  ) {
    if (p.isKeyword("dyn")) p.report(errors.dynInBound(p.span, p.bump().span.until(p.span)));
    else if (p.isKeyword("impl")) {
      const keyword = p.bump().span;
      bounds.push(...parseBounds(p, allowPlus));
      const diagnostic = errors.implInBound(p.from(keyword), keyword.until(bounds.at(0)?.span ?? p.span), isOfParam);
      if (isOfParam) p.fail(diagnostic);
      p.report(diagnostic);
      break;
    }
    bounds.push(parseBound(p));
    if (!allowPlus || !p.eatPart("+")) break;
  }
  return bounds;
}

function outlives(lifetime: Lifetime): GenericBound {
  return { node: "bound", kind: "outlives", lifetime, span: lifetime.span };
}

function parseBound(p: Parser): GenericBound {
  const { span: start, previous: leader } = p;
  const isParenthesized = p.eat("(");
  if (p.eatKeyword("use")) return parseCaptures(p, start);
  const binderStart = p.peek().span;
  let binder = parseBinder(p);
  const binderSpan = p.from(binderStart);
  skipConstness(p);
  if (p.isKeyword("async") && (p.span.edition >= 2018 || /^Fn(Mut|Once)?$/.test(p.peek().text))) {
    if (p.span.edition === 2015) p.report(errors.asyncBoundIn2015(p.span));
    p.gate("async_trait_bounds", p.bump().span);
  }
  const polarity = p.eat("?") ? "maybe" : p.eat("!") ? "negative" : "positive";
  const polaritySpan = polarity === "positive" ? undefined : p.previousSpan;
  const mark = p.previous.text;
  if (polarity === "negative") p.gate("negative_bounds", p.previousSpan);
  if (p.is("lifetime")) {
    if (polaritySpan) p.report(errors.modifiedLifetimeBound(polaritySpan, mark));
    else if (binder.length > 0) p.report(errors.modifiedLifetimeBound(binderSpan, "for<...>"));
    const bound = outlives(parseLifetime(p));
    if (isParenthesized) {
      p.expect(")");
      p.report(errors.parenthesizedLifetime(p.from(start)));
    }
    return bound;
  }
  if (polaritySpan && binder.length > 0) p.report(errors.binderWithPolarity(binderSpan, polaritySpan, mark));
  if (p.isKeyword("for")) {
    const open = p.peek().span;
    binder = parseBinder(p);
    if (polaritySpan) p.report(errors.binderAfterPolarity(p.from(open), polaritySpan));
  }
  const path = parseTraitPath(p, binder);
  if (isParenthesized && isKeyword(leader, "dyn") && p.takeIf(p.is("+"))) {
    parseBounds(p);
    p.expect(")");
    p.report(errors.parenthesesAroundBounds(leader.span, start, p.previousSpan));
  } else if (isParenthesized) p.expect(")");
  return { node: "bound", kind: "trait", binder, polarity, polaritySpan, path, isParenthesized, span: p.from(start) };
}

/** `const`, `[const]` or `~const`. Turning their feature on declines, so here they are always errors. */
function skipConstness(p: Parser): void {
  const start = p.span;
  if (p.is("[") && isKeyword(p.peek(), "const")) p.skipTree();
  else if (p.takeIf(p.is("~"))) p.expectKeyword("const");
  else if (!p.takeIf(p.isKeyword("const"))) return;
  p.gate("const_trait_impl", p.from(start));
}

/** The path of a bound, or the one that was meant by a type in its place. */
function parseTraitPath(p: Parser, binder: GenericParam[]): Path {
  const { token } = p;
  if (p.isKeyword("fn") && p.peek().kind === "(") {
    p.report(errors.fnAsTrait(token.span));
    p.token = new Token("ident", "Fn", token.span, token.isJoint);
  } else if (!beginsPath(token) && beginsType(token)) {
    const ty = p.grammar.typeWithoutPlus(p);
    const diagnostic = errors.typeAsTrait(ty.span);
    let inner = ty;
    while (inner.kind === "ref" || inner.kind === "ptr" || inner.kind === "paren") inner = inner.ty;
    if (inner.kind !== "path" || inner.qself || inner === ty) return p.fail(diagnostic);
    p.report(errors.suggestRemovingIndirection(diagnostic, ty.span.until(inner.span)));
    return inner.path;
  }
  const path = parsePath(p, "type");
  const segment = lastSegment(path);
  const { args } = segment;
  if (
    p.is("(") &&
    args?.kind === "angle" &&
    args.args.length > 0 &&
    args.args.every(({ node }) => node === "lifetime")
  ) {
    p.report(errors.lifetimesOnFnTrait(args.span, path.span));
    segment.args = parseParenthesizedArguments(p, segment.ident.span);
    for (const arg of args.args) if (arg.node === "lifetime") binder.push(lifetimeParam(arg, []));
  }
  return path;
}

function lifetimeParam({ ident, span }: Lifetime, attrs: Attribute[]): GenericParam {
  return { node: "genericParam", kind: "lifetime", attrs, ident, bounds: [], colonSpan: undefined, span };
}

function parseCaptures(p: Parser, start: Span): GenericBound {
  if (!eatLessThan(p)) p.unexpected();
  const args: (Lifetime | Path)[] = [];
  while (p.token.kind[0] !== ">") {
    args.push(parseCapture(p));
    if (!p.eat(",")) break;
  }
  expectGreaterThan(p);
  return { node: "bound", kind: "use", args, span: p.from(start) };
}

function parseCapture(p: Parser): Lifetime | Path {
  if (!checkLifetime(p) && !isPathSegment(p.token)) p.fail(expectedFound("lifetime or identifier", p.token));
  return p.is("lifetime") ? parseLifetime(p) : pathOf(p.anyIdent());
}

/** `for<'a>`, if it is there. */
export function parseBinder(p: Parser): GenericParam[] {
  if (!p.eatKeyword("for")) return [];
  if (!eatLessThan(p)) p.unexpected();
  const params = parseGenericParams(p);
  expectGreaterThan(p);
  return params;
}

function parseLifetimeBounds(p: Parser): GenericBound[] {
  const bounds: GenericBound[] = [];
  while (checkLifetime(p)) {
    bounds.push(outlives(parseLifetime(p)));
    if (!p.eatPart("+")) break;
  }
  return bounds;
}

function parseGenericParams(p: Parser): GenericParam[] {
  const params: GenericParam[] = [];
  for (;;) {
    const attrs = parseOuterAttributes(p);
    if (p.isKeyword("Self")) {
      p.report(errors.selfAsGenericParam(p.bump().span));
      p.eat(",");
    }
    const param = parseGenericParam(p, attrs);
    if (param === undefined && beginsType(p.token) && recoverPredicate(p)) {
      if (p.eat(",")) continue;
      return params;
    }
    if (param === undefined) {
      if (attrs.length > 0) p.report(errors.attributeWithoutParam(attrs[0].span, params.length > 0));
      return params;
    }
    params.push(param);
    if (!p.eat(",")) return params;
  }
}

/** Reports and passes a bound on a type that is no parameter, as in `fn show<[u8]: Debug>()`. */
function recoverPredicate(p: Parser): boolean {
  const predicate = p.speculate(parsePredicate);
  if (predicate !== undefined) p.report(errors.predicateAmongParams(predicate.span));
  return predicate !== undefined;
}

function parseGenericParam(p: Parser, attrs: Attribute[]): GenericParam | undefined {
  const node = "genericParam";
  if (checkLifetime(p)) {
    const param = lifetimeParam(parseLifetime(p), attrs);
    const colonSpan = p.eat(":") ? p.previousSpan : undefined;
    const bounds = colonSpan ? parseLifetimeBounds(p) : [];
    if (p.is("=") && p.peek().kind === "lifetime") p.report(errors.lifetimeDefault(p.bump().span.to(p.bump().span)));
    return { ...param, bounds, colonSpan };
  }
  if (p.eatKeyword("const")) {
    const start = p.previousSpan;
    const ident = p.ident();
    const lacksType = p.is(",") || p.is(">");
    if (lacksType) p.report(errors.suggestConstParamType(expectedToken(p, ":"), ident.span));
    else p.expect(":");
    const ty = lacksType ? errorType(ident.span) : p.grammar.type(p);
    const value = p.eat("=") ? parseConstArgument(p) : undefined;
    return {
      node,
      kind: "const",
      attrs,
      ident,
      bounds: [],
      colonSpan: undefined,
      ty,
      default: value,
      span: p.from(start),
    };
  }
  if (!p.checkIdent()) return undefined;
  const ident = p.ident();
  const colonSpan = p.eat(":") ? p.previousSpan : undefined;
  const bounds = colonSpan ? parseBounds(p, true, p.isKeyword("impl")) : [];
  const ty = p.eat("=") ? p.grammar.type(p) : undefined;
  return {
    node,
    kind: "type",
    attrs,
    ident,
    bounds,
    colonSpan,
    default: ty,
    span: ty ? ident.span.to(ty.span) : ident.span,
  };
}

export function parseGenerics(p: Parser): Generics {
  if (p.is("::")) p.report(separatorBeforeGenerics(p.bump().span));
  const start = p.span;
  if (!eatLessThan(p)) return emptyGenerics(p.previousSpan.shrinkToHi());
  const params = parseGenericParams(p);
  const bound = params.at(-1)?.bounds.findLast(({ kind }) => kind === "trait");
  p.explaining(expectGreaterThan, (diagnostic) => bound && errors.suggestClosingAngle(diagnostic, bound.span));
  const span = p.from(start);
  return { node: "generics", params, predicates: [], hasWhere: false, whereSpan: span.shrinkToHi(), span };
}

/** The name after an item's keyword, before which `struct<T> Stack` has put its parameters. */
export function parseItemName(p: Parser): Ident {
  if (!p.is("<")) return p.ident();
  const keyword = p.previous.text;
  const diagnostic = expectedIdentifier(p);
  const generics = p.speculate(parseGenerics);
  if (generics && isPlainIdent(p.token))
    suggestNameBeforeGenerics(diagnostic, keyword, generics.span, p.peek().kind === "<" ? undefined : p.span);
  return p.fail(diagnostic);
}

/** Whether a `<` begins generic parameters rather than a qualified path, as after `impl`. */
export function atGenericParams(p: Parser): boolean {
  if (!p.is("<")) return false;
  const first = p.peek();
  if (first.kind === "#" || first.kind === ">" || isKeyword(first, "const")) return true;
  const isName = first.kind === "lifetime" || first.kind === "ident" || first.kind === "rawIdent";
  return isName && [">", ",", ":", "="].includes(p.peek(2).kind);
}

/** Adds a where-clause to `generics`, and gives its span if there is one. */
export function parseWhereClause(p: Parser, generics: Generics): Span | undefined {
  if (!generics.hasWhere) generics.whereSpan = p.previousSpan.shrinkToHi();
  if (!p.eatKeyword("where")) return undefined;
  const start = p.previousSpan;
  if (p.is(":")) p.report(errors.colonAfterWhere(p.bump().span));
  if (atGenericParams(p)) p.report(errors.genericsOnWhere(parseGenerics(p).span));
  for (;;) {
    const first = p.span;
    const attrs = parseOuterAttributes(p);
    if (attrs.length > 0) p.gate("where_clause_attrs", attrs[0].span);
    const predicate = parsePredicate(p);
    if (predicate === undefined) break;
    generics.predicates.push(predicate);
    const end = p.previousSpan;
    const hasComma = p.eat(",");
    if (p.takeIf(p.isKeyword("where"))) {
      p.report(errors.secondWhereClause(p.span, first, end.shrinkToHi().to(p.previousSpan)));
    } else if (!hasComma) break;
  }
  const span = p.from(start);
  if (!generics.hasWhere) generics.whereSpan = span;
  generics.hasWhere = true;
  return span;
}

export function parsePredicate(p: Parser): WherePredicate | undefined {
  const node = "wherePredicate";
  const start = p.span;
  if (checkLifetime(p) && p.peek().kind !== "+") {
    const lifetime = parseLifetime(p);
    p.expect(":");
    return { node, kind: "region", lifetime, bounds: parseLifetimeBounds(p), span: p.from(start) };
  }
  if (!checkType(p)) return undefined;
  const binder = parseBinder(p);
  const ty = p.grammar.type(p);
  if (p.eat(":")) return { node, kind: "bound", binder, ty, bounds: parseBounds(p), span: p.from(start) };
  if (!p.eat("=") && !p.eat("==")) {
    const [first, second] = ty.kind === "path" ? ty.path.segments : [];
    const between = second && first.ident.span.between(second.ident.span);
    if (between?.snippet === ":: ") p.fail(errors.doubleColonInBound(ty.span.shrinkToHi(), between));
    p.unexpected();
  }
  return { node, kind: "equality", left: ty, right: p.grammar.type(p), span: p.from(start) };
}
