/** A macro, derive or attribute that cannot be found. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { MacroKind } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { findImportCandidates, importPlaceIn } from "../candidates.js";
import type { MacroUse, ResolveContext } from "../context.js";
import { type Binding, defOfRes, type NameRes } from "../graph.js";
import { lookupInScopes, macroKindOf, type Query } from "../lookup/names.js";
import { type PathResult, resolvePath } from "../lookup/paths.js";
import { showCandidates } from "./candidates.js";
import { DEFAULT_HELPER, enumAround, isHelperInScope, suggestDeriveForHelper } from "./derive-helpers.js";
import { describeRes, describeWithArticle, spell } from "./describe.js";
import { MACRO_NOUNS } from "./macros.js";
import { explainFailure, failedToResolve, scopeText } from "./path-failures.js";
import { closestName, namesInScopes, suggestName } from "./typos.js";

export function failedMacroPath(
  cx: ResolveContext,
  { call, segments, scope }: MacroUse,
  result: PathResult,
  query: Query,
): Diagnostic {
  if (result.kind === "failed") {
    const explanation = { ...explainFailure(cx, result, "macro", query), advice: undefined };
    const value = resolvePath(cx, segments, "value", { scope });
    if (value.kind !== "partial" || value.unresolved > 0) return failedToResolve(cx, result, explanation);
    const path = segments.map(({ ident }) => ident.name).join("::");
    const bang = call.path.span.shrinkToHi().withHi(call.path.span.hi + 1);
    const advice = {
      message: `${path} is not a macro, but ${describeWithArticle(value.res)}, try to remove \`!\``,
      edits: [{ span: bang, text: "" }],
    };
    return failedToResolve(cx, result, { ...explanation, advice });
  }
  const { span } = call.path;
  const noun = call.kind === "attribute" ? "attribute macro" : MACRO_NOUNS[call.kind];
  const last = segments[segments.length - 1].ident;
  const owner = result.kind === "partial" ? `${describeRes(result.res)} ` : "";
  const where = scopeText({ segments, index: segments.length - 1 });
  const label =
    result.kind === "partial"
      ? `${call.kind === "attribute" ? "an" : "a"} ${noun} can't exist within ${describeWithArticle(result.res)}`
      : "";
  return error(span, `cannot find ${noun} \`${last.name}\` in ${owner}${where}`, "E0433").label(span, label);
}

export function macroNotFound(cx: ResolveContext, { call, segments: [{ ident }], scope }: MacroUse): Diagnostic {
  const { kind } = call;
  const { name, span } = ident;
  const diagnostic = error(span, `cannot find ${MACRO_NOUNS[kind]} \`${spell(ident)}\` in this scope`);
  const accepts = (res: NameRes) => macroKindOf(res) === kind;
  const known = namesInScopes(cx, scope, "macro", accepts);
  if (kind === "attribute" && isHelperInScope(cx, span))
    known.push({ name: DEFAULT_HELPER, res: { kind: "attribute", origin: "derive helper" }, span: undefined });
  const similar = closestName(known, name);
  if (!suggestName(cx, diagnostic, similar?.name === name ? undefined : similar, span))
    suggestDeriveForHelper(cx, diagnostic, ident);
  const place = importPlaceIn(scope.module.nearestMod);
  showCandidates(cx, diagnostic, findImportCandidates(cx, ident, "macro", scope, accepts), {
    mode: "use",
    span: place.span,
    isFirstUse: !place.hasUse,
  });

  if (kind === "bang" && name === "macro_rules") {
    const after = span.shrinkToHi();
    const places = new MultiSpan(after).label(after, "put a macro name here");
    return diagnostic.note("maybe you have forgotten to define a name for this `macro_rules!`", places);
  }
  if (kind === "derive" && (name === "Send" || name === "Sync")) {
    return diagnostic.note(`unsafe traits like \`${name}\` should be implemented explicitly`, span);
  }
  const owner = name === DEFAULT_HELPER ? enumAround(cx, span) : undefined;
  if (owner !== undefined) {
    return diagnostic.suggest(
      owner.span.shrinkToLo(),
      "consider adding a derive",
      "#[derive(Default)]\n",
      "MaybeIncorrect",
    );
  }
  const unused = [...cx.unusedMacros].find((def) => def.name === name);
  if (unused !== undefined && kind !== "bang") {
    return diagnostic.label(
      unused.nameSpan,
      `\`${name}\` exists, but has no \`${kind === "derive" ? kind : "attr"}\` rules`,
    );
  }
  if (unused?.parent === scope.module.nearestMod) {
    return diagnostic
      .label(span, `consider moving the definition of \`${name}\` before this call`)
      .note("a macro with the same name exists, but it appears later", unused.nameSpan);
  }

  const meanings = (["macro", "type", "value"] as const).map((ns) => lookupInScopes(cx, ident, ns, { scope }, {}));
  const other = meanings.find((it) => typeof it !== "string");
  if (other !== undefined && other.res.kind !== "toolModule") noteOtherMeaning(diagnostic, ident, other, kind);
  else if (kind === "bang" && cx.rulesCounts.has(name))
    diagnostic.help("have you added the `#[macro_use]` on the module/import?");
  return diagnostic;
}

function noteOtherMeaning(diagnostic: Diagnostic, ident: Ident, binding: Binding, wanted: MacroKind): void {
  const what = describeOtherMeaning(binding, ident.name, wanted);
  const by = binding.via?.import;
  if (by === undefined || by.span.isDummy) diagnostic.note(`\`${ident.name}\` is in scope, but it is ${what}`);
  else {
    diagnostic.note(`\`${ident.name}\` is imported here, but it is ${what}`, by.span);
    by.used = "other";
  }
}

function describeOtherMeaning({ res }: Binding, name: string, wanted: MacroKind): string {
  const kind = macroKindOf(res);
  if (kind === "bang") return "a function-like macro";
  if (kind === "attribute") return `an attribute: \`#[${name}]\``;
  if (kind === "derive") return `a derive macro: \`#[derive(${name})]\``;
  if (wanted === "derive" && defOfRes(res)?.kind === "trait") return "only a trait, without a derive macro";
  return `${describeWithArticle(res)}, not ${wanted === "attribute" ? "an" : "a"} ${MACRO_NOUNS[wanted]}`;
}
