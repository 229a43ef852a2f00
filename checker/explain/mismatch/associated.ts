/** A mismatch with an associated type that could not be normalized, and the bound that would let it be. */

import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { type Cause, DUMMY_CAUSE } from "../../solve/cause.js";
import { canEq, implsForSelfTy, leafDef, ObligationCtxt, ParamEnv } from "../../solve/index.js";
import type { GenericBound } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { mentions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { withRawPrefix } from "../../types/print/paths.js";
import { parentOf } from "../../types/tcx.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { suggestConstrainingParams } from "../constrain-params.js";
import type { ExplainCtxt } from "../context.js";
import { boundListsOf, traitNamedBy } from "../generics-syntax.js";
import { bodyOwnerOf, endPoint } from "../syntax.js";
import { envOf } from "./compare.js";
import type { TyPair } from "./index.js";

type Projection = TermOf<"projection">;

const ADVANCED_TRAITS = "for more information, visit https://doc.rust-lang.org/book/ch19-03-advanced-traits.html";

/** `Name<'a> = Type`. */
function bindingOf(ecx: ExplainCtxt, { def, args }: Projection, ty: Ty): string {
  const own = args.slice(ecx.tcx.genericsOf(def).parentCount).map((arg) => ecx.print(arg));
  return `${withRawPrefix(def)}${own.length === 0 ? "" : `<${own.join(", ")}>`} = ${ecx.print(ty)}`;
}

function constrainMessage(ecx: ExplainCtxt, projection: Projection, ty: Ty): string {
  return `consider constraining the associated type \`${ecx.print(projection)}\` to \`${ecx.print(ty)}\``;
}

/** `isImplied` says that the bounds lead to the projection's trait, even if none of them names it. */
function suggestInBounds(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  bounds: readonly GenericBound[],
  { projection, ty, isImplied }: { projection: Projection; ty: Ty; isImplied: boolean },
): boolean {
  const traits = bounds.filter((bound) => bound.kind === "trait" && bound.polarity === "positive");
  const naming = traits.filter((bound) => traitNamedBy(ecx.tcx, bound) === projection.def.parent);
  const candidates = naming.length === 0 && isImplied ? traits : naming;
  if (candidates.length !== 1) return false;
  const [{ span }] = candidates;
  const [at, text] = span.snippet?.endsWith(">")
    ? [endPoint(span).shrinkToLo(), `, ${projection.def.name} = ${ecx.print(ty)}`]
    : [span.shrinkToHi(), `<${bindingOf(ecx, projection, ty)}>`];
  diagnostic.suggest(at, constrainMessage(ecx, projection, ty), text, "MaybeIncorrect", "verbose");
  return true;
}

function suggestOnParam(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  body: Def | undefined,
  projection: Projection,
  ty: Ty,
): boolean {
  const selfTy = selfTyOf(projection);
  const param =
    selfTy.kind === "param" && body !== undefined ? ecx.tcx.genericsOf(body).all.at(selfTy.index) : undefined;
  if (body === undefined || param?.def === undefined || body.kind === "closure" || body.flags.isAsync) return false;
  const { def } = param;
  const lists = [...new Set([body, param.owner])].flatMap((owner) => boundListsOf(ecx.tcx, owner, def));
  return lists.some(({ bounds }) => suggestInBounds(ecx, diagnostic, bounds, { projection, ty, isImplied: false }));
}

function suggestOnOpaque(ecx: ExplainCtxt, diagnostic: Diagnostic, projection: Projection, ty: Ty): boolean {
  const selfTy = selfTyOf(projection);
  const node = selfTy.kind === "opaque" && ecx.tcx.isLocal(selfTy.def) ? selfTy.def.node : undefined;
  if (node?.node !== "ty" || node.kind !== "implTrait") return false;
  return suggestInBounds(ecx, diagnostic, node.bounds, { projection, ty, isImplied: true });
}

/** Where the other type is the parameter `param`. */
export function suggestBindingToParam(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  projection: Projection,
  param: Def,
  ty: Ty,
): boolean {
  const owner = param.kind === "typeParam" ? param.parent : undefined;
  if (owner === undefined || !ecx.tcx.isLocal(owner)) return false;
  const bound = boundListsOf(ecx.tcx, owner, param)
    .flatMap(({ bounds }) => bounds)
    .find((each) => traitNamedBy(ecx.tcx, each) === projection.def.parent);
  const path = bound?.kind === "trait" ? bound.path : undefined;
  const args = path && lastSegment(path).args;
  const binding = bindingOf(ecx, projection, ty);
  const constraints = [{ param: ecx.print(selfTyOf(projection)), constraint: args ? `, ${binding}` : `<${binding}>` }];
  return suggestConstrainingParams(
    ecx.tcx,
    diagnostic,
    owner,
    constraints,
    args ? endPoint(args.span).shrinkToLo() : path?.span.shrinkToHi(),
  );
}

export function explainFoundProjection(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { body }: Cause,
  found: Projection,
  expected: Ty,
): void {
  if (suggestOnOpaque(ecx, diagnostic, found, expected) || suggestOnParam(ecx, diagnostic, body, found, expected))
    return;
  diagnostic.help(constrainMessage(ecx, found, expected)).note(ADVANCED_TRAITS);
}

export function explainExpectedProjection(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { body, code }: Cause,
  expected: Projection,
  found: Ty,
): void {
  // No constraint can make a type equal to one that it is a part of.
  if (mentions(found, expected)) return;
  const canCall = body?.kind === "fn" || body?.kind === "assocFn";
  const isComparison = code.kind === "compareImplItem";
  if (!isComparison) {
    const hasMethods = canCall && pointAtMethods(ecx, diagnostic, expected, body.name);
    if (suggestOnParam(ecx, diagnostic, body, expected, found) || hasMethods) return;
  }
  suggestOnOpaque(ecx, diagnostic, expected, found);
  if (pointAtDefinition(ecx, diagnostic, body, found) || isComparison) return;
  const orCall = canCall ? ` or calling a method that returns \`${ecx.print(expected)}\`` : "";
  diagnostic.help(constrainMessage(ecx, expected, found) + orCall).note(ADVANCED_TRAITS);
}

function pointAtMethods(ecx: ExplainCtxt, diagnostic: Diagnostic, projection: Projection, current: string): boolean {
  const methods = parentOf(projection.def).members.filter((member) => {
    if (member.kind !== "assocFn" || member.name === current || member.flags.isDocHidden) return false;
    const { output } = ecx.tcx.fnSigOf(member);
    return output.kind === "projection" && output.def === projection.def;
  });
  if (methods.length === 0) return false;
  const place = new MultiSpan(methods.map(({ span }) => span));
  for (const method of methods) place.label(method.span, `consider calling \`${ecx.printDef(method)}\``);
  const available =
    methods.length === 1 ? "a method is available that returns" : "some methods are available that return";
  diagnostic.help(`${available} \`${ecx.print(projection)}\``, place);
  return true;
}

/** The trait or impl around the body may give the type a value that cannot be relied on there. */
function pointAtDefinition(ecx: ExplainCtxt, diagnostic: Diagnostic, body: Def | undefined, found: Ty): boolean {
  const owner = body?.kind === "closure" ? bodyOwnerOf(body) : body?.parent;
  if (owner?.kind !== "trait" && owner?.kind !== "impl") return false;
  const type = owner.members.find(
    (member) =>
      member.kind === "assocTy" &&
      member.flags.hasValue &&
      canEq(ecx.infcx, ParamEnv.EMPTY, ecx.tcx.typeOf(member), found),
  );
  if (type === undefined) return false;
  const inImpl = type.flags.isDefault
    ? "associated type is `default` and may be overridden"
    : "expected this associated type";
  diagnostic.label(
    type.span,
    owner.kind === "trait" ? "associated type defaults can't be assumed inside the trait defining them" : inImpl,
  );
  return true;
}

/** An impl gives the associated type just the value that was wanted, but the impl was not the one used. */
export function noteShadowedImpl(ecx: ExplainCtxt, diagnostic: Diagnostic, { expected, found }: TyPair): void {
  const [projection, concrete] = expected.kind === "projection" ? [expected, found] : [found, expected];
  if (projection.kind !== "projection" || projection.def.flags.isSynthetic) return;
  const { tcx, infcx } = ecx;
  const [env, { def, args }] = [envOf(ecx), tcx.traitRefOfItem(projection)];
  const definesAsConcrete = (impl: Def): boolean => {
    const ocx = new ObligationCtxt(infcx);
    const implArgs = infcx.freshArgs(impl.span, impl);
    const [header, item] = [tcx.implTraitRefOf(impl, implArgs), leafDef(tcx, impl, projection.def)?.item];
    if (
      header === undefined ||
      !item?.flags.hasValue ||
      (item.parent !== impl && item.parent !== def) ||
      ocx.eq(DUMMY_CAUSE, env, mkTraitPredicate(def, args), header)
    )
      return false;
    for (const { predicate } of tcx.clausesOf(impl, implArgs)) ocx.require(DUMMY_CAUSE, env, predicate);
    if (
      ocx.selectWherePossible().length > 0 ||
      tcx.genericsOf(item).own.length !== projection.args.length - args.length
    )
      return false;
    return canEq(
      infcx,
      env,
      tcx.typeOf(item, [...(item.parent === impl ? implArgs : header.args), ...projection.args.slice(args.length)]),
      concrete,
    );
  };
  if (!implsForSelfTy(tcx, def, selfTyOf(projection)).some((impl) => infcx.probe(() => definesAsConcrete(impl))))
    return;
  diagnostic.note(
    `the associated type \`${ecx.print(projection)}\` is defined as \`${ecx.print(concrete)}\` in the implementation, but the where-bound \`${ecx.print(selfTyOf(projection))}\` shadows this definition\nsee issue #152409 <https://github.com/rust-lang/rust/issues/152409> for more information`,
  );
}
