/** The wording for a `transmute` between sizes: E0512 and E0591. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { error } from "../../diagnostics/diagnostic.js";
import type { Size } from "../../lower/evaluate/layout.js";
import type { Span } from "../../source/span.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

type Sized = readonly [Ty, Exclude<Size, { kind: "unknown" }>];

export function transmuteOfFunction(tcx: Tcx, span: Span, from: Ty, to: Ty): Diagnostic {
  return error(span, "can't transmute zero-sized type", "E0591")
    .note(`source type: ${printTerm(tcx, from)}`)
    .note(`target type: ${printTerm(tcx, to)}`)
    .help("cast with `as` to a pointer instead");
}

export function transmuteBetweenSizes(tcx: Tcx, span: Span, from: Sized, to: Sized): Diagnostic {
  return error(span, "cannot transmute between types of different sizes, or dependently-sized types", "E0512")
    .note(`source type: ${describe(tcx, from)}`)
    .note(`target type: ${describe(tcx, to)}`);
}

function describe(tcx: Tcx, [ty, size]: Sized): string {
  const shown = `\`${printTerm(tcx, ty)}\``;
  if (size.kind === "fixed") return `${shown} (${size.bytes * 8n} bits)`;
  if (size.kind === "pointer") return `${shown} (pointer to \`${printTerm(tcx, size.tail)}\`)`;
  return size.because === ty
    ? `${shown} (this type does not have a fixed size)`
    : `${shown} (size can vary because of ${printTerm(tcx, size.because)})`;
}
