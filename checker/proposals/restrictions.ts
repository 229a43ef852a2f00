/** What `impl(..)` says, on a trait or on a method. */
import { type Def, isWithin } from "../resolve/def.js";
import type { ImplRestriction } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";

export function restrictionOn({ node }: Def): ImplRestriction | undefined {
  return node?.node === "item" ? node.restriction : undefined;
}

/** The path of the module that `restricted` confines impls to, if `impl` lies outside it. */
export function moduleLeftBy(tcx: Tcx, impl: Def, restricted: Def): string | undefined {
  const { node } = restricted;
  if (node?.node !== "item" || node.restriction?.kind !== "module") return undefined;
  const module = tcx.homeOf(restricted).resolutions.restrictionOf(node);
  return module === undefined || isWithin(impl, module) ? undefined : modulePath(tcx, module);
}

function modulePath(tcx: Tcx, module: Def): string {
  if (module.parent !== undefined) return `${modulePath(tcx, module.parent)}::${module.name}`;
  return tcx.isLocal(module) ? "crate" : module.crate.name;
}
