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
import { findSubterm, mentions, subterms } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { isTyVar } from "../../types/inspect.js";
import type { Predicate, Term } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { narrowThroughImpls } from "./narrow.js";

type Param = Extract<Term, { kind: "param" | "constParam" }>;

export function blameArguments(fcx: FnCtxt, errors: readonly FulfillmentError[]): FulfillmentError[] {
  const causes = errors.map((failure) => blame(fcx, failure));
  return errors.map((failure, index) => {
    const { obligation } = failure;
    const predicate = fcx.resolveVars(obligation.predicate);
    // The same goal may also have come from the well-formedness of an argument. It moves too, to be reported once.
    const twin = errors.findIndex(
      (other, at) =>
        causes[at] !== undefined &&
        obligation.cause.span.contains(other.obligation.cause.span) &&
        fcx.resolveVars(other.obligation.predicate) === predicate,
    );
    const cause = causes[index] ?? causes[twin];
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
  const root = peelDerives(failure.obligation.cause.code);
  if (root.kind !== "whereClause" || root.expr === undefined || root.index === undefined) return undefined;
  const { item, expr: node } = root;
  const declared = tcx.clausesOf(item)[root.index].predicate;
  const { parentCount, all } = tcx.genericsOf(item);
  const mentioned = relevantParts(declared).flatMap(subterms).filter(isParam);
  const isSelf = (param: Param): boolean => param.name === "Self";
  let own = mentioned.find(({ index }) => index >= parentCount);
  let inherited = mentioned.find((param) => param.index < parentCount && !isSelf(param));
  let self = mentioned.find(isSelf);
  if (failure.code.kind === "ambiguity") {
    const unknown = ambiguousParam(fcx, item, fcx.resolveVars(failure.root.predicate));
    [own, inherited, self] = [unknown, undefined, undefined];
  }
  const params = [own, inherited, self].filter((param) => param !== undefined);
  const site = new Site(fcx, failure, item, all);
  const subject =
    declared.kind === "trait" && isParam(declared.args[0]) && failure.code.kind !== "ambiguity"
      ? declared.args[0]
      : undefined;

  if (node.node === "expr" && node.kind === "methodCall") {
    const found =
      (subject && site.atGenericArg(node.segment, subject)) ??
      first(params, (param) => site.atArgument(node, [node.receiver, ...node.args], node.segment.ident.span, param)) ??
      (own && site.atGenericArg(node.segment, own));
    return found ?? site.current;
  }
  if (!("path" in node) || node.node === "ty" || node.node === "bound") return undefined;
  const inPath = (param: Param): Cause | undefined => site.atPath(node, param);
  if (node.node === "expr" && node.kind === "struct")
    return first(params, (param) => site.atField(node, param)) ?? first(params, inPath);
  const call = node.node === "expr" ? fcx.parentExprOf(node) : undefined;
  if (call?.kind !== "call" || call.callee !== node) return (subject && inPath(subject)) ?? first(params, inPath);
  return (
    (subject && inPath(subject)) ??
    first(params, (param) => site.atArgument(call, call.args, node.span, param)) ??
    first(params, inPath) ??
    site.current
  );
}

function first(params: readonly Param[], attempt: (param: Param) => Cause | undefined): Cause | undefined {
  for (const param of params) {
    const cause = attempt(param);
    if (cause !== undefined) return cause;
  }
  return undefined;
}

/** The parameter of `item` whose variable the goal is stuck on. */
function ambiguousParam(fcx: FnCtxt, item: Def, goal: Predicate): Param | undefined {
  const { all, identity } = fcx.tcx.genericsOf(item);
  const indexOf = (term: Term): number =>
    term.kind === "infer" && isTyVar(term) ? all.findIndex((param) => param === fcx.infcx.originOf(term).param) : -1;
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
    private readonly params: readonly GenericParamDef[],
  ) {}

  private at(span: Span): Cause {
    const { cause } = this.failure.obligation;
    return { ...cause, span: span.ancestorInSameContext(cause.span) ?? span };
  }

  atArgument(
    call: ExprOf<"call" | "methodCall">,
    args: readonly Expr[],
    calleeSpan: Span,
    param: Param,
  ): Cause | undefined {
    const { fcx, item } = this;
    if (
      item.kind !== "fn" &&
      item.kind !== "assocFn" &&
      !(item.kind === "ctor" && item.parent?.flags.shape === "tuple")
    )
      return undefined;
    const { inputs } = fcx.tcx.fnSigOf(item);
    const matching = inputs.flatMap((input, index) => (mentionsOutsideProjections(input, param) ? [index] : []));
    if (matching.length === 0) return undefined;
    if (matching.length > 1 || inputs.length !== args.length) {
      this.current = this.at(calleeSpan);
      return undefined;
    }
    const arg = args[matching[0]];
    const { code } = this.failure.obligation.cause;
    const narrowed = narrowThroughImpls(fcx, code, arg);
    return { ...this.at(narrowed.span), code: { kind: "functionArg", arg, call, parent: code } };
  }

  atField(literal: ExprOf<"struct">, param: Param): Cause | undefined {
    const { fcx } = this;
    const fields =
      fcx.results.resolvedDefs.get(literal)?.members.filter((field) => mentions(fcx.tcx.typeOf(field), param)) ?? [];
    const written = fields.length === 1 ? literal.fields.find(({ ident }) => ident.name === fields[0].name) : undefined;
    return written && this.at(narrowThroughImpls(fcx, this.failure.obligation.cause.code, written.expr).span);
  }

  atGenericArg(segment: PathSegment, param: Param): Cause | undefined {
    const { owner } = this.params[param.index];
    const own = this.params.filter(
      (each) => each.owner === owner && each.sort !== "region" && each.name !== "Self" && !each.isSynthetic,
    );
    const written = segment.args?.kind === "angle" ? segment.args.args.filter(({ node }) => node !== "lifetime") : [];
    const arg = written[own.indexOf(this.params[param.index])];
    return arg && this.at(arg.span);
  }

  atPath({ qself, path }: Extract<Node, { qself: unknown }>, param: Param): Cause | undefined {
    const { owner, name } = this.params[param.index];
    const { segments } = path;
    const isRelative = this.fcx.tcx.resolutions.resOf(path).unresolved > 0;
    if (name === "Self") {
      if (qself !== undefined && (!isRelative || segments.length === 1)) return this.at(qself.ty.span);
      return isRelative ? this.at(path.span.withHi(segments[segments.length - 2].span.hi)) : undefined;
    }
    if (owner === this.item || owner.kind === "struct" || owner.kind === "union")
      return this.atGenericArg(lastSegment(path), param);
    const before = segments.at(-2);
    if (owner.kind === "impl") return undefined;
    return (
      (owner.kind === "enum" ? this.atGenericArg(lastSegment(path), param) : undefined) ??
      (before && !isRelative ? this.atGenericArg(before, param) : undefined)
    );
  }
}

/** `T::Item` says nothing about which argument `T` is. */
function mentionsOutsideProjections(term: Term, param: Param): boolean {
  return (
    term === param || (term.kind !== "projection" && term.parts.some((part) => mentionsOutsideProjections(part, param)))
  );
}
