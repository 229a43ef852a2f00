/** Errors in imports whose path does resolve. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { Def, Visibility } from "../def.js";
import { type Binding, defOfRes, type GlobImport, type SingleImport } from "../graph.js";
import type { Namespace } from "../library.js";
import { pathWithinCrate, spell } from "./describe.js";

export const GLOB_INTO_ITSELF = "cannot glob-import a module into itself";

export function associatedItemImported(sess: Session, span: Span): Diagnostic {
  const diagnostic = error(span, "`use` associated items of traits is unstable", "E0658");
  return explainGate(sess, diagnostic, "import_trait_associated_functions", 134691);
}

export function undeterminedImport(span: Span): Diagnostic {
  return error(span, "cannot determine resolution for the import");
}

export function globOfAllCrates(span: Span): Diagnostic {
  return error(span, "cannot glob-import all possible crates");
}

/** A visibility as it would be written in `module`. */
export function visibilityText(visibility: Visibility, module: Def): string {
  if (visibility === "public") return "pub";
  if (visibility.parent === undefined) return "pub(crate)";
  return visibility === module ? "pub(self)" : `pub(in crate::${pathWithinCrate(visibility).join("::")})`;
}

export function globReexportsNothing({ span, visibility, scope }: GlobImport, widest: Visibility): Diagnostic {
  const [wanted, found] = [visibility, widest].map((it) => visibilityText(it, scope.module.nearestMod));
  return warning(
    span,
    `glob import doesn't reexport anything with visibility \`${wanted}\` because no imported item is public enough`,
  )
    .note(`the most public imported item is \`${found}\``, span)
    .help("reduce the glob import's visibility or increase visibility of imported items");
}

export function privateCrateReexported({ span, source }: SingleImport, crate: Binding): Diagnostic {
  const help = "consider making the `extern crate` item publicly accessible";
  const diagnostic = warning(span, `extern crate \`${source.name}\` is private and cannot be re-exported`, "E0365");
  return diagnostic.suggest(crate.span.shrinkToLo(), help, "pub ", "MaybeIncorrect", "verbose");
}

export function privateReexport(
  single: SingleImport,
  ns: Namespace,
  source: Binding,
  isCrateWide: boolean,
): Diagnostic {
  const { span } = single;
  const name = spell(single.source);
  const reason = isCrateWide
    ? "is only public within the crate, and cannot be re-exported outside"
    : "is private, and cannot be re-exported";
  const diagnostic = error(span, `\`${name}\` ${reason}`, ns === "type" ? "E0365" : "E0364");
  if (ns === "type") {
    return diagnostic
      .label(span, `re-export of ${isCrateWide ? "crate public" : "private"} \`${name}\``)
      .note(`consider declaring type or module \`${name}\` with \`pub\``);
  }
  if (source.via !== undefined || defOfRes(source.res)?.kind !== "macro") {
    return diagnostic.note(`consider marking \`${name}\` as \`pub\` in the imported module`, span);
  }
  const narrow = "in case you want to use the macro within this crate only, reduce the visibility to `pub(crate)`";
  return diagnostic
    .help("consider adding a `#[macro_export]` to the macro in the imported module", source.span)
    .suggest(single.item.vis.span, narrow, "pub(crate)", "MaybeIncorrect");
}

export function importOfLexicalName(span: Span, ns: Namespace): Diagnostic {
  return error(span, `imports cannot refer to ${ns === "type" ? "type parameters" : "local variables"}`);
}
