/** The wording for code that relies on diverging expressions having the type `()`. */

import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import { warning } from "../../diagnostics/diagnostic.js";
import { walkBody } from "../../explain/syntax.js";
import type { Obligation } from "../../solve/obligation.js";
import type { Expr, Node } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import type { GenericArg, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { insertAfter, insertBefore } from "../suggest/common.js";

/** Each of `groups` is a set of variables of which one annotation would settle all. */
export function dependsOnUnitFallback(
  fcx: FnCtxt,
  { cause, predicate }: Obligation,
  groups: readonly ReadonlySet<Ty>[],
): Diagnostic {
  const diagnostic = warning(fcx.owner.span, "this function depends on never type fallback being `()`")
    .help("specify the types explicitly")
    .note(`in edition 2024, the requirement \`${fcx.show(predicate)}\` will fail`, cause.span);
  return suggestAnnotations(fcx, diagnostic, groups);
}

export function fallbackReachesUnsafe(fcx: FnCtxt, use: Expr, group: ReadonlySet<Ty>): Diagnostic {
  const parent = fcx.parentExprOf(use);
  const call = parent?.kind === "call" && parent.callee === use ? parent : undefined;
  const what =
    use.kind === "methodCall"
      ? "call to an `unsafe` method"
      : `${call === undefined ? "" : "call to an "}\`unsafe\` function`;
  const diagnostic = warning((call ?? use).span, `never type fallback affects this ${what}`).help(
    "specify the type explicitly",
  );
  return suggestAnnotations(fcx, diagnostic, [group]);
}

function suggestAnnotations(fcx: FnCtxt, diagnostic: Diagnostic, groups: readonly ReadonlySet<Ty>[]): Diagnostic {
  const annotations = new Map<number, readonly Edit[]>();
  for (const group of groups) {
    let found: readonly Edit[] | undefined;
    walkBody(fcx.owner, (node) => {
      found ??= annotationAt(fcx, node, (arg) => arg?.sort === "ty" && group.has(fcx.infcx.shallowResolve(arg)));
    });
    if (found?.[0].span.canBeUsedForSuggestions) annotations.set(found[0].span.lo, found);
  }
  if (annotations.size === 0) return diagnostic;
  return diagnostic.suggestEdits(
    "use `()` annotations to avoid fallback changes",
    [...annotations.values()].flat(),
    "MachineApplicable",
  );
}

function annotationAt(fcx: FnCtxt, node: Node, isOpen: (arg: GenericArg | undefined) => boolean): Edit[] | undefined {
  const { nodeTypes, nodeArgs, resolvedDefs } = fcx.results;

  if (node.node === "stmt")
    return node.kind === "let" && node.ty === undefined && isOpen(nodeTypes.get(node))
      ? [insertAfter(node.pat, ": ()")]
      : undefined;
  if (node.node !== "expr" || (node.kind !== "path" && node.kind !== "methodCall")) return undefined;
  const def = node.kind === "path" ? fcx.defNamedBy(node) : resolvedDefs.get(node);
  const args = nodeArgs.get(node);
  if (def === undefined || args === undefined) return undefined;
  const segment = node.kind === "path" ? lastSegment(node.path) : node.segment;
  const trait =
    node.kind === "path" && node.qself === undefined && !resolvedDefs.has(node) && def.parent?.kind === "trait"
      ? node.path.segments.at(-2)
      : undefined;
  if (trait !== undefined && isOpen(args[0])) return [insertBefore(node, "<() as "), insertAfter(trait, ">")];
  const params = fcx.tcx.genericsOf(def).own.filter(({ sort }) => sort === "ty");
  const open = params.find(({ index }) => isOpen(args[index]));
  if (open === undefined || segment.args !== undefined || params.some(({ isSynthetic }) => isSynthetic))
    return undefined;
  return [insertAfter(segment.ident, `::<${params.map((param) => (param === open ? "()" : "_")).join(", ")}>`)];
}
