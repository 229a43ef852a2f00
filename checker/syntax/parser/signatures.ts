/** The qualifiers and parameters of functions and function pointers. */

import type { Span } from "../../source/span.js";
import type { Abi, Attribute, FnDecl, FnHeader, Param, Pat, Safety, TyNode } from "../ast.js";
import { bindingPattern, errorType } from "../build.js";
import * as errors from "../errors/items.js";
import { expectedOneOf } from "../errors/tokens.js";
import { attributeOnType, wrongReturnArrow } from "../errors/types.js";
import { fragmentExpr, isFragment, isIdent, isKeyword, isPlainIdent, isReserved, wordSet } from "../token-classes.js";
import { parseOuterAttributes, parseVisibility } from "./attributes.js";
import { parseSignedLiteral } from "./literals.js";
import { type Parser, SyntaxFailure } from "./parser.js";
import { parseLifetime, skipAttributes } from "./paths.js";
import { parsePatternBeforeType, parseSinglePattern } from "./patterns.js";
import { parseList, skipListElement } from "./sequences.js";

/** `pub` is first, as a type cannot have it. */
const QUALIFIERS = ["pub", "gen", "const", "async", "unsafe", "safe", "extern"];
const AFTER_QUALIFIER = wordSet("pub gen const async unsafe safe extern");

/** Whether a function, or with `isType` a function pointer, begins here. */
export function checkFnStart(p: Parser, isType: boolean): boolean {
  if (p.checkKeyword("fn")) return true;
  let at = isType ? 1 : 0;
  while (at < QUALIFIERS.length && !p.checkKeyword(QUALIFIERS[at])) at++;
  if (at === QUALIFIERS.length) return false;
  const next = p.peek();
  if (isKeyword(next, "fn")) return true;
  if (next.kind === "ident" && AFTER_QUALIFIER.has(next.text) && isReserved(next)) return !atUnsafeExternBlock(p);
  return (
    QUALIFIERS[at] === "extern" &&
    (next.kind === "literal" || next.kind === "fragment") &&
    [2, 3].some((offset) => isKeyword(p.peek(offset), "fn")) &&
    p.peek(2).kind === "ident"
  );
}

export function atUnsafeExternBlock(p: Parser): boolean {
  if (!p.isKeyword("unsafe") || !isKeyword(p.peek(), "extern")) return false;
  return p.peek(p.peek(2).kind === "literal" || p.peek(2).kind === "fragment" ? 3 : 2).kind === "{";
}

export function parseSafety(p: Parser): Safety {
  if (p.eatKeyword("unsafe")) return { kind: "unsafe", span: p.previous.span };
  return p.eatKeyword("safe") ? { kind: "safe", span: p.previous.span } : undefined;
}

/** What follows `extern`. */
export function parseAbi(p: Parser): Abi {
  const start = p.previousSpan;
  const name = p.is("literal") || fragmentExpr(p.token) ? parseSignedLiteral(p) : undefined;
  if (name?.kind === "literal" && name.literal.kind === "str") {
    return { name: name.literal.value, nameSpan: name.span, span: p.from(start) };
  }
  if (name) p.report(errors.abiNotString(name.span));
  return { name: "C", nameSpan: undefined, span: start };
}

/** The qualifiers, through `fn`. */
export function parseFnHeader(p: Parser): FnHeader {
  if (p.takeIf(p.isKeyword("fn")))
    return { constSpan: undefined, asyncSpan: undefined, safety: undefined, abi: undefined };
  const start = p.span;
  const constSpan = p.eatKeywordSpan("const");
  const asyncSpan = p.eatKeywordSpan("async");
  if (asyncSpan?.edition === 2015) p.report(errors.asyncFnIn2015(asyncSpan));
  const safety = parseSafety(p);
  const abi = p.eatKeyword("extern") ? parseAbi(p) : undefined;
  const header = { constSpan, asyncSpan, safety, abi };
  if (!p.eatKeyword("fn")) recoverMisplacedQualifier(p, header, start);
  return header;
}

function recoverMisplacedQualifier(p: Parser, header: FnHeader, start: Span): void {
  const diagnostic = expectedOneOf(p);
  const { text, span } = p.token;
  const before = p.from(start);
  const earlier = new Map([
    ["const", header.constSpan],
    ["async", header.asyncSpan],
    ["unsafe", header.safety?.span],
  ]);
  const earlierVisibility = isKeyword(p.previous, "pub") ? p.previousSpan : undefined;
  if (p.isKeyword("pub")) errors.suggestVisibilityFirst(diagnostic, before, parseVisibility(p).span, earlierVisibility);
  if (!earlier.has(text)) p.fail(diagnostic);
  errors.suggestQualifierOrder(diagnostic, span, before, earlier.get(text));
  if (!isKeyword(p.peek(), "fn")) p.fail(diagnostic);
  p.report(diagnostic);
  if (text === "const") header.constSpan ??= span;
  else if (text === "async") header.asyncSpan ??= span;
  else header.safety ??= { kind: "unsafe", span };
  p.bump();
  p.bump();
}

/** Whether parameters must have names: they need not in pointers, nor in the trait methods of Rust 2015. */
export type Naming = "required" | "implMethod" | "traitMethod" | "optional";

export function parseFnDecl(p: Parser, naming: Naming, allowPlus: boolean): FnDecl {
  let params: Param[] = [];
  if (!p.is("(")) p.report(errors.missingParameters(p.previousSpan.shrinkToHi()));
  else {
    let index = 0;
    params = parseList(p, "(", () => parseParamOrRecover(p, naming, index++ === 0));
  }
  const end = p.previousSpan;
  const isMisspelt = naming !== "optional" && (p.is(":") || p.is("=>"));
  if (isMisspelt) p.report(wrongReturnArrow(p.bump().span, end));
  const output = isMisspelt ? p.grammar.type(p) : p.grammar.returnType(p, allowPlus);
  return { params, output, outputSpan: output?.span ?? end.shrinkToHi() };
}

function parseParamOrRecover(p: Parser, naming: Naming, isFirst: boolean): Param {
  const { position } = p;
  const result = p.attempt(() => parseParam(p, naming, isFirst));
  if (!(result instanceof SyntaxFailure)) return result;
  p.report(result.diagnostic);
  const start = p.previousSpan;
  skipListElement(p, position);
  return unnamedParam([], errorType(p.from(start)), "wild");
}

function unnamedParam(attrs: Attribute[], ty: TyNode, kind: "missing" | "wild"): Param {
  return { node: "param", attrs, pat: { node: "pat", kind, span: ty.span }, ty, selfKind: undefined, span: ty.span };
}

function atNamedParam(p: Parser): boolean {
  if (isFragment(p.token, "pat", "pat_param")) return p.peek().kind === ":";
  const offset = p.is("&") || p.is("&&") || p.isKeyword("mut") ? 1 : 0;
  return isIdent(p.peek(offset)) && p.peek(offset + 1).kind === ":";
}

function parseParamType(p: Parser): TyNode {
  if (p.is("#")) p.report(attributeOnType(skipAttributes(p), "a function parameter's type"));
  return p.takeIf(p.is("...")) ? { node: "ty", kind: "cVariadic", span: p.previousSpan } : p.grammar.type(p);
}

function parseParam(p: Parser, naming: Naming, isFirst: boolean): Param {
  const attrs = parseOuterAttributes(p);
  const start = p.span;
  const self = parseSelfParam(p, attrs);
  if (self !== undefined) {
    if (isFirst) return self;
    p.report(errors.selfNotFirst(self.pat.span));
    return { ...unnamedParam(attrs, errorType(self.span), "wild"), pat: self.pat };
  }
  const needsName =
    !p.is("...") &&
    (naming === "required" || naming === "implMethod" || (naming === "traitMethod" && start.edition >= 2018));
  if (!needsName && !atNamedParam(p)) {
    const ty = p.speculate(() => {
      const parsed = parseParamType(p);
      return p.is(",") || p.is(")") ? parsed : undefined;
    });
    if (ty !== undefined) return unnamedParam(attrs, ty, "missing");
    // A type that fails within its arguments was meant as a type.
    if (p.peek().kind === "<") return unnamedParam(attrs, parseParamType(p), "missing");
    const { span } = parseSinglePattern(p, "argument name");
    p.expect(":");
    const param = unnamedParam(attrs, p.grammar.type(p), "wild");
    p.report(errors.patternInBodilessMethod(span));
    return { ...param, pat: { node: "pat", kind: "wild", span }, span: p.from(start) };
  }
  return parseNamedParam(p, attrs, naming, isFirst);
}

function parseNamedParam(p: Parser, attrs: Attribute[], naming: Naming, isFirst: boolean): Param {
  const start = p.span;
  const pat = parsePatternBeforeType(p, "parameter");
  if (p.eat(":")) {
    const param: Param = { node: "param", attrs, pat, ty: parseParamType(p), selfKind: undefined, span: p.from(start) };
    if (p.is("=") && p.mayRecover) p.report(errors.parameterDefault(p.bump().span.to(p.grammar.expr(p).span)));
    return param;
  }
  const diagnostic = expectedOneOf(p);

  if (isPlainIdent(p.token) && (p.peek().kind === "," || p.peek().kind === ")")) {
    errors.suggestNameBeforeType(diagnostic, pat.span.to(p.span));
    const ident = p.anyIdent();
    p.report(diagnostic);
    return { ...unnamedParam(attrs, errorType(ident.span), "wild"), pat: bindingPattern(ident) };
  }
  if (!p.is(",") && !p.is(")") && !p.is("<")) p.fail(diagnostic);
  if (!resemblesType(pat)) p.fail(diagnostic);
  if (naming === "traitMethod") errors.noteAnonymousParameters(diagnostic);
  errors.suggestParameterForms(
    diagnostic,
    pat,
    isFirst && (naming === "traitMethod" || naming === "implMethod"),
    p.is("<"),
  );
  if (pat.kind !== "ident" || p.is("<")) p.fail(diagnostic);
  p.report(diagnostic);
  return { ...unnamedParam(attrs, errorType(pat.span), "wild"), pat };
}

function resemblesType(pat: Pat): boolean {
  if (pat.kind === "ref") return resemblesType(pat.pat);
  if (pat.kind === "tuple" || pat.kind === "slice")
    return (pat.kind === "tuple" || pat.elements.length === 1) && pat.elements.every(resemblesType);
  return pat.kind === "ident" || pat.kind === "wild" || pat.kind === "path" || pat.kind === "macroCall";
}

function atSelf(p: Parser, offset: number): boolean {
  return isKeyword(p.peek(offset), "self") && p.peek(offset + 1).kind !== "::";
}

function parseSelfParam(p: Parser, attrs: Attribute[]): Param | undefined {
  const start = p.span;
  const pointer = p.is("*") ? [1, 2].find((offset) => atSelf(p, offset)) : undefined;
  if (pointer !== undefined) {
    p.report(errors.selfByRawPointer(p.peek(pointer).span));
    for (let skipped = 0; skipped < pointer; skipped++) p.bump();
  }
  const isRef = p.is("&");
  let offset = isRef ? (p.peek().kind === "lifetime" ? 2 : 1) : 0;
  if (isKeyword(p.peek(offset), "mut")) offset++;
  if (!atSelf(p, offset)) return undefined;
  p.takeIf(isRef);
  const lifetime = p.is("lifetime") ? parseLifetime(p) : undefined;
  const mutable = p.takeIf(p.isKeyword("mut"));
  const ident = p.anyIdent();
  const written = p.from(start);
  const pat = bindingPattern(ident, written, mutable && !isRef);
  const implicit: TyNode = { node: "ty", kind: "implicitSelf", span: ident.span };
  if (isRef) {
    if (p.takeIf(p.is(":") && p.mayRecover))
      p.report(errors.typeOnShorthandSelf(p.grammar.type(p).span, start.until(ident.span)));
    const ty: TyNode = { node: "ty", kind: "ref", lifetime, mutable, ty: implicit, span: written };
    return { node: "param", attrs, pat, ty, selfKind: "ref", span: written };
  }
  if (!p.eat(":")) return { node: "param", attrs, pat, ty: implicit, selfKind: "value", span: written };
  return { node: "param", attrs, pat, ty: p.grammar.type(p), selfKind: "explicit", span: p.from(start) };
}
