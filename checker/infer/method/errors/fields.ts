/** Suggestions for a method call that may have meant a field, or a method of one. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Expr } from "../../../syntax/ast.js";
import { parentOf } from "../../../types/tcx.js";
import type { Ty } from "../../../types/terms.js";
import { callableInfo } from "../../call/callable.js";
import { fieldsThroughAutoderef, nestedFieldPaths } from "../../fields.js";
import { dereferencesOf } from "./receivers.js";
import { retryInScope, type Site, selfTyAt } from "./site.js";

/** Gives whether the name is a field's. */
export function suggestCallingField(diagnostic: Diagnostic, site: Site, receiver: Expr): boolean {
  const { fcx, lookup } = site;
  const { name, span } = lookup.name;
  for (const ty of dereferencesOf(site)) {
    if (ty.kind !== "adt" || ty.def.kind === "enum") continue;
    const field = ty.def.members.find((each) => each.name === name);
    if (field === undefined) continue;
    if (!fcx.canAccess(field)) {
      diagnostic.label(span, "private field, not a method");
      return true;
    }
    const callable = callableInfo(fcx, fcx.tcx.typeOf(field, ty.args));
    if (callable !== undefined) {
      const access = receiver.span.to(span);
      diagnostic.suggestEdits(
        `to call the ${callable.name} stored in \`${name}\`, surround the field access with parentheses`,
        [
          { span: access.shrinkToLo(), text: "(" },
          { span: access.shrinkToHi(), text: ")" },
        ],
        "MachineApplicable",
      );
    } else if (site.span.contains(span)) {
      diagnostic.suggest(site.span.withLo(span.hi), "remove the arguments", "", "MaybeIncorrect");
    }
    diagnostic.label(span, "field, not a method");
    return true;
  }
  return false;
}

/** Nearly every type has the methods of these traits, so finding one on a field says nothing. */
const UBIQUITOUS_TRAITS = ["Clone", "Deref", "DerefMut", "Drop"];

export function suggestMethodOfField(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup, receiver, expected } = site;
  if (receiver === undefined) return;
  const { span } = lookup.name;
  const hasMethod = ({ ty }: { readonly ty: Ty }): boolean => {
    const found = retryInScope(site, ty, expected);
    return (
      found !== undefined && !(found.item.crate.isLibrary && UBIQUITOUS_TRAITS.includes(parentOf(found.item).name))
    );
  };
  for (const fields of fieldsThroughAutoderef(fcx, span, selfTyAt(site))) {
    const paths = nestedFieldPaths(fcx, span, fields, hasMethod).map((path) => `${path.join(".")}.`);
    diagnostic.suggestAlternatives(
      `${paths.length > 1 ? "some of the expressions' fields have" : "one of the expressions' fields has"} a method of the same name`,
      paths.sort().map((text) => [{ span: span.shrinkToLo(), text }]),
      "MaybeIncorrect",
    );
  }
}
