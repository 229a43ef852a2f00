/** E0109 and E0229: generic arguments and constraints on what takes none. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { list, plural } from "../../diagnostics/wording.js";
import { paramInsertion } from "../../explain/generics-syntax.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Constraint, PathSegment } from "../../syntax/ast.js";
import { printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Qualifier } from "../associated.js";
import type { Lowerer } from "../lowerer.js";
import type { ArgHolder } from "../syntax-of.js";
import { itemOf, sortOfArg, type WrittenArgs, writtenArgs } from "../syntax-of.js";
import { enclosingItem } from "./surroundings.js";

/** What the segments name, where there is more to say of that. */
export type NoGenericsReason =
  | { readonly kind: "primitive"; readonly name: string }
  | { readonly kind: "selfParam" | "local" }
  | { readonly kind: "selfAlias"; readonly owner: Def }
  | { readonly kind: "param"; readonly def: Def }
  /** `segments` is the whole path. */
  | { readonly kind: "variant"; readonly segments?: readonly PathSegment[] }
  | { readonly kind: "relativeVariant"; readonly qualifier: Qualifier; readonly variant: Def };

const ARG_NAMES = { region: "lifetime", ty: "type", const: "const", infer: "generic" };

function describeSegment(tcx: Tcx, segment: PathSegment, reason: NoGenericsReason | undefined): string {
  const res = tcx.resolutions.resOfSegment(segment);
  if (res?.kind === "def") return `${describeDef(res.def)} \`${res.def.name}\``;
  switch (res?.kind ?? reason?.kind) {
    case "primitive":
      return `builtin type \`${segment.ident.name}\``;
    case "selfParam":
    case "selfAlias":
      return "self type";
    case "selfCtor":
      return "self constructor";
    case "local":
      return "local variable";
    default:
      return reason?.kind === "param" ? `${describeDef(reason.def)} \`${reason.def.name}\`` : "this type";
  }
}

/** From the end of the name to the closing bracket, so with the `::` of a turbofish. */
function argsSpanOf({ args, ident }: PathSegment): Span | undefined {
  return args?.span.withLo(ident.span.hi);
}

export function prohibitGenerics(lx: Lowerer, segments: readonly PathSegment[], reason?: NoGenericsReason): boolean {
  if (segments.length === 1 ? segments[0].args === undefined : segments.every(({ args }) => args === undefined))
    return false;
  const { tcx } = lx;
  const written = segments.map((segment) => writtenArgs(tcx, segment, undefined));
  const args = written.flatMap((each) => each.args);
  if (args.length === 0) {
    const constraint = written.flatMap(({ constraints }) => constraints).at(0);
    if (constraint !== undefined) reportProhibitedConstraint(lx, constraint);
    return constraint !== undefined;
  }
  const offenders = segments.filter((_, index) => written[index].args.length > 0);
  const kinds = [...new Set(args.map((arg) => ARG_NAMES[sortOfArg(tcx, arg)]))];
  const names = offenders.map((segment) => describeSegment(tcx, segment, reason));
  const spans = args.map(({ span }) => span);
  const diagnostic = error(spans, `${list(kinds)} arguments are not allowed on ${list(names)}`, "E0109");
  diagnostic.label(spans[spans.length - 1], `${list(kinds)} argument${plural(kinds.length)} not allowed`);
  for (const [index, { ident }] of offenders.entries()) diagnostic.label(ident.span, `not allowed on ${names[index]}`);
  if (reason !== undefined) explainReason(tcx, diagnostic, offenders[offenders.length - 1], reason);
  lx.report(diagnostic);
  return true;
}

function explainReason(tcx: Tcx, diagnostic: Diagnostic, segment: PathSegment, reason: NoGenericsReason): void {
  const remove = (message: string, span = argsSpanOf(segment)): unknown =>
    span && diagnostic.suggest(span, message, "", "MaybeIncorrect", "verbose");
  switch (reason.kind) {
    case "primitive":
      remove(`primitive type \`${reason.name}\` doesn't have generic parameters`);
      break;
    case "selfParam":
      remove("the `Self` type doesn't accept type parameters");
      break;
    case "param":
      diagnostic.note(`${describeDef(reason.def)} \`${reason.def.name}\` defined here`, reason.def.nameSpan);
      break;
    case "variant": {
      const parent = tcx.resolutions.parentOf(segment);
      const onBoth = (reason.segments ?? (parent?.node === "path" ? parent.segments : [])).slice(-2);
      if (onBoth.length < 2 || onBoth.some(({ args }) => args === undefined)) break;
      diagnostic.note(
        "generic arguments are not allowed on both an enum and its variant's path segments simultaneously; they are only valid in one place or the other",
      );
      remove("remove the generics arguments from one of the path segments", argsSpanOf(onBoth[1]));
      break;
    }
    case "selfAlias":
      explainSelfAlias(tcx, diagnostic, segment, reason.owner);
      break;
    case "relativeVariant":
      explainRelativeVariant(tcx, diagnostic, segment, reason.qualifier, reason.variant);
      break;
    default:
      break;
  }
}

function explainSelfAlias(tcx: Tcx, diagnostic: Diagnostic, segment: PathSegment, owner: Def): void {
  const ty = tcx.typeOf(owner);
  if (ty.kind !== "adt") return;
  const name = printDefPath(tcx, ty.def);
  const isGeneric = tcx.genericsOf(ty.def).all.length > 0;
  const message = `\`Self\` is of type \`${printTerm(tcx, ty)}\``;
  const place = new MultiSpan(ty.def.nameSpan)
    .label(owner.span, `\`Self\` is on type \`${name}\` in this \`impl\``)
    .label(
      ty.def.nameSpan,
      `\`Self\` corresponds to this type${isGeneric ? "" : ", which doesn't have generic parameters"}`,
    );
  diagnostic.note(message, place);
  const refusal = "the `Self` type doesn't accept type parameters";
  if (isGeneric) {
    const advice = `${refusal}, use the concrete type's name \`${name}\` instead if you want to specify its type parameters`;
    diagnostic.suggest(segment.ident.span, advice, name, "MaybeIncorrect", "verbose");
  } else diagnostic.suggest(argsSpanOf(segment) ?? segment.span, refusal, "", "MachineApplicable", "verbose");
}

/** `Alias::Variant::<T> { .. }`, where the arguments belong on the enum. */
function explainRelativeVariant(
  tcx: Tcx,
  diagnostic: Diagnostic,
  segment: PathSegment,
  qualifier: Qualifier,
  variant: Def,
): void {
  diagnostic.note("enum variants can't have type parameters");
  const [enumDef, argsSpan] = [variant.parent, argsSpanOf(segment)];
  const previous = qualifier.written.path.segments.at(-2);
  if (enumDef === undefined || argsSpan === undefined) return;
  const message = `you might have meant to specify type parameters on enum \`${enumDef.name}\``;
  if (tcx.genericsOf(enumDef).all.length === 0) {
    const advice = `${enumDef.name} doesn't have generic parameters`;
    diagnostic.suggest(argsSpan, advice, "", "MachineApplicable", "verbose");
  } else if (previous === undefined || qualifier.res === undefined) diagnostic.note(message);
  else {
    const isSelf = qualifier.res.kind === "selfAlias";
    const onEnum = isSelf ? previous.span : (argsSpanOf(previous) ?? previous.ident.span.shrinkToHi());
    const edits = [
      { span: onEnum, text: `${isSelf ? enumDef.name : ""}${argsSpan.snippet}` },
      { span: argsSpan, text: "" },
    ];
    diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
  }
}

/** A bound on an `Fn` trait, with parentheses or without. */
export function spellFnBound(segment: ArgHolder, { args, constraints }: WrittenArgs, asSugar: boolean): string {
  const [inputs] = args;
  const elements = inputs?.node === "ty" && inputs.kind === "tuple" ? inputs.elements : args.slice(0, 1);
  const params = elements.map(({ span }) => span.snippet).join(", ");
  const output = constraints.find(({ ident }) => ident.name === "Output");
  const isWritten = output?.kind === "equality" && output.term.span !== segment.args?.span;
  const result = isWritten ? output.term.span.snippet : "()";
  const tuple = `(${params}${elements.length === 1 ? "," : ""})`;
  return asSugar
    ? `${segment.ident.name}(${params}) -> ${result}`
    : `${segment.ident.name}<${tuple}, Output=${result}>`;
}

/** E0229. */
export function reportProhibitedConstraint(
  lx: Lowerer,
  constraint: Constraint,
  site?: { readonly def: Def; readonly segment: ArgHolder; readonly span: Span },
): void {
  const { span } = constraint;
  const diagnostic = error(span, "associated item constraints are not allowed here", "E0229");
  diagnostic.label(span, "associated item constraint not allowed here");
  if (site !== undefined) {
    const written = writtenArgs(lx.tcx, site.segment, site.def);
    if (written.isSugar) {
      diagnostic.help(
        `parenthesized trait syntax expands to \`${spellFnBound(site.segment, written, false)}\``,
        site.span,
      );
    } else suggestWithoutConstraint(lx, diagnostic, constraint, site.def, written);
  }
  lx.report(diagnostic);
}

function suggestWithoutConstraint(
  lx: Lowerer,
  diagnostic: Diagnostic,
  constraint: Constraint,
  def: Def,
  written: WrittenArgs,
): void {
  const { span, ident } = constraint;
  const param = lx.tcx.genericsOf(def).own.find(({ name }) => name === ident.name);
  if (constraint.kind === "equality" && param?.sort === (constraint.term.node === "ty" ? "ty" : "const")) {
    const text = constraint.term.span.snippet ?? "";
    diagnostic.suggest(
      span,
      `to use \`${text}\` as a generic argument specify it directly`,
      text,
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
  if (constraint.kind === "bound" && param !== undefined) {
    const impl = enclosingItem(lx.tcx, constraint);
    if (impl?.kind !== "impl" || impl !== itemOf(lx.host.owner) || def.kind !== "trait") return;

    const declaration = paramInsertion(impl.generics, span.snippet ?? "");
    const message = "declare the type parameter right after the `impl` keyword";
    diagnostic.suggestEdits(message, [declaration, { span, text: ident.name }], "MaybeIncorrect");
    return;
  }
  const [before, after] = [written.args.at(-1), written.constraints.at(1)];
  const removal = before ? span.withLo(before.span.hi) : after ? span.withHi(after.span.lo) : (written.span ?? span);
  const message = `consider removing this associated item ${constraint.kind === "equality" ? "binding" : "constraint"}`;
  diagnostic.suggest(removal, message, "", "MaybeIncorrect", "verbose");
}
