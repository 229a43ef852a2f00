/**
 * Moves an unmet bound from the path or method name that required it to the argument that fails it.
 *
 * The bound is read as it was declared, to see which generic parameter it is about; then the parameter is looked for in
 * the callee's inputs, a struct's fields, or the generic arguments as written.
 */

import type { Def } from "../../resolve/def.js";
import { type Cause, peelDerives } from "../../solve/cause.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node, PathSegment } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { findSubterm, subterms } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { isTyVar } from "../../types/inspect.js";
import { parentOf } from "../../types/tcx.js";
import type { Predicate, Term } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { ancestorsOf } from "../suggest/common.js";
import { spanBeforeRewriting } from "../syntax.js";
import { narrowThroughImpls } from "./narrow.js";

type Param = Extract<Term, { kind: "param" | "constParam" }>;

export function blameArguments(fcx: FnCtxt, errors: readonly FulfillmentError[]): FulfillmentError[] {
  const causes = errors.map((failure) => blame(fcx, failure));
  return errors.map((failure, index) => {
    const { obligation } = failure;
    const predicate = fcx.resolveVars(obligation.predicate);
    // The same goal may also have come from the well-formedness of an argument. It moves too, to be reported once.
    const isTwin = (other: FulfillmentError, at: number): boolean =>
      causes[at] !== undefined &&
      other.obligation.cause.span.contains(obligation.cause.span) &&
      fcx.resolveVars(other.obligation.predicate) === predicate;
    const cause = causes[index] ?? causes[errors.findLastIndex(isTwin)];
    return cause === undefined ? failure : { ...failure, obligation: { ...obligation, cause } };
  });
}

function isParam(term: Term): term is Param {
  return term.kind === "param" || term.kind === "constParam";
}

function relevantParts(predicate: Predicate): readonly Term[] {
  if (predicate.kind === "trait" || predicate.kind === "projects") return predicate.args;
  return predicate.kind === "constHasType" ? [predicate.value] : [];
}

function blame(fcx: FnCtxt, failure: FulfillmentError): Cause | undefined {
  const { tcx } = fcx;
  const cyclic = selfReferringClosure(fcx, failure);
  if (cyclic !== undefined) return { ...failure.obligation.cause, span: cyclic.span };
  const root = peelDerives(failure.obligation.cause.code);
  if (root.kind !== "whereClause" || root.expr === undefined || root.index === undefined) return undefined;
  const { item, expr: node } = root;
  const declared = tcx.clausesOf(item)[root.index].predicate;
  const { parentCount } = tcx.genericsOf(item);
  const mentioned = relevantParts(declared).flatMap(subterms).filter(isParam);
  const isSelf = (param: Param): boolean => param.name === "Self";
  let own = mentioned.find(({ index }) => index >= parentCount);
  let inherited = mentioned.find((param) => param.index < parentCount && !isSelf(param));
  let self = mentioned.find(isSelf);
  if (failure.code.kind === "ambiguity") {
    [own, inherited, self] = [ambiguousParam(fcx, item, fcx.resolveVars(failure.root.predicate)), undefined, undefined];
  }
  const params = [own, inherited, self].filter((param) => param !== undefined);
  const subject = declared.kind === "trait" && isParam(declared.args[0]) ? [declared.args[0]] : [];
  const site = new Site(fcx, failure, item);

  if (node.node === "expr" && node.kind === "methodCall") {
    if (isOwnClosureMismatch(fcx, failure, node)) return undefined;
    const { segment, receiver, args } = node;
    const written = first(subject, (param) => site.atGenericArg(segment, item, param));
    if (written !== undefined)
      return { ...written, code: { kind: "functionArg", arg: receiver, call: node, parent: written.code } };
    return (
      first(params, (param) => site.atArgument(node, [receiver, ...args], segment.ident.span, param)) ??
      (own && site.atGenericArg(segment, item, own)) ??
      (self && site.at(receiver.span)) ??
      site.current
    );
  }
  if (node.node === "segment") {
    // In `<T as Trait>::Type::item`, the goal is about the type before the last segment.
    const holder = ancestorsOf(fcx, node).at(1);
    const qself = holder !== undefined && "qself" in holder ? holder.qself : undefined;
    const trait =
      holder !== undefined && "qself" in holder ? holder.path.segments[(qself?.position ?? 0) - 1] : undefined;
    const ofTrait =
      trait && inherited && subject[0] === inherited ? site.atGenericArg(trait, parentOf(item), inherited) : undefined;
    return (own && site.atGenericArg(node, item, own)) ?? ofTrait ?? (qself && self && site.at(qself.ty.span));
  }
  if (!("qself" in node) || node.node === "pat" || (node.node === "expr" && fcx.parentOf(node)?.node === "pat"))
    return undefined;
  const inPath = (param: Param): Cause | undefined => site.atPath(node, param);
  if (node.node === "ty") return first([...subject, ...params], inPath);
  if (node.kind === "struct") {
    if (isOwnClosureMismatch(fcx, failure, node)) return undefined;
    return (
      first([...subject, ...params], (param) => site.atField(node, param)) ?? first([...subject, ...params], inPath)
    );
  }
  const call = fcx.parentExprOf(node);
  if (call?.kind !== "call" || call.callee !== node) return first([...subject, ...params], inPath);
  if (isOwnClosureMismatch(fcx, failure, call)) return undefined;
  return (
    first(subject, inPath) ??
    first([...(declared.kind === "trait" ? [declared.args[0]] : []), ...params], (term) =>
      site.atArgument(call, call.args, node.span, term),
    ) ??
    first(params, inPath) ??
    site.current
  );
}

/** The closure that would have to take itself as an argument, if that is the failure. */
function selfReferringClosure(fcx: FnCtxt, { code }: FulfillmentError): Def | undefined {
  if (code.kind !== "select" || code.error.kind !== "signatureMismatch" || code.error.error.kind !== "cyclicTy")
    return undefined;
  const callable = fcx.resolveVars(selfTyOf(code.error.expected));
  return callable.kind === "closure" ? callable.def : undefined;
}

/** A closure of the wrong signature gets a label of its own, so the error stays clear of it. */
function isOwnClosureMismatch(fcx: FnCtxt, { code }: FulfillmentError, call: Expr): boolean {
  if (code.kind !== "select" || code.error.kind !== "signatureMismatch") return false;
  const callable = fcx.resolveVars(selfTyOf(code.error.expected));
  return callable.kind === "closure" && call.span.contains(callable.def.span);
}

function first<T>(params: readonly T[], attempt: (param: T) => Cause | undefined): Cause | undefined {
  for (const param of params) {
    const cause = attempt(param);
    if (cause !== undefined) return cause;
  }
  return undefined;
}

/** The parameter of `item` whose variable the goal is stuck on. */
function ambiguousParam(fcx: FnCtxt, item: Def, goal: Predicate): Param | undefined {
  const { all, identity } = fcx.tcx.genericsOf(item);
  const indexOf = (term: Term): number => {
    const param = term.kind === "infer" && isTyVar(term) ? fcx.infcx.originOf(term).param : undefined;
    return param === undefined ? -1 : all.indexOf(param);
  };
  const variable = findSubterm(goal, (term) => indexOf(term) !== -1);
  const param = variable && identity[indexOf(variable)];
  return param !== undefined && isParam(param) ? param : undefined;
}

class Site {
  /** Set when several arguments share the blame, which then falls on the callee. */
  current: Cause | undefined;

  constructor(
    private readonly fcx: FnCtxt,
    private readonly failure: FulfillmentError,
    private readonly item: Def,
  ) {}

  at(span: Span): Cause {
    const { cause } = this.failure.obligation;
    return { ...cause, span: span.ancestorInSameContext(cause.span) ?? span };
  }

  atArgument(
    call: ExprOf<"call" | "methodCall">,
    args: readonly Expr[],
    calleeSpan: Span,
    param: Term,
  ): Cause | undefined {
    const { fcx, item } = this;
    if (fcx.tcx.typeOf(item).kind !== "fnDef") return undefined;
    const { inputs } = fcx.tcx.fnSigOf(item);
    const matching = inputs.flatMap((input, index) => (mentionsOutsideProjections(input, param) ? [index] : []));
    const arg = matching.length === 1 ? args.at(matching[0]) : undefined;
    if (arg === undefined) {
      if (matching.length > 0) this.current = { ...this.failure.obligation.cause, span: calleeSpan };
      return undefined;
    }
    const { code, span, body } = this.at(spanBeforeRewriting(arg));
    const narrowed = spanBeforeRewriting(narrowThroughImpls(fcx, code, arg)).ancestorInSameContext(span) ?? span;
    return { span: narrowed, body, code: { kind: "functionArg", arg, call, parent: code } };
  }

  atField(literal: ExprOf<"struct">, param: Param): Cause | undefined {
    const { tcx, results } = this.fcx;
    const { res, unresolved } = tcx.resolutions.resOf(literal.path);
    // rustc does not look for the fields behind an alias or `Self`.
    if (unresolved === 0 && (res.kind !== "def" || res.def.kind === "tyAlias")) return undefined;
    const all = results.resolvedDefs.get(literal)?.members ?? [];
    const fields = all.filter((field) => mentionsOutsideProjections(tcx.typeOf(field), param));
    const written = fields.length === 1 ? literal.fields.find(({ ident }) => ident.name === fields[0].name) : undefined;
    return written && this.at(written.expr.span);
  }

  /** `owner` is what the segment names. */
  atGenericArg({ args }: PathSegment, owner: Def, param: Param): Cause | undefined {
    if (args?.kind !== "angle") return undefined;
    const generics = this.fcx.tcx.genericsOf(owner);
    const skipsLifetimes = args.args[0]?.node !== "lifetime";
    const own = generics.own.filter(({ name, sort }) => name !== "Self" && !(skipsLifetimes && sort === "region"));
    const arg = args.args[own.findIndex(({ index }) => generics.identity[index] === param)];
    return arg && this.at(arg.span);
  }

  atPath({ qself, path }: Extract<Node, { qself: unknown }>, param: Param): Cause | undefined {
    const { resolutions } = this.fcx.tcx;
    const { segments } = path;
    const isFirst = param.kind === "param" && param.index === 0;
    if (resolutions.resOf(path).unresolved > 0) {
      const written = this.atGenericArg(lastSegment(path), this.item, param);
      if (written !== undefined || !isFirst || param.name !== "Self") return written;
      if (qself !== undefined && segments.length === 1) return this.at(qself.ty.span);
      return this.at(
        (qself === undefined ? path.span : path.span.withLo(qself.ty.span.lo - 1)).withHi(
          segments[segments.length - 2].span.hi,
        ),
      );
    }
    for (const segment of segments.toReversed()) {
      const res = segment === lastSegment(path) ? resolutions.resOf(path).res : resolutions.resOfSegment(segment);
      if (res?.kind !== "def" || res.def.kind === "mod") continue;
      const written = this.atGenericArg(segment, res.def, param);
      if (written !== undefined) return written;
    }
    return qself !== undefined && isFirst ? this.at(qself.ty.span) : undefined;
  }
}

/** `T::Item` says nothing about which argument `T` is. */
function mentionsOutsideProjections(term: Term, param: Term): boolean {
  return (
    term === param || (term.kind !== "projection" && term.parts.some((part) => mentionsOutsideProjections(part, param)))
  );
}
