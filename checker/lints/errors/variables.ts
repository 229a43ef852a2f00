/** Wording for variables that are never read or never changed, and for a function that never returns. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Local } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import { FULL_PATHS, printDefPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import { bindingSpan, type Flow, type Variable } from "../flow/graph.js";

function suggestConstant(tcx: Tcx, diagnostic: Diagnostic, local: Local, meant: Def | undefined): Diagnostic {
  if (meant === undefined) return diagnostic;
  const help = `you might have meant to pattern match on the similarly named ${describeDef(meant)} \`${meant.name}\``;
  return diagnostic.suggest(
    bindingSpan(local),
    help,
    printDefPath(tcx, meant, FULL_PATHS),
    "MaybeIncorrect",
    "verbose",
  );
}

export function unusedVariable(
  tcx: Tcx,
  { local, bindings }: Variable,
  meant: Def | undefined,
  strings: Flow["strings"],
): Diagnostic {
  const { name } = local.ident;
  const diagnostic = warning(
    bindings.map(({ pat }) => bindingSpan(pat)),
    `unused variable: \`${name}\``,
  );
  for (const { text, span } of strings) {
    if (!text.includes(`{${name}}`) && !text.includes(`{${name}:`)) continue;
    const edits = [
      { span: span.shrinkToLo(), text: "format!(" },
      { span: span.shrinkToHi(), text: ")" },
    ];
    diagnostic
      .label(span, "you might have meant to use string interpolation in this string literal")
      .suggestEdits("string interpolation only works in `format!` invocations", edits, "MachineApplicable");
  }
  if (bindings.some(({ isShorthand }) => isShorthand)) {
    const edits = bindings.map(({ pat, isShorthand }) => ({
      span: bindingSpan(pat),
      text: isShorthand ? `${name}: _` : "_",
    }));
    return diagnostic.suggestEdits("try ignoring the field", edits, "MachineApplicable", "inline");
  }
  if (local.span.fromExpansion) {
    return diagnostic.help(`\`${name}\` is captured in macro and introduced a unused variable`, bindingSpan(local));
  }
  const edits = bindings.map(({ pat }) => ({ span: bindingSpan(pat), text: `_${name}` }));
  const help = "if this is intentional, prefix it with an underscore";
  return suggestConstant(tcx, diagnostic, local, meant).suggestEdits(help, edits, "MachineApplicable", "inline");
}

export function onlyAssigned(tcx: Tcx, local: Local, meant: Def | undefined): Diagnostic {
  const { name } = local.ident;
  const diagnostic = warning(bindingSpan(local), `variable \`${name}\` is assigned to, but never used`);
  return suggestConstant(tcx, diagnostic.note(`consider using \`_${name}\` instead`), local, meant);
}

export function unreadValue({ ident }: Local, span: Span, verb: "passed" | "assigned"): Diagnostic {
  return warning(span, `value ${verb} to \`${ident.name}\` is never read`).help(
    "maybe it is overwritten before being read?",
  );
}

export function unreadCapture({ ident }: Local, span: Span): Diagnostic {
  return warning(span, `value captured by \`${ident.name}\` is never read`).help(
    "did you mean to capture by reference instead?",
  );
}

export function needlessMut(local: Local): Diagnostic {
  const span = bindingSpan(local);
  const keyword = span.withHi(span.lo + (/^\S*\s*/.exec(span.snippet ?? "")?.[0].length ?? 0));
  return warning(span, "variable does not need to be mutable").suggest(
    keyword,
    "remove this `mut`",
    "",
    "MachineApplicable",
    "short",
  );
}

export function endlessRecursion({ span }: Def, calls: readonly Span[]): Diagnostic {
  const diagnostic = warning(span, "function cannot return without recursing").label(
    span,
    "cannot return without recursing",
  );
  for (const call of calls) diagnostic.label(call, "recursive call site");
  return diagnostic.help("a `loop` may express intention better if this is on purpose");
}
