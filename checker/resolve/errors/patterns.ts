/** Errors in the bindings of a pattern. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { compareSpans, type Span } from "../../source/span.js";
import type { Ident, Pat } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { findImportCandidates } from "../candidates.js";
import type { Def } from "../def.js";
import { type Binding, defOfRes, defRes } from "../graph.js";
import type { LateContext } from "../late/context.js";
import { isCtorOf } from "../late/sources.js";
import type { Local } from "../resolutions.js";
import { showCandidates } from "./candidates.js";
import { describeRes, describeWithArticle, pathWithinCrate, spell } from "./describe.js";
import { closestName, namesInModule, namesInScopes } from "./typos.js";

export function bindingShadowsItem(ident: Ident, role: string, def: Def, binding: Binding | undefined): Diagnostic {
  const [res, name, { span }] = [defRes(def), spell(ident), ident];
  const diagnostic = error(span, `${role}s cannot shadow ${describeRes(res)}s`, "E0530")
    .label(span, `cannot be named the same as ${describeWithArticle(res)}`)
    .label(
      binding?.span ?? def.nameSpan,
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
  having: readonly Pat[],
  lacking: readonly Pat[],
  mayBePath: boolean,
): Diagnostic {
  const { ident } = origins[0];
  const name = spell(ident);
  const targets = lacking.map(({ span }) => span).sort(compareSpans);
  const diagnostic = error(targets, `variable \`${name}\` is not bound in all patterns`, "E0408");
  for (const span of targets) diagnostic.label(span, `pattern doesn't bind \`${name}\``);
  for (const { span } of origins.map((it) => it.ident)) diagnostic.label(span, "variable not in all patterns");
  const hasSuggestedTypo = suggestOtherBinding(diagnostic, origins, having, lacking);
  if (mayBePath) suggestPath(late, diagnostic, ident, hasSuggestedTypo);
  return diagnostic;
}

function namesIn(patterns: readonly Pat[]): string[] {
  const names: string[] = [];
  for (const pat of patterns) {
    walk(pat, (node) => {
      if (node.node === "pat" && node.kind === "ident") names.push(node.ident.name);
      return true;
    });
  }
  return names.sort();
}

/** The alternatives that lack the name may have a similar one, of which this is a misspelling. */
function suggestOtherBinding(
  diagnostic: Diagnostic,
  origins: readonly Local[],
  having: readonly Pat[],
  lacking: readonly Pat[],
): boolean {
  if ([having, lacking].some((patterns) => patterns.every(({ kind }) => kind === "ident"))) return false;
  const typo = findBestMatch(namesIn(lacking), origins[0].ident.name);
  if (typo === undefined || namesIn(having).includes(typo)) return false;
  const message = `you might have meant to use the similarly named previously used binding \`${typo}\``;
  diagnostic.suggestEdits(
    message,
    origins.map(({ ident }) => ({ span: ident.span, text: typo })),
    "MaybeIncorrect",
  );
  return true;
}

const CONSTANT_KINDS: readonly string[] = ["unit variant", "unit struct", "constant", "associated constant"];

function suggestPath(late: LateContext, diagnostic: Diagnostic, ident: Ident, hasSuggestedTypo: boolean): void {
  const { cx, scope } = late;
  const candidates = findImportCandidates(cx, ident, "value", scope, (res) =>
    CONSTANT_KINDS.includes(describeRes(res)),
  );
  if (candidates.length === 0 && !hasSuggestedTypo && !suggestSimilarConstant(late, diagnostic, ident)) {
    const advice =
      "if you meant to match on a unit struct, unit variant or a `const` item, consider making the path in the pattern qualified";
    diagnostic.help(`${advice}: \`path::to::ModOrType::${ident.name}\``, ident.span);
  }
  showCandidates(cx, diagnostic, candidates, { mode: "pattern", span: ident.span });
}

/** Those of the module itself hide any others, which are given by their full path. */
function suggestSimilarConstant({ cx, scope }: LateContext, diagnostic: Diagnostic, ident: Ident): boolean {
  const own = new Set(namesInModule(cx, scope.module, () => true).map(({ res }) => defOfRes(res)));
  const similar = CONSTANT_KINDS.flatMap((kind) => {
    const known = closestName(
      namesInScopes(cx, scope, "value", (res) => describeRes(res) === kind),
      ident.name,
    );
    const def = defOfRes(known?.res);
    if (known === undefined || def === undefined || known.name === ident.name) return [];
    return { kind, name: known.name, def: def.kind === "ctor" ? (def.parent ?? def) : def };
  });
  const root = (def: Def) => (!cx.isLocal(def) ? def.crate.name : cx.sess.edition === 2015 ? "" : "crate");
  const near = similar.filter(({ def }) => own.has(def));
  for (const { kind, name, def } of near.length > 0 ? near : similar) {
    const path = near.length > 0 ? [name] : [root(def), ...pathWithinCrate(def)];
    const message = `you might have meant to use the similarly named ${kind} \`${name}\``;
    diagnostic.suggest(ident.span, message, path.join("::"), "MaybeIncorrect", "verbose");
  }
  return similar.length > 0;
}
