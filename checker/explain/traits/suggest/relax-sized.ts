/** Suggests `?Sized` for the parameter whose implicit bound was not met. */
import { type Diagnostic, MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import { type Obligation, peelDerives } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import type { Node } from "../../../syntax/ast.js";
import { forEachChild } from "../../../syntax/walk.js";
import type { Tcx } from "../../../types/tcx.js";
import type { ExplainCtxt } from "../../context.js";
import { boundListsOf, boundsSpanFor, defNamedBy, traitNamedBy } from "../../generics-syntax.js";

export function suggestRelaxingSized(
  { tcx }: ExplainCtxt,
  diagnostic: Diagnostic,
  { predicate, cause }: Obligation,
): void {
  const code = peelDerives(cause.code);
  if (predicate.kind !== "trait" || predicate.def.flags.langItem !== "sized") return;
  if (code.kind !== "whereClause" || !tcx.isLocal(code.item)) return;
  const { item } = code;
  const param = tcx.genericsOf(item).own.find(({ def }) => def?.span.equals(code.span))?.def;
  if (param === undefined) return;
  const bounds = boundListsOf(tcx, item, param).flatMap((each) => each.bounds);
  if (bounds.some((bound) => traitNamedBy(tcx, bound) === predicate.def)) return;

  const isAdt = item.kind === "struct" || item.kind === "enum" || item.kind === "union";
  const uses = isAdt && item.node !== undefined ? usesByValue(tcx, item.node, param) : [];
  if (uses.length > 0) {
    const { name } = param;
    const spans = new MultiSpan(param.span).label(param.span, `this could be changed to \`${name}: ?Sized\`...`);
    for (const use of uses) spans.label(use, `...if indirection were used here: \`Box<${name}>\``);
    diagnostic.help(
      `you could relax the implicit \`Sized\` bound on \`${name}\` if it were used through indirection like \`&${name}\` or \`Box<${name}>\``,
      spans,
    );
    return;
  }
  const end = boundsSpanFor(tcx, item, param);
  const opening = end?.openParen === undefined ? [] : [{ span: end.openParen, text: "(" }];
  const closing =
    end === undefined
      ? { span: param.nameSpan.shrinkToHi(), text: ": ?Sized" }
      : { span: end.span, text: `${end.openParen ? ")" : ""} + ?Sized` };
  diagnostic.suggestEdits(
    "consider relaxing the implicit `Sized` restriction",
    [...opening, closing],
    "MachineApplicable",
  );
}

/** The uses of the parameter that are neither behind a pointer nor an argument of another type. */
function usesByValue(tcx: Tcx, item: Node, param: Def): Span[] {
  const uses: Span[] = [];
  const visit = (node: Node): void => {
    if (node.node === "wherePredicate") return;
    if (node.node !== "ty") forEachChild(node, visit);
    else if (defNamedBy(tcx, node) === param) uses.push(node.span);
    else if (node.kind !== "ref" && node.kind !== "ptr" && node.kind !== "path" && node.kind !== "traitObject")
      forEachChild(node, visit);
  };
  visit(item);
  return uses;
}
