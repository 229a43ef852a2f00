/** Uses of the library's unstable items (E0658), and the `deprecated` lint. */
import type { Def } from "../resolve/def.js";
import { deprecatedItem, unstableItem } from "../resolve/errors/stability.js";
import { isUsable } from "../resolve/stability.js";
import type { Span } from "../source/span.js";
import type { Node } from "../syntax/ast.js";
import { FULL_PATHS, printDefPath } from "./print.js";
import type { Tcx } from "./tcx.js";

/** Reports a use of `def` at `node`. Without a node, only its being unstable matters. `nameSpan` is its last name. */
export function checkStability(tcx: Tcx, def: Def, span: Span, node: Node | undefined, nameSpan = span): void {
  const { sess } = tcx;
  const { deprecated, unstable } = def.flags;
  const isGenerated = nameSpan.expansion?.isLibrary || span.expansion?.kind === "derive";
  if (deprecated !== undefined && node !== undefined && !isGenerated && !isDeprecatedWith(tcx, def, node)) {
    sess.lints.report("deprecated", node, () =>
      deprecatedItem(def, printDefPath(tcx, def, FULL_PATHS), nameSpan, node.node === "expr"),
    );
  }
  if (unstable !== undefined && !isUsable(sess, def, span)) sess.report(unstableItem(sess, span, unstable));
}

/** Checks the paths that name resolution resolved. It comes before any item is checked. */
export function checkPathStability(tcx: Tcx): void {
  for (const { def, span, node, nameSpan } of tcx.resolutions.gatedUses) checkStability(tcx, def, span, node, nameSpan);
}

/** Whether `node` lies under the very attribute that deprecates `def`. */
function isDeprecatedWith(tcx: Tcx, def: Def, node: Node): boolean {
  const { resolutions } = tcx;
  for (let at = tcx.isLocal(def) ? node : undefined; at !== undefined; at = resolutions.parentOf(at)) {
    if (resolutions.findDef(at)?.flags.deprecated === def.flags.deprecated) return true;
  }
  return false;
}
