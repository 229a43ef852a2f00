/** `mismatched_lifetime_syntaxes`: one lifetime spelt one way among a function's inputs and another in its output. */

import type { LifetimeRes, Resolutions } from "../resolve/resolutions.js";
import type { Node, TyNodeOf } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { LateContext } from "./context.js";
import { isPlainPath } from "./context.js";
import { type LifetimeUse, mismatchedLifetimeSyntax } from "./errors/lifetime-syntax.js";

export function lintMismatchedLifetimeSyntax(cx: LateContext, node: Node): void {
  if (node.node !== "item" || node.kind !== "fn" || node.sig.decl.output === undefined) return;
  const { resolutions } = cx.tcx;
  if (node.sig.decl.output.kind === "path" && isWithoutLifetimes(resolutions, node.sig.decl.output)) return;
  const outputs = usesIn(resolutions, [node.sig.decl.output]);
  if (outputs.size === 0) return;
  for (const [lifetime, inInputs] of usesIn(
    resolutions,
    node.sig.decl.params.map(({ ty }) => ty),
  )) {
    const inOutput = outputs.get(lifetime) ?? [];
    if (inOutput.length === 0 || new Set([...inInputs, ...inOutput].map(({ syntax }) => syntax)).size === 1) continue;
    cx.report("mismatched_lifetime_syntaxes", () => mismatchedLifetimeSyntax(inInputs, inOutput));
  }
}

function isWithoutLifetimes(resolutions: Resolutions, { qself, path }: TyNodeOf<"path">): boolean {
  if (qself !== undefined || path.segments.length > 1) return false;
  return isPlainPath(path) && resolutions.elidedLifetimesOf(path.segments[0]).length === 0;
}

function usesIn(resolutions: Resolutions, tys: readonly Node[]): Map<object | string, LifetimeUse[]> {
  const uses = new Map<object | string, LifetimeUse[]>();
  const add = (res: LifetimeRes, use: LifetimeUse) => {
    const key = res.kind === "param" ? res.def : res.kind;
    if (res.kind === "param" || res.kind === "static") uses.set(key, [...(uses.get(key) ?? []), use]);
  };
  for (const ty of tys) {
    walk(ty, (node) => {
      if (node.node === "lifetime") {
        const { name } = node.ident;
        add(resolutions.lifetimeOf(node), { syntax: name === "'_" ? "elided" : "named", node });
      } else if (node.node === "ty" && node.kind === "ref" && node.lifetime === undefined) {
        add(resolutions.lifetimeOf(node), { syntax: "elided", node });
      } else if (node.node === "path") {
        for (const segment of node.segments)
          for (const res of resolutions.elidedLifetimesOf(segment)) add(res, { syntax: "hidden", node });
      }
      return node.node !== "anonConst";
    });
  }
  return uses;
}
