/** Shows, beside an error in a call's arguments, the definition that they were checked against. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree, articleFor, list } from "../../diagnostics/wording.js";
import { sortString } from "../../explain/mismatch/index.js";
import { closureExprOf, fnItemOf, walkBody } from "../../explain/syntax.js";
import { isCallTrait } from "../../explain/traits/failure.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import { select } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Param } from "../../syntax/ast.js";
import { peelRefs } from "../../types/inspect.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { Ty } from "../../types/terms.js";
import type { CallSite, Parameter } from "../call/arguments.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";

export interface BadCall {
  readonly fcx: FnCtxt;
  readonly site: CallSite;
  readonly params: readonly Parameter[];
  readonly args: readonly { readonly expr: Expr; readonly ty: Ty; readonly span: Span }[];
  /** For each parameter, the argument that fits it. */
  readonly matched: readonly (number | undefined)[];
  /** What the messages call the callee. */
  readonly noun: string;
  /** The callee, or the method's name. */
  readonly head: Span;
  /** From there to the closing parenthesis. */
  readonly whole: Span;
}

function writtenParamsOf({ fcx, site }: BadCall): readonly Param[] {
  const { def, call } = site;
  const item = def !== undefined && fcx.tcx.isLocal(def) ? fnItemOf(def) : undefined;
  return (
    item?.sig.decl.params.filter(({ ty }) => ty.kind !== "cVariadic").slice(call.kind === "methodCall" ? 1 : 0) ?? []
  );
}

function nameOf({ pat }: Param): string | undefined {
  return pat.kind === "ident" && pat.ident.name !== "self" ? pat.ident.name : undefined;
}

export function parameterNamesOf({ site: { def, call, isTupled } }: BadCall): readonly (string | undefined)[] {
  const written = (closureExprOf(def)?.decl ?? fnItemOf(def)?.sig.decl)?.params.map((param) =>
    param.pat.kind === "wild" ? "_" : nameOf(param),
  );
  if (written === undefined && isTupled) return [];
  return (written ?? def?.flags.internal?.params ?? [])
    .slice(call.kind === "methodCall" ? 1 : 0)
    .map((name) => (name === "self" ? undefined : name));
}

/** For each parameter whose type is just a type parameter of the function, that type parameter. */
function genericsOfParams(bad: BadCall): (Def | undefined)[] {
  return writtenParamsOf(bad).map(({ ty }) => {
    const def = ty.kind === "path" ? fullDef(bad.fcx.tcx.resolutions.resOf(ty.path)) : undefined;
    return def?.kind === "typeParam" && def.parent === bad.site.def ? def : undefined;
  });
}

function indexesOf(generics: readonly (Def | undefined)[], generic: Def | undefined): number[] {
  return generics.flatMap((each, index) => (each !== undefined && each === generic ? [index] : []));
}

/** Points at the argument that fixed a type parameter which others then failed to have. */
export function labelSharedGenerics(bad: BadCall, diagnostic: Diagnostic): void {
  const { fcx, matched, args, params } = bad;
  const generics = genericsOfParams(bad);
  for (const [index, provided] of matched.entries()) {
    const failed = indexesOf(generics, generics[index]).filter((other) => matched[other] === undefined).length;
    if (provided === undefined || failed === 0) continue;
    const ty = sortString(fcx.tcx, params[index].expected);
    diagnostic.label(
      args[provided].span,
      failed === generics.length - 1
        ? `expected all arguments to be this ${ty} type because they need to match the type of this parameter`
        : `expected some other arguments to be ${articleFor(ty)} ${ty} type to match the type of this parameter`,
    );
  }
}

function labelParams(bad: BadCall, place: MultiSpan): void {
  const { fcx, matched, params } = bad;
  const [written, generics] = [writtenParamsOf(bad), genericsOfParams(bad)];
  if (written.length !== params.length) return;
  const names = (indexes: readonly number[]): string =>
    list(
      indexes.map((index) =>
        nameOf(written[index]) === undefined ? `parameter #${index + 1}` : `\`${nameOf(written[index])}\``,
      ),
    );
  const hasBody = fnItemOf(bad.site.def)?.body !== undefined;
  for (const [index, param] of written.entries()) {
    if (param.pat.kind === "missing") continue;
    const span =
      hasBody && param.selfKind !== "explicit"
        ? param.span
        : (param.pat.kind === "ident" ? param.pat.ident : param.pat).span;
    const isMatched = matched[index] !== undefined;
    const others = indexesOf(generics, generics[index]).filter((other) => (matched[other] !== undefined) !== isMatched);
    const ty = (): string => sortString(fcx.tcx, params[isMatched ? index : others[0]].expected);
    if (others.length === 0) {
      if (!isMatched) place.label(span, "");
    } else if (isMatched)
      place.label(
        span,
        `${names(others)} ${agree(others.length, "needs", "need")} to match the ${ty()} type of this parameter`,
      );
    else place.label(span, `this parameter needs to match the ${ty()} type of ${names(others)}`);
  }
  for (const generic of new Set(generics)) {
    const users = indexesOf(generics, generic);
    const failed = users.filter((index) => matched[index] === undefined).length;
    if (generic === undefined || failed === 0 || failed === users.length) continue;
    place.label(
      generic.span,
      `${names(users)} ${users.length === 2 ? "both" : "all"} reference this parameter \`${generic.name}\``,
    );
  }
}

/** `index` is the one parameter at fault, if there is just one. */
export function noteCalleeDefinition(bad: BadCall, diagnostic: Diagnostic, index: number | undefined): void {
  const { site } = bad;
  const target =
    site.def?.parent !== undefined && isCallTrait(site.def.parent) && site.call.kind === "call"
      ? callableBehind(bad, site.call, site.def.parent)
      : site.def;
  if (target === undefined) return;
  if (!("kind" in target)) {
    diagnostic.note("callable defined here", target);
    return;
  }
  const closure = closureExprOf(target);
  const param = index === undefined ? undefined : closure?.decl.params[index];
  if (param !== undefined && index !== undefined) {
    noteEarlierCall(bad, diagnostic, index);
    diagnostic.note("closure parameter defined here", param.span);
    return;
  }
  const isNamed = ["fn", "assocFn", "ctor"].includes(target.kind);
  const place = new MultiSpan(isNamed ? target.nameSpan : target.span);
  if (isNamed && !site.isTupled) labelParams(bad, place);
  diagnostic.note(`${describeDef(target)} defined here`, place);
}

/** For a call through an `Fn` trait: the closure, impl or bound that makes the callee callable. */
function callableBehind({ fcx, site }: BadCall, call: ExprOf<"call">, trait: Def): Def | Span | undefined {
  const adjusted = fcx.results.adjustedTypeOf(call.callee);
  const ty = adjusted && peelRefs(fcx.resolveVars(adjusted));
  if (ty === undefined) return undefined;
  if (ty.kind === "closure" || ty.kind === "opaque" || ty.kind === "fnDef") return ty.def;
  if (ty.kind === "param") {
    const param = fcx.tcx.genericsOf(fcx.owner).all[ty.index];
    if (param.isSynthetic) return param.def;
    return fcx.tcx
      .clausesOf(fcx.owner)
      .find(({ predicate }) => predicate.kind === "trait" && predicate.args[0] === ty && isCallTrait(predicate.def))
      ?.span;
  }
  const goal = fcx.obligation(fcx.cause(call.span), mkTraitPredicate(trait, [ty, site.inputs[0]]));
  const selection = fcx.infcx.probe(() => select(fcx.infcx, goal));
  return selection.kind === "selected" && selection.source.kind === "impl" ? selection.source.impl : undefined;
}

function noteEarlierCall({ fcx, site, params }: BadCall, diagnostic: Diagnostic, index: number): void {
  const { call } = site;
  const local = call.kind === "call" ? fcx.localNamedBy(call.callee) : undefined;
  const calls: ExprOf<"call">[] = [];
  walkBody(fcx.owner, (node) => {
    if (node.node === "expr" && node.kind === "call" && local !== undefined && fcx.localNamedBy(node.callee) === local)
      calls.push(node);
  });
  const { expected } = params[index];
  const earlier = calls.find(({ span, args }) => {
    const passed = span.lo < call.span.lo && index < args.length ? fcx.typeOf(args[index]) : undefined;
    return passed !== undefined && fcx.canEq(passed, expected);
  });
  if (earlier === undefined) return;
  const [{ span }, shown] = [earlier.args[index], fcx.show(expected)];
  const place = new MultiSpan(span)
    .label(span, `expected because this argument is of type \`${shown}\``)
    .label(earlier.callee.span, "in this closure call");
  diagnostic.note(`expected because the closure was earlier called with an argument of type \`${shown}\``, place);
}

/** The library marks some methods as often confused with another name, as `push_str` is with `push`. */
export function suggestConfusableMethod({ fcx, site: { call }, args }: BadCall, diagnostic: Diagnostic): void {
  const receiver = call.kind === "methodCall" ? fcx.results.adjustedTypeOf(call.receiver) : undefined;
  const ty = receiver && peelRefs(fcx.resolveVars(receiver));
  if (call.kind !== "methodCall" || ty?.kind !== "adt") return;
  const { ident } = call.segment;
  for (const method of fcx.tcx.inherentImplsOf(ty.def).flatMap(({ members }) => members)) {
    if (!method.flags.internal?.rustc_confusables?.includes(ident.name)) continue;
    const { inputs } = fcx.infcx.instantiateWithFresh(
      ident.span,
      fcx.tcx.fnSigOf(method, fcx.infcx.freshArgs(ident.span, method)),
    );
    if (inputs.length !== args.length + 1 || !args.every((arg, index) => mayCoerce(fcx, arg.ty, inputs[index + 1])))
      continue;
    diagnostic.suggest(
      ident.span,
      `you might have meant to use \`${method.name}\``,
      method.name,
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
}
