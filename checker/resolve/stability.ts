/** Noting the paths that name something unstable or deprecated. `types/stability.ts` reports them. */
import type { Session } from "../diagnostics/session.js";
import type { Span } from "../source/span.js";
import type { Node, PathSegment } from "../syntax/ast.js";
import type { ResolveContext } from "./context.js";
import type { Def } from "./def.js";

/** Whether the code at `span` may use `def`: it is stable, its gate is on, or one of the library's macros wrote it. */
export function isUsable(sess: Session, def: Def, span: Span): boolean {
  const { unstable } = def.flags;
  return unstable === undefined || sess.hasFeature(unstable.feature) || span.expansion?.isLibrary === true;
}

/** Notes what a path names, and any unstable module on its way. */
export function noteStability(
  cx: ResolveContext,
  def: Def,
  { segments, span }: { readonly segments: readonly PathSegment[]; readonly span: Span },
  node: Node,
): void {
  const { gatedUses, names } = cx.tables;
  const isAllowed = isUsable(cx.sess, def, span);
  if (!isAllowed || def.flags.deprecated)
    gatedUses.push({ def, span, node, nameSpan: segments[segments.length - 1].ident.span });
  if (!isAllowed || !def.crate.isLibrary || def.flags.internal?.rustc_allowed_through_unstable_modules) return;
  for (let at = segments.length - 2; at >= 0; at--) {
    const res = names.get(segments[at]);
    if (res?.kind === "def" && !isUsable(cx.sess, res.def, span))
      gatedUses.push({ def: res.def, span: segments[at].ident.span });
  }
}
