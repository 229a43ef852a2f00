import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Cause } from "../../solve/cause.js";
import { canEq, ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { boxedTy, hasError, principalOf } from "../../types/inspect.js";
import { aliasOfOpaque } from "../../types/print/aliased.js";
import { headOf } from "../../types/signatures.js";
import type { TermOf, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { tailOf, wrap } from "../syntax.js";
import { explainExpectedProjection, explainFoundProjection, suggestBindingToParam } from "./associated.js";
import type { TyPair } from "./index.js";

const TRAITS_AS_PARAMETERS =
  "for more information, visit https://doc.rust-lang.org/book/ch10-02-traits.html#traits-as-parameters";

function isNamedProjection(ty: Ty): ty is TermOf<"projection"> & { readonly def: { readonly kind: "assocTy" } } {
  return ty.kind === "projection" && !ty.def.flags.isSynthetic;
}

function isAsyncBlock(ty: Ty): boolean {
  return ty.kind === "coroutine" && ty.def.node?.node === "expr" && ty.def.node.kind === "async";
}

export function explainKinds(ecx: ExplainCtxt, diagnostic: Diagnostic, cause: Cause, span: Span, tys: TyPair): void {
  const { expected, found } = tys;
  if (expected.kind === "closure" && found.kind === "closure") {
    diagnostic
      .note("no two closures, even if identical, have the same type")
      .help("consider boxing your closure and/or using it as a trait object");
  } else if (isAsyncBlock(expected) && isAsyncBlock(found)) {
    diagnostic
      .note("no two async blocks, even if identical, have the same type")
      .help("consider pinning your async block and casting it to a trait object");
  } else if (expected.kind === "opaque" && found.kind === "opaque") {
    diagnostic.note("distinct uses of `impl Trait` result in different opaque types");
  } else if (expected.kind === "float" && found.kind === "infer" && found.flavor === "int") {
    if (!/^[-\d_]+$/.test(span.snippet ?? "")) return;
    diagnostic.suggest(span.shrinkToHi(), "use a float literal", ".0", "MachineApplicable", "verbose");
  } else if (expected.kind === "projection" && found.kind === "projection") {
    diagnostic.note("an associated type was expected, but a different one was found");
  } else if (expected.kind === "param" || found.kind === "param") explainParam(ecx, diagnostic, cause, span, tys);
  else if (isNamedProjection(expected)) explainExpectedProjection(ecx, diagnostic, cause, expected, found);
  else if (isNamedProjection(found)) explainFoundProjection(ecx, diagnostic, cause, found, expected);
  else if (expected.kind === "dyn" || found.kind === "dyn") explainDyn(ecx, diagnostic, tys);
  else if (expected.kind === "fnPtr" && found.kind === "fnDef") {
    if (!expected.isUnsafe && ecx.tcx.fnSigOf(found.def).isUnsafe)
      diagnostic.note("unsafe functions cannot be coerced into safe function pointers");
  } else {
    noteUndefinedAlias(ecx, diagnostic, cause, tys);
    suggestBoxingBranches(ecx, diagnostic, cause, tys);
  }
}

function noteUndefinedAlias(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { body }: Cause,
  { expected, found }: TyPair,
): void {
  const opaque = expected.kind === "opaque" ? expected : found;
  if (opaque.kind !== "opaque" || aliasOfOpaque(opaque.def)?.kind !== "tyAlias" || body?.node?.node !== "item") return;
  diagnostic.note(
    `this item must have a \`#[define_opaque(${ecx.print(opaque)})]\` attribute to be able to define hidden types`,
    body.nameSpan,
  );
}

function explainParam(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { body }: Cause,
  span: Span,
  { expected, found }: TyPair,
): void {
  const label = (ty: Ty, text: string): Def | undefined => {
    const param = ty.kind === "param" && body !== undefined ? ecx.tcx.genericsOf(body).all.at(ty.index) : undefined;
    const def = param && (param.def ?? param.owner);
    if (def !== undefined && !span.contains(def.span)) diagnostic.label(def.span, text);
    return def;
  };
  if (expected.kind === "param" && found.kind === "param") {
    label(expected, "expected type parameter");
    label(found, "found type parameter");
    diagnostic
      .note(
        "a type parameter was expected, but a different one was found; you might be missing a type parameter or trait bound",
      )
      .note(TRAITS_AS_PARAMETERS);
    return;
  }
  const [param, other] = expected.kind === "param" ? [expected, found] : [found, expected];
  const def = label(param, `${param === expected ? "expected" : "found"} this type parameter`);
  if (isNamedProjection(other)) {
    if (def === undefined || !suggestBindingToParam(ecx, diagnostic, other, def, param)) {
      diagnostic.note("you might be missing a type parameter or trait bound");
    }
  } else if (other.kind === "dyn" || other.kind === "opaque") {
    diagnostic.help("type parameters must be constrained to match other types").note(TRAITS_AS_PARAMETERS);
  } else if (param === expected && (other.kind === "closure" || other.kind === "coroutine")) {
    diagnostic.help(
      `every closure has a distinct type and so could not always match the caller-chosen type of parameter \`${ecx.print(param)}\``,
    );
  }
}

/** The blanket impls, and those for types with the same outermost constructor. */
function relevantImpls({ tcx }: ExplainCtxt, ty: Ty, trait: Def): readonly Def[] {
  const head = headOf(ty);
  return head === undefined ? tcx.allImplsOf(trait) : [...tcx.blanketImplsOf(trait), ...tcx.implsWithHead(trait, head)];
}

/** By the headers of the trait's impls alone. */
function mayImplement(ecx: ExplainCtxt, ty: Ty, trait: Def): boolean {
  const { tcx, infcx } = ecx;
  return relevantImpls(ecx, ty, trait).some(
    (impl) =>
      !hasError(tcx.typeOf(impl)) &&
      infcx.probe(() => canEq(infcx, ParamEnv.EMPTY, tcx.typeOf(impl, infcx.freshArgs(impl.span, impl)), ty)),
  );
}

function explainDyn(ecx: ExplainCtxt, diagnostic: Diagnostic, { expected, found }: TyPair): void {
  const wanted = expected.kind === "dyn" ? principalOf(expected)?.def : undefined;
  if (
    found.kind === "opaque" &&
    ecx.tcx.itemBoundsOf(found.def).some(({ predicate }) => predicate.kind === "trait" && predicate.def === wanted)
  ) {
    diagnostic.help(
      `you can box the \`${ecx.print(found)}\` to coerce it to \`Box<${ecx.print(expected)}>\`, but you'll have to change the expected type as well`,
    );
    return;
  }
  const trait = wanted ?? (found.kind === "dyn" ? principalOf(found)?.def : undefined);
  const concrete = wanted === undefined ? expected : found;
  if (trait === undefined || !mayImplement(ecx, concrete, trait)) return;
  const boxed = `\`Box<dyn ${trait.name}>\``;
  const advice =
    wanted === undefined
      ? `change the expected type to ${boxed}`
      : `box the found value and coerce it to the trait object ${boxed}, you will have to change the expected type as well`;
  diagnostic.help(`\`${ecx.print(concrete)}\` implements \`${trait.name}\` so you could ${advice}`);
}

/** The branches of an `if` may agree as trait objects. */
function suggestBoxingBranches(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { code }: Cause,
  { expected, found }: TyPair,
): void {
  if (code.kind !== "ifExpression" || code.expr.kind !== "if") return;
  const { body, otherwise } = code.expr;
  const [first, second] = [tailOf(body), otherwise?.kind === "block" ? tailOf(otherwise.block) : undefined];
  if (first === undefined) return;
  const [opaque, other] = found.kind === "opaque" ? [found, expected] : [expected, found];
  if (opaque.kind === "opaque" && second !== undefined) {
    for (const { predicate } of ecx.tcx.itemBoundsOf(opaque.def)) {
      if (
        predicate.kind !== "trait" ||
        predicate.def.flags.langItem === "sized" ||
        relevantImpls(ecx, other, predicate.def).length !== 1
      )
        continue;
      const path = ecx.printDef(predicate.def);
      const message = `\`${ecx.print(other)}\` implements \`${predicate.def.name}\` so you can box both arms and coerce to the trait object \`Box<dyn ${predicate.def.name}>\``;
      const edits = [...wrap(first.span, "Box::new(", `) as Box<dyn ${path}>`), ...wrap(second.span, "Box::new(", ")")];
      diagnostic.suggestEdits(message, edits, "MachineApplicable");
    }
    return;
  }
  const boxed = boxedTy(found);
  const trait = expected.kind === "adt" && boxed?.kind === "dyn" ? principalOf(boxed)?.def : undefined;
  if (trait === undefined || relevantImpls(ecx, expected, trait).length !== 1) return;
  const message = `\`${ecx.print(expected)}\` implements \`${trait.name}\` so you can box it to coerce to the trait object \`${ecx.print(found)}\``;
  diagnostic.suggestEdits(message, wrap(first.span, "Box::new(", ")"), "MachineApplicable");
}
