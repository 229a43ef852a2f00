/** Resolving the paths of macros: early, for expansion, and again at the end to report what failed or is ambiguous. */

import { builtinMacro, type LibraryCrate, type Macro, type MacroResolution } from "../expand/host.js";
import { bug } from "../source/assert.js";
import type { MacroCall, PathSegment } from "../syntax/ast.js";
import { recordUse } from "./bind.js";
import type { MacroUse, ResolveContext } from "./context.js";
import type { Def } from "./def.js";
import { pathText } from "./errors/describe.js";
import { unusedMacro } from "./errors/lints.js";
import * as errors from "./errors/macros.js";
import { failedMacroPath, macroNotFound } from "./errors/missing-macros.js";
import { deprecatedItem, unstableItem } from "./errors/stability.js";
import type { NameRes, ParentScope } from "./graph.js";
import { finalizeAt, lookupInScopes, macroKindOf } from "./lookup/names.js";
import { fullRes, resolvePath } from "./lookup/paths.js";
import { isUsable } from "./stability.js";

export function resolveMacro(
  cx: ResolveContext,
  call: MacroCall,
  placeholder: MacroCall,
  force: boolean,
): MacroResolution {
  const { scope, parentDef } = cx.invocations.get(placeholder) ?? bug("a macro call was never registered");
  const { segments } = call.path;
  const res = findMacro(cx, call, segments, scope, force);
  if (res === "pending") return { kind: "undetermined" };
  cx.macroUses.push({ call, segments, scope, res });

  for (const { args } of segments) if (args !== undefined) cx.report(errors.argumentsInMacroPath(args.span));
  const reserved = call.kind === "attribute" ? segments.find(({ ident }) => ident.name.startsWith("rustc")) : undefined;
  if (reserved !== undefined && !cx.sess.hasFeature("rustc_attrs"))
    cx.report(errors.reservedAttribute(reserved.ident.span));
  if (res === undefined || res.kind === "error") return { kind: "failed" };
  if (macroKindOf(res) !== call.kind) {
    cx.report(errors.wrongKindOfMacro(call, res));
    return { kind: "failed" };
  }
  if (res.kind !== "def") return { kind: "inert" };
  cx.unusedMacros.delete(res.def);
  checkMacroStability(cx, res.def, call, parentDef);
  return { kind: "macro", macro: macroFor(res.def) };
}

export function hasMacro(cx: ResolveContext, call: MacroCall): boolean {
  const { scope } = cx.invocations.get(call) ?? bug("a macro call was never registered");
  const res = findMacro(cx, call, call.path.segments, scope, true);
  return typeof res === "object" && macroKindOf(res) === call.kind;
}

function checkMacroStability(
  { sess }: ResolveContext,
  def: Def,
  { path: { span, segments } }: MacroCall,
  user: Def,
): void {
  const { deprecated, unstable } = def.flags;
  if (unstable !== undefined && !isUsable(sess, def, span)) sess.report(unstableItem(sess, span, unstable));
  if (deprecated !== undefined)
    sess.lints.buffer("deprecated", user.node, () => deprecatedItem(def, pathText(segments), span));
}

function findMacro(
  cx: ResolveContext,
  call: MacroCall,
  segments: readonly PathSegment[],
  scope: ParentScope,
  force: boolean,
): NameRes | "pending" | undefined {
  if (segments.length > 1) {
    const result = resolvePath(cx, segments, "macro", { scope });
    return result.kind === "pending" && !force ? "pending" : fullRes(result);
  }
  const found = lookupInScopes(cx, segments[0].ident, "macro", { scope }, { macroKind: call.kind, force });
  if (typeof found !== "string") {
    if (found.res.kind === "attribute" && found.via !== undefined)
      cx.report(errors.attributeImported(call.path.span, found));
    return found.res;
  }
  return found === "pending" ? found : undefined;
}

function macroFor(def: Def): Macro {
  const { node } = def;
  if (node?.node === "item" && node.kind === "macroRules") return { origin: "rules", kind: "bang", definition: node };
  return builtinMacro(def.name, def.flags.macroKind ?? "bang", def.crate.name as LibraryCrate, def.span);
}

export function finalizeMacroUses(cx: ResolveContext): void {
  for (const use of cx.macroUses) {
    if (use.segments.length === 1) continue;
    const query = { scope: use.scope, finalize: finalizeAt(use.call.path.span) };
    const result = resolvePath(cx, use.segments, "macro", query);
    if (fullRes(result) !== undefined) checkWasFound(cx, use);
    else cx.report(failedMacroPath(cx, use, result, query));
  }
  for (const use of cx.macroUses) {
    if (use.segments.length > 1) continue;
    const { ident } = use.segments[0];
    const query = { scope: use.scope, finalize: finalizeAt(ident.span) };
    const found = lookupInScopes(cx, ident, "macro", query, { macroKind: use.call.kind });
    if (typeof found === "string") {
      cx.report(macroNotFound(cx, use));
      continue;
    }
    checkWasFound(cx, use);
    if (found.via?.import.kind === "macroUse") recordUse(cx, ident, found, "other");
  }
  if (cx.shadowedAttributes.size > 0) checkShadowedAttributes(cx);
}

/** Expansion takes a built-in attribute's name at its word, so a macro of that name in scope is an ambiguity. */
function checkShadowedAttributes(cx: ResolveContext): void {
  for (const { attrs, scope } of cx.attributeSites) {
    for (const { name, path } of attrs) {
      if (!cx.shadowedAttributes.has(name)) continue;
      const query = { scope, finalize: finalizeAt(path.span) };
      lookupInScopes(cx, path.segments[0].ident, "macro", query, { macroKind: "attribute" });
    }
  }
}

/** A macro that resolves only now was defined by something that waited for it. */
function checkWasFound(cx: ResolveContext, { call, res }: MacroUse): void {
  if (res === undefined && !cx.sess.hasErrors && cx.privacyErrors.length === 0)
    cx.report(errors.undeterminedMacro(call));
}

export function reportUnusedMacros(cx: ResolveContext): void {
  for (const def of cx.unusedMacros) cx.sess.lints.buffer("unused_macros", def.node, () => unusedMacro(def));
}
