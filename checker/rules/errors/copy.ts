/** Wording for `Copy` impls that cannot be allowed. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { suggestConstrainingParams } from "../../explain/index.js";
import type { Def } from "../../resolve/def.js";
import type { RegionError } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { printDefPath, printTerm, printTraitSugared } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Predicate, Ty } from "../../types/terms.js";
import { fieldNodeOf, selfTySpanOf, spanOfTy } from "../syntax.js";
import { missingOutlives } from "./outlives.js";

export interface InfringingField {
  readonly field: Def;
  readonly ty: Ty;
  /** `isNested` marks a goal that the field's own `Copy` impl raised. */
  readonly failed: readonly { readonly predicate: Predicate; readonly isNested: boolean }[];
  readonly regionErrors: readonly RegionError[];
}

export function copyOfNonAdt(impl: Def): Diagnostic {
  const span = selfTySpanOf(impl);
  return error(span, "the trait `Copy` cannot be implemented for this type", "E0206").label(
    span,
    "type is not a structure or enumeration",
  );
}

export function copyWithDestructor(impl: Def, destructor: Def): Diagnostic {
  const span = selfTySpanOf(impl);
  return error(span, "the trait `Copy` cannot be implemented for this type; the type has a destructor", "E0184")
    .label(span, "`Copy` not allowed on types with destructors")
    .note("destructor declared here", destructor.span);
}

export function fieldsAreNotCopy(tcx: Tcx, impl: Def, fields: readonly InfringingField[]): Diagnostic {
  const copy = printDefPath(tcx, tcx.langItem("copy"));
  const diagnostic = error(selfTySpanOf(impl), `the trait \`${copy}\` cannot be implemented for this type`, "E0204");
  const notes = new Map<string, Span[]>();
  const constraints: { param: string; constraint: string; trait?: Def }[] = [];
  const seen = new Set<Ty>();
  for (const { field, ty, failed, regionErrors } of fields) {
    if (seen.has(ty)) continue;
    seen.add(ty);
    diagnostic.label(field.span, `this field does not implement \`${copy}\``);
    const noteRequirement = (requirement: string) => {
      const note = `the \`${copy}\` impl for \`${printTerm(tcx, ty)}\` requires that \`${requirement}\``;
      notes.set(note, [
        ...(notes.get(note) ?? []),
        field.node === undefined ? field.span : spanOfTy(fieldNodeOf(field).ty),
      ]);
    };
    for (const { predicate, isNested } of failed) {
      if (isNested) noteRequirement(printTerm(tcx, predicate));
      if (predicate.kind !== "trait" || selfTyOf(predicate).kind !== "param") continue;
      const param = printTerm(tcx, selfTyOf(predicate));
      constraints.push({ param, constraint: printTraitSugared(tcx, predicate), trait: predicate.def });
    }
    for (const regionError of regionErrors) {
      const { longer, shorter } = missingOutlives(tcx, regionError);
      noteRequirement(`${longer}: ${shorter}`);
      if (shorter !== "'_") constraints.push({ param: longer, constraint: shorter });
    }
  }
  for (const note of [...notes.keys()].sort()) diagnostic.note(note, notes.get(note));
  suggestConstrainingParams(tcx, diagnostic, impl, constraints);
  return diagnostic;
}
