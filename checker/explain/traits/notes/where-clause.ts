/** "required by a bound in ..". */

import { type Diagnostic, MultiSpan } from "../../../diagnostics/diagnostic.js";
import { agree } from "../../../diagnostics/wording.js";
import { type Def, describeDef, isAccessibleFrom, moduleOf } from "../../../resolve/def.js";
import type { CauseCodeOf } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import { selfTyOf } from "../../../types/generics.js";
import { visibleParentOf } from "../../../types/print/names.js";
import { FORCE_TRIMMED, FULL_PATHS } from "../../../types/print.js";
import type { Tcx } from "../../../types/tcx.js";
import type { Predicate, TraitPredicate } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import { traitNamedBy } from "../../generics-syntax.js";
import { abridged } from "../failure.js";
import { suggestNotDereferencing } from "./sized.js";

function isSizedGoal(predicate: Predicate): boolean {
  return predicate.kind === "trait" && predicate.def.flags.langItem === "sized";
}

/** An implicit bound has the span of its parameter, for which the library has the item's name. */
export function isImplicitSized(tcx: Tcx, predicate: Predicate, item: Def, span: Span): boolean {
  if (!isSizedGoal(predicate)) return false;
  if (item.crate.isLibrary) return span.equals(item.nameSpan);
  return tcx.genericsOf(item).own.some(({ def }) => def?.span.equals(span));
}

export function noteWhereClause(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  predicate: Predicate,
  { item, span, expr, index }: CauseCodeOf<"whereClause">,
): void {
  if (span.isDummy) return;
  const { tcx } = ecx;
  if (expr?.node === "expr" && index !== undefined) {
    const call = expr.kind === "methodCall" ? expr : ecx.parentOf(expr);
    const arg =
      call?.node === "expr" && (call.kind === "call" || call.kind === "methodCall") ? call.args[index] : undefined;
    if (arg !== undefined) suggestNotDereferencing(diagnostic, predicate, arg);
  }
  const [name, shortName] = [ecx.printDef(item), ecx.printDef(item, FORCE_TRIMMED)];
  const [article, bound] =
    predicate.kind === "constHasType"
      ? ["a const generic parameter", "this const generic parameter"]
      : isImplicitSized(tcx, predicate, item, span)
        ? ["an implicit `Sized` bound", "the implicit `Sized` requirement on this type parameter"]
        : ["a bound", "this bound"];
  if (isSizedGoal(predicate)) suggestUnsizedAssocTy(tcx, diagnostic, item);
  if (diagnostic.primarySpan?.expansion?.name !== "formatLiteral") {
    const spans = new MultiSpan(span);
    const { nameSpan } = item;
    const isElsewhere = nameSpan.file.lineAt(nameSpan.hi) !== span.file.lineAt(span.lo) && !nameSpan.overlaps(span);
    if (item.name !== "" && isElsewhere) {
      spans.label(
        nameSpan,
        `required by a bound in this ${item.kind === "assocFn" ? "associated function" : describeDef(item)}`,
      );
    }
    spans.label(span, `required by ${bound} in \`${shortName}\``);
    diagnostic.note(`required by ${article} in \`${name}\``, span.file.hasText ? spans : item.span);
  }
  if (predicate.kind === "trait" && item.kind === "trait" && !isNameable(tcx, predicate)) {
    noteSealed(ecx, diagnostic, shortName, predicate.def);
  }
}

/** Whether the trait can be named where the type is defined. */
function isNameable(tcx: Tcx, goal: TraitPredicate): boolean {
  if (!tcx.isLocal(goal.def)) return visibleParentOf(tcx, goal.def) !== undefined;
  const ty = selfTyOf(goal);
  const { reexported } = tcx.resolutions.effectiveVisibilityOf(goal.def);
  // A trait that is simply private is no seal.
  return ty.kind !== "adt" || reexported === moduleOf(goal.def) || isAccessibleFrom(reexported, ty.def);
}

function noteSealed(ecx: ExplainCtxt, diagnostic: Diagnostic, name: string, seal: Def): void {
  const { tcx } = ecx;
  diagnostic.note(
    `\`${name}\` is a "sealed trait", because to implement it you also need to implement \`${ecx.printDef(seal, FULL_PATHS)}\`, which is not accessible; this is usually done to force you to use one of the provided types that already implement it`,
  );
  const blanket = tcx.blanketImplsOf(seal);
  const impls = [...tcx.allImplsOf(seal).slice(blanket.length), ...blanket];
  if (impls.length === 0) return;
  const types = abridged(impls, (impl) => ecx.print(tcx.typeOf(impl), FULL_PATHS));
  diagnostic.help(`the following ${agree(impls.length, "type implements", "types implement")} the trait:${types}`);
}

function suggestUnsizedAssocTy(tcx: Tcx, diagnostic: Diagnostic, item: Def): void {
  const node = tcx.isLocal(item) && item.parent?.kind === "trait" ? item.node : undefined;
  if (node?.node !== "item" || node.kind !== "typeAlias" || node.ty !== undefined) return;
  if (node.bounds.some((bound) => traitNamedBy(tcx, bound)?.flags.langItem === "sized")) return;
  const last = node.bounds.at(-1);
  const span = (last ?? node.generics).span.shrinkToHi();
  const message = "consider relaxing the implicit `Sized` restriction";
  diagnostic.suggest(span, message, `${last ? " +" : ":"} ?Sized`, "MachineApplicable", "verbose");
}
