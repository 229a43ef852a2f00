/** Errors in the bindings of a pattern. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { compareSpans, type Span } from "../../source/span.js";
import type { Ident, Pat } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { findImportCandidates } from "../candidates.js";
import type { Def } from "../def.js";
import { type Binding, defOfRes, defRes, type NameRes } from "../graph.js";
import type { LateContext } from "../late/context.js";
import { isCtorOf } from "../late/sources.js";
import type { Local } from "../resolutions.js";
import { showCandidates } from "./candidates.js";
import { describeRes, describeWithArticle, spell } from "./describe.js";
import { closestName, namesInModule } from "./typos.js";

export function bindingShadowsItem(ident: Ident, role: string, def: Def, binding: Binding | undefined): Diagnostic {
  const [res, name, { span }] = [defRes(def), spell(ident), ident];
  const diagnostic = error(span, `${role}s cannot shadow ${describeRes(res)}s`, "E0530")
    .label(span, `cannot be named the same as ${describeWithArticle(res)}`)
    .label(
      binding?.span ?? def.span,
      `the ${describeRes(res)} \`${name}\` is ${binding?.via ? "imported" : "defined"} here`,
    );
  if (role !== "match binding" || !isCtorOf(res, "tuple")) return diagnostic;
  return diagnostic.suggest(span, "try specify the pattern arguments", `${name}(..)`, "Unspecified");
}

export function boundTwice(ident: Ident, role: string): Diagnostic {
  const [place, code, label] =
    role === "function parameter"
      ? ["this parameter list", "E0415", "as parameter"]
      : ["the same pattern", "E0416", "in a pattern"];
  return error(ident.span, `identifier \`${spell(ident)}\` is bound more than once in ${place}`, code).label(
    ident.span,
    `used ${label} more than once`,
  );
}

export function boundInconsistently(ident: Ident, first: Span): Diagnostic {
  return error(
    ident.span,
    `variable \`${spell(ident)}\` is bound inconsistently across alternatives separated by \`|\``,
    "E0409",
  )
    .label(ident.span, "bound in different ways")
    .label(first, "first binding");
}

export function notBoundInAllPatterns(
  late: LateContext,
  origins: readonly Local[],
  lacking: readonly Pat[],
  mayBePath: boolean,
): Diagnostic {
  const { ident } = origins[0];
  const name = spell(ident);
  const targets = lacking.map(({ span }) => span).sort(compareSpans);
  const diagnostic = error(targets, `variable \`${name}\` is not bound in all patterns`, "E0408");
  for (const span of targets) diagnostic.label(span, `pattern doesn't bind \`${name}\``);
  for (const { span } of origins.map((it) => it.ident)) diagnostic.label(span, "variable not in all patterns");
  const hasSuggestedTypo = suggestOtherBinding(diagnostic, origins, lacking);
  if (mayBePath) suggestPath(late, diagnostic, ident, hasSuggestedTypo);
  return diagnostic;
}

/** The alternatives that lack the name may have a similar one, of which this is a misspelling. */
function suggestOtherBinding(diagnostic: Diagnostic, origins: readonly Local[], lacking: readonly Pat[]): boolean {
  const names: Ident[] = [];
  for (const pat of lacking) {
    walk(pat, (node) => {
      if (node.node === "pat" && node.kind === "ident") names.push(node.ident);
      return true;
    });
  }
  const { ident } = origins[0];
  const earlier = names.filter(({ span }) => span.lo < ident.span.lo).map(({ name }) => name);
  const typo = origins.length === 1 && ident.name.length > 1 ? findBestMatch(earlier, ident.name) : undefined;
  if (typo === undefined) return false;
  const message = `you might have meant to use the similarly named previously used binding \`${typo}\``;
  diagnostic.suggest(ident.span, message, typo, "MaybeIncorrect", "verbose");
  return true;
}

function suggestPath(late: LateContext, diagnostic: Diagnostic, ident: Ident, hasSuggestedTypo: boolean): void {
  const { cx, scope } = late;
  const isConstant = (res: NameRes) =>
    isCtorOf(res, "unit") || defOfRes(res)?.kind === "const" || defOfRes(res)?.kind === "assocConst";
  const candidates = findImportCandidates(cx, ident, "value", scope, isConstant);
  if (candidates.length === 0 && !hasSuggestedTypo) {
    const similar = closestName(namesInModule(cx, cx.moduleFor(scope.module.nearestMod), isConstant), ident.name);
    if (similar !== undefined) {
      const message = `you might have meant to use the similarly named ${describeRes(similar.res)} \`${similar.name}\``;
      diagnostic.suggest(ident.span, message, similar.name, "MaybeIncorrect", "verbose");
    } else {
      const advice =
        "if you meant to match on a unit struct, unit variant or a `const` item, consider making the path in the pattern qualified";
      diagnostic.help(`${advice}: \`path::to::ModOrType::${ident.name}\``, ident.span);
    }
  }
  showCandidates(cx, diagnostic, candidates, { mode: "pattern", span: ident.span });
}
