/** For an impl whose where-clause constrains one of the impl's own associated types, which can only be a cycle. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { CauseCodeOf } from "../../../solve/index.js";
import type { ItemOf, Node } from "../../../syntax/ast.js";
import { walk } from "../../../syntax/walk.js";
import { selfTyOf } from "../../../types/generics.js";
import { printTraitSugared } from "../../../types/print.js";
import type { ExplainCtxt } from "../../context.js";
import { predicateRemovalSpan } from "../../generics-syntax.js";

/** The name in a written `Self::Name`. */
function assocNameOfSelf(ty: Node): string | undefined {
  if (ty.node !== "ty" || ty.kind !== "path" || ty.qself !== undefined) return undefined;
  const { segments } = ty.path;
  return segments.length === 2 && segments[0].ident.name === "Self" ? segments[1].ident.name : undefined;
}

/** `name` is the associated type whose value was being computed. */
export function noteRestrictedAssocTy(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  name: string,
  { generics }: ItemOf<"impl">,
  { impl, span, parentTrait }: CauseCodeOf<"implDerived">,
): void {
  const clauses = [...generics.params, ...generics.predicates];
  const clause = clauses.find((each) => "bounds" in each && each.bounds.some((bound) => bound.span.equals(span)));
  const bound = clause && "bounds" in clause ? clause.bounds.find((each) => each.span.equals(span)) : undefined;
  if (clause === undefined || bound?.kind !== "trait") return;
  if (clause.node === "wherePredicate" && clause.kind === "bound" && assocNameOfSelf(clause.ty) === name) {
    const message = "associated type for the current `impl` cannot be restricted in `where` clauses, remove this bound";
    diagnostic.suggest(predicateRemovalSpan(generics, clause), message, "", "MaybeIncorrect", "verbose");
  }
  const mentions: Node[] = [];
  walk(bound, (node) => {
    if (assocNameOfSelf(node) !== undefined) mentions.push(node);
    return true;
  });
  const specified = impl.members.find((member) => member.kind === "assocTy" && member.name === name);
  if (specified === undefined) {
    const places = mentions.map((each) => each.span);
    diagnostic.note("associated types for the current `impl` cannot be restricted in `where` clauses", places);
    return;
  }
  const qualified = `<${ecx.print(selfTyOf(parentTrait))} as ${printTraitSugared(ecx.tcx, ecx.infcx.resolve(parentTrait))}>`;
  diagnostic.label(specified.span, `associated type \`${qualified}::${name}\` is specified here`);
  for (const mention of mentions.filter((each) => assocNameOfSelf(each) === name)) {
    const message = "replace the associated type with the type specified in this `impl`";
    diagnostic.suggest(mention.span, message, ecx.print(ecx.tcx.typeOf(specified)), "MachineApplicable", "verbose");
  }
}
