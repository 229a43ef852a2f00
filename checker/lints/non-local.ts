/** `non_local_definitions`: an impl inside a body, none of whose types or traits are defined in that body. */
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Node, Path } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { LateContext } from "./context.js";
import { nonLocalImpl } from "./errors/non-local.js";

const BODY_OWNERS: readonly Def["kind"][] = [
  "fn",
  "assocFn",
  "const",
  "assocConst",
  "static",
  "closure",
  "anonConst",
  "inlineConst",
];

function isAnonymousConst({ kind, name }: Def): boolean {
  return kind === "const" && name === "_";
}

/** Modules and `const _` hide nothing from an impl's point of view. */
function visibleScope(def: Def | undefined): Def | undefined {
  return def?.parent !== undefined && (def.kind === "mod" || isAnonymousConst(def)) ? visibleScope(def.parent) : def;
}

export function lintNonLocalImpl(cx: LateContext, node: Node): void {
  if (node.node !== "item" || node.kind !== "impl") return;
  const { resolutions } = cx.tcx;
  const { parent } = resolutions.defOf(node);
  if (parent === undefined || !BODY_OWNERS.includes(parent.kind)) return;
  const named = new Map<Path, Def>();
  for (const part of node.trait === undefined ? [node.selfTy] : [node.selfTy, node.trait]) {
    walk(part, (each) => {
      const def = each.node === "path" ? fullDef(resolutions.resOf(each)) : undefined;
      if (each.node === "path" && def !== undefined && def.kind !== "typeParam") named.set(each, def);
      return each.node !== "anonConst";
    });
  }
  const scope = visibleScope(parent);
  if (
    scope?.parent === undefined ||
    [...named.values()].some((def) => cx.tcx.isLocal(def) && visibleScope(def.parent) === scope)
  )
    return;
  let depth = 0;
  for (let at: Def | undefined = parent; at !== undefined && at.kind !== "mod"; at = at.parent)
    if (BODY_OWNERS.includes(at.kind)) depth++;
  cx.report("non_local_definitions", () => nonLocalImpl(node, parent, depth, [...named.keys()]));
}
