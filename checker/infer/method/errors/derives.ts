/** Suggests `#[derive]` for the local types that lack a trait, and points at the traits that cannot be derived. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../../diagnostics/wording.js";
import type { Def } from "../../../resolve/def.js";
import { supertraitDefs } from "../../../solve/index.js";
import { selfTyOf } from "../../../types/generics.js";
import { printDefPath } from "../../../types/print.js";
import type { Predicate } from "../../../types/terms.js";
import type { FnCtxt } from "../../context.js";

const DERIVABLE = ["Clone", "Copy", "Debug", "Default", "Eq", "Hash", "Ord", "PartialEq", "PartialOrd"];

function isDerivable(trait: Def): boolean {
  return trait.crate.isLibrary && DERIVABLE.includes(trait.name);
}

/** Whether it suggested any. */
export function suggestDerives(fcx: FnCtxt, diagnostic: Diagnostic, unmet: readonly Predicate[]): boolean {
  const { tcx } = fcx;
  const derives = new Map<string, { readonly adt: Def; readonly traits: Set<string> }>();
  const byHand = new Set<Def>();
  for (const predicate of unmet) {
    const selfTy = predicate.kind === "trait" ? selfTyOf(predicate) : undefined;
    if (predicate.kind !== "trait" || selfTy?.kind !== "adt" || !tcx.isLocal(selfTy.def)) continue;
    const hasImpl = tcx.implsWithHead(predicate.def, selfTy.def).length > 0;
    if (hasImpl || !isDerivable(predicate.def)) {
      byHand.add(predicate.def);
      continue;
    }
    const name = fcx.ecx.print(selfTy);
    const entry = derives.get(name) ?? { adt: selfTy.def, traits: new Set() };
    for (const trait of supertraitDefs(tcx, predicate.def)) if (isDerivable(trait)) entry.traits.add(trait.name);
    derives.set(name, entry);
  }
  if (byHand.size > 0) {
    const names = [...byHand].map((trait) => quoted(printDefPath(tcx, trait))).sort();
    const spans = [...byHand].map(({ span }) => span);
    diagnostic.note(`the trait${plural(names.length)} ${list(names)} must be implemented`, spans);
  }
  for (const [name, { adt, traits }] of [...derives].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const attribute = `#[derive(${[...traits].sort().join(", ")})]`;
    const message = `consider annotating \`${name}\` with \`${attribute}\``;
    diagnostic.suggest(adt.span.shrinkToLo(), message, `${attribute}\n`, "MaybeIncorrect", "verbose");
  }
  return derives.size > 0;
}
