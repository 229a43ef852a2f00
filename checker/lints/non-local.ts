/** `non_local_definitions`: an impl or an exported macro that is inside a body, though its effects are not. */
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Node, Path } from "../syntax/ast.js";
import { hasAttribute } from "../syntax/attributes.js";
import { walk } from "../syntax/walk.js";
import type { LateContext } from "./context.js";
import { nonLocalImpl, nonLocalMacro } from "./errors/non-local.js";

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

function bodyDepth(owner: Def | undefined): number {
  return owner === undefined || owner.kind === "mod"
    ? 0
    : bodyDepth(owner.parent) + Number(BODY_OWNERS.includes(owner.kind));
}

export function lintNonLocalDefinition(cx: LateContext, node: Node): void {
  if (node.node !== "item" || (node.kind !== "impl" && node.kind !== "macroRules")) return;
  const { resolutions } = cx.tcx;
  const parent = resolutions.findDef(node)?.parent;
  if (parent === undefined || !BODY_OWNERS.includes(parent.kind)) return;
  if (node.kind === "macroRules") {
    if (hasAttribute(node.attrs, "macro_export"))
      cx.report("non_local_definitions", () => nonLocalMacro(node.span, parent, bodyDepth(parent)));
    return;
  }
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

  cx.report("non_local_definitions", () => nonLocalImpl(node, parent, bodyDepth(parent), [...named.keys()]));
}
