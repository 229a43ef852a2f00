/** Wording for the lints on a library's public interface. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { printTerm, printTraitPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";

export function undocumented(span: Span, what: string): Diagnostic {
  return warning(span, `missing documentation for ${what}`);
}

export function lacksDebug(span: Span): Diagnostic {
  return warning(
    span,
    "type does not implement `Debug`; consider adding `#[derive(Debug)]` or a manual implementation",
  );
}

export function lacksCopy(span: Span): Diagnostic {
  return warning(span, "type could implement `Copy`; consider adding `impl Copy`");
}

export function unreachablePub(def: Def, keyword: Span, scope: "crate" | "super"): Diagnostic {
  const diagnostic = warning(def.span, "unreachable `pub` item");
  diagnostic.suggest(keyword, "consider restricting its visibility", `pub(${scope})`, "MachineApplicable");
  return def.parent?.kind === "impl" ? diagnostic : diagnostic.help("or consider exporting it for use by other crates");
}

export function derefToSupertrait(
  tcx: Tcx,
  impl: Def,
  target: Def,
  tys: readonly [Ty, Ty],
  supertrait: TraitPredicate,
): Diagnostic {
  const [from, to] = tys.map((ty) => printTerm(tcx, ty));
  return warning(impl.span, "this `Deref` implementation is covered by an implicit supertrait coercion")
    .label(
      impl.span,
      `\`${from}\` implements \`Deref<Target = ${to}>\` which conflicts with supertrait \`${printTraitPath(tcx, supertrait)}\``,
    )
    .label(target.span, `target type is a supertrait of \`${from}\``);
}
