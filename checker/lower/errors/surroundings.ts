/** What stands around the syntax at fault, which decides what can be suggested. */
import { type Def, isAccessibleFrom } from "../../resolve/def.js";
import type { FnDecl, Item, Node } from "../../syntax/ast.js";
import type { Tcx } from "../../types/tcx.js";
import type { Lowerer } from "../lowerer.js";

/** From the parent outwards. */
export function* ancestorsOf(tcx: Tcx, node: Node): Generator<Node, undefined> {
  for (let at = tcx.resolutions.parentOf(node); at !== undefined; at = tcx.resolutions.parentOf(at)) yield at;
}

export function enclosingItem(tcx: Tcx, node: Node): Item | undefined {
  for (const at of ancestorsOf(tcx, node)) if (at.node === "item") return at;
  return undefined;
}

export function fnDeclOf(node: Node): FnDecl | undefined {
  return "decl" in node ? node.decl : "sig" in node ? node.sig.decl : undefined;
}

/** The traits of every crate that could be named from here. */
export function visibleTraits({ tcx, host }: Lowerer): Def[] {
  const written = [tcx, ...tcx.upstream].flatMap(({ resolutions }) => resolutions.items);
  return [...written, ...tcx.library.traits()].filter(
    (def) => def.kind === "trait" && isAccessibleFrom(def.visibility, host.owner),
  );
}
