/** E0790: an item named through its trait alone, with nothing to tell which impl is meant. */
import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { TraitObligation } from "../../solve/index.js";
import type { ExplainCtxt } from "../context.js";
import { findExpr } from "../syntax.js";

/** From this many impls on, a placeholder stands for their types. */
const TOO_MANY_IMPLS = 20;

export function bareTraitItemError(ecx: ExplainCtxt, { cause, predicate }: TraitObligation): Diagnostic | undefined {
  const { tcx } = ecx;
  const trait = predicate.def;
  const found = findExpr(cause.body, cause.span);
  const expr = found?.kind === "call" ? found.callee : found;
  if (expr?.kind !== "path" || expr.qself !== undefined) return undefined;
  const item = fullDef(tcx.resolutions.resOf(expr.path));
  const traitSegment = expr.path.segments.at(-2);
  if (item?.parent !== trait || traitSegment === undefined) return undefined;

  const action =
    item.kind === "assocFn" ? "cannot call associated function" : "cannot refer to the associated constant";
  const diagnostic = error(
    cause.span,
    `${action} on trait without specifying the corresponding \`impl\` type`,
    "E0790",
  );
  if (tcx.isLocal(trait)) diagnostic.label(item.span, `\`${trait.name}::${item.name}\` defined here`);
  diagnostic.label(cause.span, `${action} of trait`);

  const impls = tcx.allImplsOf(trait).slice(tcx.blanketImplsOf(trait).length);
  const isFew = impls.length < TOO_MANY_IMPLS;
  const selfTys = isFew ? impls.map((impl) => ecx.print(tcx.typeOf(impl))) : ["/* self type */"];
  const { ident, args, span } = traitSegment;
  const closing: Edit[] = [{ span: span.shrinkToHi(), text: ">" }];
  // The arguments of a trait in a qualified path take no `::`.
  if (args !== undefined)
    closing.unshift({ span: ident.span.shrinkToHi().withHi(span.lo + (span.snippet?.indexOf("<") ?? 0)), text: "" });
  const which = isFew ? "one of the available implementations" : "a specific available implementation";
  return diagnostic.suggestAlternatives(
    impls.length === 1
      ? "use the fully-qualified path to the only available implementation"
      : `use a fully-qualified path to ${which}`,
    selfTys.map((selfTy) => [{ span: expr.path.span.shrinkToLo(), text: `<${selfTy} as ` }, ...closing]),
    "MaybeIncorrect",
  );
}
