/** Types. */
import type { Span } from "../../source/span.js";
import type { AnonConst, GenericBound, GenericParam, Path, TyNode } from "../ast.js";
import { anonConst, errorType } from "../build.js";
import { expectedHere } from "../errors/tokens.js";
import * as errors from "../errors/types.js";
import type { Token } from "../token.js";
import { beginsPath, beginsQualifiedPath, beginsType, isIdent, isKeyword, isPlainIdent } from "../token-classes.js";
import { checkPlus, parseBinder, parseBounds, parseGenerics } from "./generics.js";
import type { Parser } from "./parser.js";
import { checkLifetime, checkPath, parseAnyPath, parseLifetime, parsePath, skipAttributes } from "./paths.js";
import { parseDelimited, parseMacroCall } from "./sequences.js";
import { checkFnStart, parseFnDecl, parseFnHeader } from "./signatures.js";

const node = "ty";

export function parseType(p: Parser): TyNode {
  return parseTypeIn(p, "anywhere");
}

export function parseTypeWithoutPlus(p: Parser): TyNode {
  return parseTypeIn(p, "withoutPlus");
}

/** After `as`, a `+` or `?` belongs to the expression. */
export function parseCastType(p: Parser): TyNode {
  return parseTypeIn(p, "cast");
}

export function parseReturnType(p: Parser, allowPlus: boolean): TyNode | undefined {
  return p.eat("->") ? parseTypeIn(p, allowPlus ? "anywhere" : "withoutPlus") : undefined;
}

function parseTypeIn(p: Parser, place: "anywhere" | "withoutPlus" | "cast"): TyNode {
  const allowPlus = place === "anywhere";
  if (p.token.fragment?.kind === "ty") return recoverAssociatedPath(p, p.fragment(parseType));
  p.descend();
  const ty = recoverAssociatedPath(p, parseTypeKind(p, allowPlus));
  p.depth--;
  if (allowPlus && p.is("+")) {
    p.bump();
    parseBounds(p);
    p.report(
      errors.plusAfterNonPath(ty.span, p.from(ty.span), ty.kind, ty.kind === "ref" ? p.from(ty.ty.span) : undefined),
    );
  } else if (!allowPlus && (ty.kind === "implTrait" || ty.kind === "traitObject")) {
    if (ty.bounds.length > 1 || p.previous.kind === "+") p.report(errors.ambiguousPlus(ty.span));
  }
  if (place === "cast" || !p.is("?") || !p.mayRecover) return ty;
  p.report(errors.questionMarkInType(p.bump().span, ty.span));
  return errorType(p.from(ty.span));
}

/** Reads `[u8]::Item` as `<[u8]>::Item`. */
function recoverAssociatedPath(p: Parser, ty: TyNode): TyNode {
  if (!p.is("::") || !p.mayRecover || !isPlainIdent(p.peek())) return ty;
  p.bump();
  const path = parsePath(p, "type");
  path.span = p.from(ty.span);
  p.report(errors.missingAngleBrackets(ty.span, ty.span));
  return { node, kind: "path", qself: { ty, pathSpan: ty.span.shrinkToHi(), position: 0 }, path, span: path.span };
}

function parseTypeKind(p: Parser, allowPlus: boolean): TyNode {
  const start = p.span;
  if (isPlainIdent(p.token) && p.token.text !== "dyn" && p.peek().kind !== "ident") return parsePathType(p, allowPlus);
  if (p.is("&")) return parseReference(p);
  if (p.isKeyword("Self")) return parsePathType(p, allowPlus);
  if (p.check("(")) return parseTupleOrParens(p, allowPlus);
  if (p.eat("!")) return { node, kind: "never", span: start };
  if (p.eat("*")) {
    const mutable = p.eatKeyword("mut");
    if (!mutable && !p.eatKeyword("const")) p.report(errors.pointerWithoutMutability(start));
    return { node, kind: "ptr", mutable, ty: parseTypeWithoutPlus(p), span: p.from(start) };
  }
  if (p.eat("[")) {
    const element = parseType(p);
    const length = p.eat(";") ? anonConst(p.grammar.expr(p)) : p.is("]") ? undefined : recoverArrayLength(p);
    p.expect("]");
    const span = p.from(start);
    return length ? { node, kind: "array", element, length, span } : { node, kind: "slice", element, span };
  }
  if (p.check("&") || p.is("&&")) return parseReference(p);
  if (p.takeIf(p.isKeyword("typeof"))) {
    parseDelimited(p, "(", () => p.grammar.expr(p));
    p.report(errors.typeofType(p.from(start)));
    return errorType(p.from(start));
  }
  if ((p.isKeyword("const") || p.isKeyword("mut")) && p.peek().kind === "*" && p.mayRecover) {
    const keyword = p.bump();
    p.report(errors.qualifierBeforeStar(keyword, p.bump().span));
    return { node, kind: "ptr", mutable: keyword.text === "mut", ty: parseTypeWithoutPlus(p), span: p.from(start) };
  }
  if (p.eatKeyword("_")) return { node, kind: "infer", span: start };
  if (checkFnStart(p, true)) return parseFnPointer(p, [], start);
  if (p.checkKeyword("for")) {
    const binder = parseBinder(p);
    if (checkFnStart(p, true)) return parseFnPointer(p, binder, start);
    if (p.mayRecover && (p.isKeyword("impl") || p.isKeyword("dyn")))
      return recoverEarlyBinder(p, binder, start, allowPlus);
    return parseBareTraitObject(p, traitBound(binder, parsePath(p, "type"), p.from(start)), allowPlus);
  }
  if (p.eatKeyword("impl")) {
    if (p.is("lifetime") && isIdent(p.peek())) p.report(errors.lifetimeWithoutPlusInImpl(p.span, p.peek()));
    return { node, kind: "implTrait", bounds: parseBounds(p), span: p.from(start) };
  }
  if (p.checkKeyword("dyn") && (p.token.span.edition >= 2018 || beginsDynBound(p.peek()))) {
    p.bump();
    return { node, kind: "traitObject", bounds: parseBounds(p), hasDyn: true, span: p.from(start) };
  }
  if (checkPath(p)) return parsePathType(p, allowPlus);
  if (checkLifetime(p) && p.peek().kind !== "+") {
    if (p.session.edition >= 2021) return recoverLifetimeAsType(p);
    p.report(errors.lifetimeWithoutPlus(start));
  }
  if (p.is("lifetime") || p.is("?")) {
    return { node, kind: "traitObject", bounds: parseBounds(p, allowPlus), hasDyn: false, span: p.from(start) };
  }
  if (p.is("#") && p.mayRecover) {
    p.report(errors.attributeOnType(skipAttributes(p), "types"));
    return parseTypeKind(p, allowPlus);
  }
  if (!p.takeIf(p.is("..."))) p.fail(expectedHere("type", p.token));
  p.report(errors.nestedVariadic(start));
  return errorType(start);
}

/** Reads `for<'a> dyn Trait` as `dyn for<'a> Trait`, and likewise with `impl`. */
function recoverEarlyBinder(p: Parser, binder: GenericParam[], start: Span, allowPlus: boolean): TyNode {
  const keyword = p.bump();
  p.report(errors.binderBeforeKeyword(keyword, start, p.span));
  const first = traitBound(binder, parsePath(p, "type"), p.from(start));
  const bounds = allowPlus && p.eatPart("+") ? [first, ...parseBounds(p)] : [first];
  const span = p.from(start);
  return keyword.text === "impl"
    ? { node, kind: "implTrait", bounds, span }
    : { node, kind: "traitObject", bounds, hasDyn: true, span };
}

/** Reads `[u8, 4]` and `[u8 4]` as `[u8; 4]`. */
function recoverArrayLength(p: Parser): AnonConst | undefined {
  const { token, previousSpan } = p;
  const isSeparator = p.is(",") || p.is(":") || p.is("*");
  const length = p.mayRecover
    ? p.speculate(() => {
        p.takeIf(isSeparator);
        const expr = p.grammar.expr(p);
        return p.is("]") ? anonConst(expr) : undefined;
      })
    : undefined;
  if (length) p.report(errors.wrongArraySeparator(token, previousSpan.shrinkToHi(), isSeparator));
  return length;
}

/** In Rust 2015 `dyn` is a keyword only before a bound; `dyn::a` and `dyn<T>` are paths. */
function beginsDynBound(token: Token): boolean {
  if (token.kind === "::" || beginsQualifiedPath(token)) return false;
  return beginsPath(token) || ["lifetime", "?", "("].includes(token.kind) || isKeyword(token, "for");
}

function recoverLifetimeAsType(p: Parser): TyNode {
  const lifetime = parseLifetime(p);
  const diagnostic = errors.lifetimeAsType(lifetime.span);
  const mutable = p.takeIf(p.isKeyword("mut"));
  const ty = p.mayRecover && beginsType(p.token) ? p.speculate(parseTypeWithoutPlus) : undefined;
  p.report(ty ? errors.suggestReferenceType(diagnostic, lifetime.span) : diagnostic);
  return ty ? { node, kind: "ref", lifetime, mutable, ty, span: p.from(lifetime.span) } : errorType(lifetime.span);
}

function traitBound(binder: GenericParam[], path: Path, span: Span, isParenthesized = false): GenericBound {
  return {
    node: "bound",
    kind: "trait",
    binder,
    polarity: "positive",
    polaritySpan: undefined,
    path,
    isParenthesized,
    span,
  };
}

function parseBareTraitObject(p: Parser, first: GenericBound, allowPlus: boolean): TyNode {
  const bounds = allowPlus && p.eatPart("+") ? [first, ...parseBounds(p)] : [first];
  return { node, kind: "traitObject", bounds, hasDyn: false, span: p.from(first.span) };
}

function parsePathType(p: Parser, allowPlus: boolean): TyNode {
  const start = p.span;
  const { qself, path } = parseAnyPath(p, "type");
  if (qself === undefined) {
    if (p.eat("!")) return { node, kind: "macroCall", call: parseMacroCall(p, path), span: p.from(start) };
    if (allowPlus && checkPlus(p)) return parseBareTraitObject(p, traitBound([], path, p.from(start)), true);
  }
  return { node, kind: "path", qself, path, span: p.from(start) };
}

function parseTupleOrParens(p: Parser, allowPlus: boolean): TyNode {
  const start = p.span;
  const { elements, hasTrailingComma } = parseDelimited(p, "(", parseType);
  const span = p.from(start);
  if (elements.length !== 1 || hasTrailingComma) return { node, kind: "tuple", elements, span };
  const [ty] = elements;
  if (allowPlus && p.is("+")) {
    if (ty.kind === "path" && !ty.qself) return parseBareTraitObject(p, traitBound([], ty.path, span, true), true);
    if (ty.kind === "traitObject" && !ty.hasDyn && ty.bounds.length === 1) {
      return parseBareTraitObject(p, { ...ty.bounds[0], span }, true);
    }
  }
  return { node, kind: "paren", ty, span };
}

function parseReference(p: Parser): TyNode {
  p.eatPart("&");
  const start = p.previousSpan;
  let lifetime = checkLifetime(p) ? parseLifetime(p) : undefined;
  const mutable = p.eatKeyword("mut");
  if (mutable && !lifetime && p.is("lifetime") && p.peek().kind !== "+") {
    lifetime = parseLifetime(p);
    p.report(errors.lifetimeAfterMut(p.from(start), lifetime.ident.name));
  } else if (p.isKeyword("dyn") && isKeyword(p.peek(), "mut")) {
    p.bump();
    p.bump();
    p.report(errors.mutAfterDyn(p.from(start)));
    const ty: TyNode = { node, kind: "traitObject", bounds: parseBounds(p, false), hasDyn: true, span: p.from(start) };
    return { node, kind: "ref", lifetime, mutable: true, ty, span: ty.span };
  }
  return { node, kind: "ref", lifetime, mutable, ty: parseTypeWithoutPlus(p), span: p.from(start) };
}

function parseFnPointer(p: Parser, binder: GenericParam[], start: Span): TyNode {
  const header = parseFnHeader(p);
  if (p.is("<") && p.mayRecover) {
    const generics = parseGenerics(p);
    p.report(errors.genericFnPointer(generics, start));
    binder.push(...generics.params.filter(({ kind }) => kind === "lifetime"));
  }
  const decl = parseFnDecl(p, "optional", false);
  const span = p.from(start);
  for (const [word, keyword] of [
    ["const", header.constSpan],
    ["async", header.asyncSpan],
  ] as const) {
    if (keyword) p.report(errors.qualifiedFnPointer(keyword, word, keyword.withHi(keyword.hi + 1)));
  }
  return { node, kind: "fnPtr", binder, header, decl, span };
}
