/** Lifetime errors in a body, which rustc's borrow checker words a little differently from those of items. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { RegionError } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { walk } from "../../syntax/walk.js";
import type { Region, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { reportMismatch } from "../mismatch/index.js";
import { fnItemOf } from "../syntax.js";
import { valuesOf } from "./describe.js";
import { genericBoundError } from "./generic-bound.js";
import { clashOf, notGeneralEnough } from "./not-general.js";

/** The first failure of a higher-ranked bound, which is stated at `boundSpan`. */
export function reportNotGeneralInBody(ecx: ExplainCtxt, errors: readonly RegionError[], boundSpan: Span): void {
  for (const failure of errors) {
    const clash = clashOf(failure);
    if (clash?.origin.kind !== "subtype") continue;
    const { trace } = clash.origin;
    const mismatch = (): Diagnostic =>
      reportMismatch(ecx, trace.cause, valuesOf(ecx, trace), { kind: "regionsPlaceholderMismatch" }).note(
        "the lifetime requirement is introduced here",
        boundSpan,
      );
    ecx.report(notGeneralEnough(ecx, failure) ?? mismatch());
    return;
  }
}

export function reportTooShortInBody(
  ecx: ExplainCtxt,
  fn: Def,
  { ty, sub, span }: { readonly ty: Ty; readonly sub: Region; readonly span: Span },
  isReturnedObject: boolean,
): void {
  const diagnostic = genericBoundError(ecx, fn, { kind: "paramBound", span, ty, boundSpan: undefined }, ty, sub);
  const output = isReturnedObject && sub.kind === "static" ? fnItemOf(fn)?.sig.decl.output : undefined;
  if (output !== undefined)
    walk(output, (node) => {
      if (node.node === "ty" && node.kind === "traitObject" && node.bounds.every(({ kind }) => kind !== "outlives"))
        diagnostic.label(node.span, "this `dyn Trait` has an implicit `'static` lifetime bound");
      return node.node !== "ty" || node.kind !== "ref";
    });
  ecx.report(diagnostic);
}
