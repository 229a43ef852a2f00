/** "type annotations needed", with the annotation that would help: rustc's `emit_inference_failure_err`. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import { Span } from "../../source/span.js";
import { foldParts } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { closureParts, peelRefs } from "../../types/inspect.js";
import { Has } from "../../types/intern.js";
import { mkAdt, UNIT } from "../../types/make.js";
import { type PrintOptions, printDefPathWithArgs, printTerm } from "../../types/print.js";
import type { GenericArg, Term, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { prefixString } from "../mismatch/describe.js";
import { isSuggestable, withPlaceholders } from "../mismatch/suggestable.js";
import { bodyOwnerOf, findExpr, isReceiver, localNamedBy } from "../syntax.js";
import { findInferSource, type InferSource, resolveKeepingNames } from "./sources.js";

type SourceOf<Kind extends InferSource["kind"]> = Extract<InferSource, { readonly kind: Kind }>;

const MESSAGE = "type annotations needed";

/** `isNeededHere` says that the type had to be known at `span`, and not merely by the end of the body. */
export function needTypeInfo(
  ecx: ExplainCtxt,
  body: Def | undefined,
  span: Span,
  unknown: GenericArg,
  code: "E0282" | "E0283" | "E0284",
  isNeededHere: boolean,
): Diagnostic {
  const target = ecx.infcx.resolve(unknown);
  const given = resolveKeepingNames(ecx.infcx, unknown);
  const root = ecx.body && bodyOwnerOf(body ?? ecx.body.owner).node;
  const source = root && findInferSource(ecx, root, target);
  if (source === undefined) return error(span, MESSAGE, code).label(span, cannotInfer(ecx, given));
  const diagnostic = error(source.span, "ty" in source ? headline(ecx, source.ty) : MESSAGE, code);
  if (isNeededHere && !span.overlaps(source.span)) diagnostic.label(span, "type must be known at this point");
  switch (source.kind) {
    case "let":
    case "closureParam":
      return suggestType(ecx, diagnostic, source, isNeededHere && isOwnVariable(ecx, body, span) ? undefined : given);
    case "generics":
      return suggestTurbofish(ecx, diagnostic, source, target);
    case "methodCall":
      return suggestQualifiedCall(ecx, diagnostic, source);
    case "closureReturn":
      return suggestReturnType(ecx, diagnostic, source);
    default:
      return assertNever(source);
  }
}

/** The type of a local variable or of a receiver is a variable of its own in rustc, which stands for no parameter. */
function isOwnVariable(ecx: ExplainCtxt, body: Def | undefined, span: Span): boolean {
  const expr = findExpr(body, span);
  const isUnknown = expr !== undefined && peelRefs(ecx.typeOf(expr) ?? UNIT).kind === "infer";
  return isUnknown && (isReceiver(ecx.tcx, expr) || localNamedBy(ecx.tcx, expr) !== undefined);
}

function headline(ecx: ExplainCtxt, ty: Ty): string {
  if (ty.kind === "infer") return MESSAGE;
  if (ty.kind !== "closure") return `${MESSAGE} for \`${ecx.print(ty)}\``;
  const { inputs, output } = closureParts(ty).sig;
  const result = output.kind === "tuple" && output.elements.length === 0 ? "" : ` -> ${ecx.print(output)}`;
  return `${MESSAGE} for the closure \`fn(${inputs.map((input) => ecx.print(input)).join(", ")})${result}\``;
}

/** The parameter that a variable stands for, if the user could know it by name. */
function paramOf({ infcx }: ExplainCtxt, term: Term): GenericParamDef | undefined {
  if (term.kind !== "infer" && term.kind !== "constVar") return undefined;
  const { param, span } = infcx.originOf(term);
  return term.kind === "infer" && (span.fromExpansion || param?.name === "Self") ? undefined : param;
}

function namingParams(ecx: ExplainCtxt): PrintOptions {
  return {
    nameOf: (term) => {
      const param = paramOf(ecx, term);
      return param?.isSynthetic ? undefined : param?.name;
    },
  };
}

function declaredOn(owner: Def): string {
  return owner.name === "" ? "" : ` declared on the ${describeDef(owner)} \`${owner.name}\``;
}

/** "type for type parameter `T`". Absent if there is nothing to say but "type". */
function describeUnknown(ecx: ExplainCtxt, target: GenericArg): string | undefined {
  const param = paramOf(ecx, target);
  const name = param?.name ?? ecx.print(target);
  if (target.sort !== "ty") return `value of ${param ? "const parameter" : "the constant"} \`${name}\``;
  return name === "_" ? undefined : `type for ${param ? "type parameter" : prefixString(target)} \`${name}\``;
}

function cannotInfer(ecx: ExplainCtxt, target: GenericArg): string {
  const owner = paramOf(ecx, target)?.owner;
  const what = describeUnknown(ecx, target) ?? "type";
  return `cannot infer ${target.sort === "ty" ? "" : "the "}${what}${owner ? declaredOn(owner) : ""}`;
}

function isCollect(def: Def | undefined): boolean {
  return def?.flags.diagnosticItem === "iterator_collect_fn";
}

/** Replaces by `_` the parts of a type that are known, and closures by function pointers. */
function withoutKnownParts(ecx: ExplainCtxt, term: Term): Term {
  const isOpen = ({ flags }: Term): boolean => (flags & (Has.infer | Has.regionVar)) !== 0;
  const fold = (part: Term): Term => withoutKnownParts(ecx, part);
  if (term.sort === "const" || term.sort === "region") return term;
  if (term.kind === "closure") return closureParts(term).sig;
  if (term.sort === "ty" && term.kind !== "array" && !isOpen(term)) return ecx.infcx.newTyVar(Span.DUMMY);
  if (term.kind !== "adt") return foldParts(term, fold);
  const { all } = ecx.tcx.genericsOf(term.def);
  const args = term.args.map((arg, index) => {
    if (isOpen(arg)) return fold(arg) as GenericArg;
    return all[index].hasDefault || arg.sort !== "ty" ? arg : ecx.infcx.newTyVar(Span.DUMMY);
  });
  return mkAdt(term.def, args);
}

function annotationFor(ecx: ExplainCtxt, ty: Ty, callee?: Def): string {
  const shown = withoutKnownParts(ecx, ty);
  if (shown.kind === "infer") return isCollect(callee) ? "Vec<_>" : "/* Type */";
  return printTerm(ecx.tcx, shown.kind === "fnDef" ? ecx.tcx.fnSigOf(shown.def, shown.args) : shown, namingParams(ecx));
}

function suggestType(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  source: SourceOf<"let" | "closureParam">,
  target: GenericArg | undefined,
): Diagnostic {
  let message = "consider giving this closure parameter an explicit type";
  if (source.kind === "let")
    message = `consider giving ${source.name === undefined ? "this pattern a" : `\`${source.name}\` an explicit`} type`;
  if (source.ty.kind !== "infer") {
    const what =
      target && (paramOf(ecx, target) || ecx.print(target) !== "_") ? describeUnknown(ecx, target) : undefined;
    message += `, where the ${what === undefined ? "placeholders `_` are" : `${what} is`} specified`;
  }
  const text = annotationFor(ecx, source.ty, source.kind === "let" ? source.callee : undefined);
  return diagnostic.suggest(source.span.shrinkToHi(), message, `: ${text}`, "HasPlaceholders", "verbose");
}

function suggestTurbofish(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { span, site, paramName, args }: SourceOf<"generics">,
  target: GenericArg,
): Diagnostic {
  const what = target.sort === "ty" ? "type of the type" : "the value of the const";
  diagnostic.label(span, `cannot infer ${what} parameter \`${paramName}\`${declaredOn(site.owner)}`);
  if (site.isWritten) return diagnostic;
  const texts = args.map((arg) => (isSuggestable(arg, true) ? printTerm(ecx.tcx, arg, namingParams(ecx)) : "_"));
  const text = isCollect(site.owner) ? "Vec<_>" : texts.join(", ");
  const message = `consider specifying the generic argument${plural(args.length)}`;
  return diagnostic.suggest(site.insertAt, message, `::<${text}>`, "HasPlaceholders", "verbose");
}

function suggestQualifiedCall(ecx: ExplainCtxt, diagnostic: Diagnostic, source: SourceOf<"methodCall">): Diagnostic {
  const { tcx, infcx, body } = ecx;
  const { receiver, args: operands, span } = source.call;
  const args = source.args.map((arg) => withPlaceholders(arg, infcx.newTyVar(Span.DUMMY)));
  const path = printDefPathWithArgs(tcx, source.def, args, namingParams(ecx));
  const steps = body?.adjustments.get(receiver) ?? [];
  // A receiver that is reborrowed is a reference already.
  const adjustment = steps.at(0)?.kind === "deref" ? undefined : steps.at(-1);
  const borrowed = adjustment?.kind === "borrow" && adjustment.target.kind === "ref" ? adjustment.target : undefined;
  const borrow = borrowed === undefined ? "" : borrowed.isMutable ? "&mut " : "&";
  const end = operands.length === 0 ? span.hi : operands[0].span.sourceCallSite.lo;
  const edits = [
    { span: receiver.span.shrinkToLo(), text: `${path}(${borrow}` },
    { span: receiver.span.shrinkToHi().withHi(end), text: operands.length === 0 ? ")" : ", " },
  ];
  return diagnostic.suggestEdits(
    "try using a fully qualified path to specify the expected types",
    edits,
    "HasPlaceholders",
  );
}

function suggestReturnType(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { closure, ty }: SourceOf<"closureReturn">,
): Diagnostic {
  const { decl, body, paramsSpan } = closure;
  const text = annotationFor(ecx, withPlaceholders(ty, ecx.infcx.newTyVar(Span.DUMMY)));
  const needsBraces = body.kind !== "block";
  const edits = [
    decl.output === undefined
      ? { span: paramsSpan.shrinkToHi(), text: ` -> ${text}${needsBraces ? " {" : ""}` }
      : { span: decl.output.span, text },
  ];
  if (needsBraces) edits.push({ span: body.span.shrinkToHi(), text: " }" });
  return diagnostic.suggestEdits("try giving this closure an explicit return type", edits, "HasPlaceholders");
}
