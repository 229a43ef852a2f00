/** Uses of the library's unstable items (E0658), and of deprecated items. */

import type { Session } from "../diagnostics/session.js";
import type { Span } from "../source/span.js";
import type { Node, PathSegment } from "../syntax/ast.js";
import type { ResolveContext } from "./context.js";
import { type Def, isWithin } from "./def.js";
import { pathWithinCrate } from "./errors/describe.js";
import { deprecatedItem, unstableItem } from "./errors/stability.js";

/** Whether the code at `span` may use `def`: it is stable, its gate is on, or one of the library's macros wrote it. */
export function isUsable(sess: Session, def: Def, span: Span): boolean {
  const { unstable } = def.flags;
  return unstable === undefined || sess.hasFeature(unstable.feature) || span.expansion?.isLibrary === true;
}

/** Reports a use of `def` if it is unstable or deprecated. `node` sets the lint's level; `nameSpan` is its last name. */
export function checkStability(sess: Session, def: Def, span: Span, node: Node | undefined, nameSpan = span): void {
  const { deprecated, unstable } = def.flags;
  if (deprecated !== undefined && !nameSpan.expansion?.isLibrary && span.expansion?.kind !== "derive") {
    sess.lints.report("deprecated", node, () => deprecatedItem(def, pathWithinCrate(def).join("::"), nameSpan));
  }
  if (unstable !== undefined && !isUsable(sess, def, span)) sess.report(unstableItem(sess, span, unstable));
}

/** Checks what a path names, and the modules on its way, when resolution ends. `user` is the item that it is in. */
export function checkStabilityLater(
  cx: ResolveContext,
  def: Def,
  path: { readonly segments: readonly PathSegment[]; readonly span: Span },
  node: Node | undefined,
  user?: Def,
): void {
  const { segments, span } = path;
  const { deprecated, unstable } = def.flags;
  if (unstable !== undefined || (deprecated !== undefined && !(user && sharesDeprecation(def, user)))) {
    cx.stabilityChecks.push(() => checkStability(cx.sess, def, span, node, segments[segments.length - 1].ident.span));
  }
  if (
    !def.crate.isLibrary ||
    !isUsable(cx.sess, def, span) ||
    def.flags.internal?.rustc_allowed_through_unstable_modules
  )
    return;
  for (let at = segments.length - 2; at >= 0; at--) {
    const res = cx.tables.names.get(segments[at]);
    const gate = res?.kind === "def" && !isUsable(cx.sess, res.def, span) ? res.def.flags.unstable : undefined;
    if (gate !== undefined)
      cx.stabilityChecks.push(() => cx.report(unstableItem(cx.sess, segments[at].ident.span, gate)));
  }
}

/** Whether both are deprecated by one attribute, within which nothing is warned of. */
function sharesDeprecation(def: Def, user: Def): boolean {
  let origin = def;
  while (origin.parent !== undefined && origin.parent.flags.deprecated === def.flags.deprecated) origin = origin.parent;
  return isWithin(user, origin);
}
