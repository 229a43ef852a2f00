/** A vtable as rustc's debug output spells it. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { VtableEntry } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { attributesOf, hasAttribute } from "../../syntax/attributes.js";
import { selfTyOf } from "../../types/generics.js";
import { printDefPathWithArgs, printTraitRef } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";

const PLAIN_ENTRIES = {
  dropInPlace: "MetadataDropInPlace",
  size: "MetadataSize",
  align: "MetadataAlign",
  vacant: "Vacant",
};

const PROBLEMS = {
  misplaced: "only applies to impl, or type alias of dyn type",
  genericImpl: "must be applied to non-generic impl",
  genericAlias: "must be applied to non-generic type",
  unnormalizedImpl: "applied to impl header that cannot be normalized",
  unnormalizedAlias: "applied to type alias that cannot be normalized",
  notDynCompatible: "must be applied to dyn-compatible trait",
  notDyn: "to type alias of dyn type",
};

export function cannotDump(attr: Span, problem: keyof typeof PROBLEMS): Diagnostic {
  return error(attr, `\`rustc_dump_vtable\` ${PROBLEMS[problem]}`);
}

export function vtableDump(tcx: Tcx, item: Def, entries: readonly VtableEntry[]): Diagnostic {
  return error(item.span, `vtable entries: [\n${entries.map((entry) => `    ${printEntry(tcx, entry)},\n`).join("")}]`);
}

function printEntry(tcx: Tcx, entry: VtableEntry): string {
  if (entry.kind === "traitPointer") return `TraitVPtr(${printTraitRef(tcx, entry.traitRef)})`;
  if (entry.kind !== "method") return PLAIN_ENTRIES[entry.kind];
  const { method, instance } = entry;
  const receiver = tcx.fnSigOf(method.def).inputs[0];
  const isVirtual = selfTyOf(method).kind === "dyn" && instance.def === method.def;
  const tracksCaller = (fn: Def) => fn.node !== undefined && hasAttribute(attributesOf(fn.node), "track_caller");
  const needsReifying = isVirtual || (tracksCaller(instance.def) && !tracksCaller(method.def));
  const path = (shown: typeof method) => printDefPathWithArgs(tcx, shown.def, shown.args);
  // A method that takes `self` by value is reached through a shim that reads it from behind the pointer.
  if (receiver.kind === "param") return `Method(${path(method)} - shim(vtable))`;
  return `Method(${needsReifying ? `${path(method)} - shim(reify)` : path(instance)})`;
}
