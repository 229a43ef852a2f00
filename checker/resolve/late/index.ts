/** Late resolution: one walk over the expanded crate that resolves every path, lifetime, local and label. */
import type { Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import type { ResolveContext } from "../context.js";
import { unusedLabel } from "../errors/lints.js";
import type { TraitScopes } from "../traits.js";
import { LateContext } from "./context.js";
import { resolveExpr } from "./expressions.js";
import { resolveAnonConst } from "./generics.js";
import { resolveItem } from "./items.js";
import { resolveLifetime } from "./lifetimes.js";
import { resolveBound, resolveTy } from "./types.js";

export function resolveLate(cx: ResolveContext, traits: TraitScopes): void {
  const visit = (node: Node): void => {
    if (node.node === "expr") resolveExpr(late, node);
    else if (node.node === "ty") resolveTy(late, node);
    else if (node.node === "item") resolveItem(late, node);
    else if (node.node === "bound") resolveBound(late, node);
    else if (node.node === "lifetime") resolveLifetime(late, node);
    else if (node.node === "anonConst") resolveAnonConst(late, node, "argument");
    else forEachChild(node, visit);
  };
  const late = new LateContext(cx, traits, visit);
  visit(cx.root);
  for (const [target, label] of late.unusedLabels)
    cx.sess.lints.buffer("unused_labels", target, () => unusedLabel(label));
}
