/** E0720: the type that `impl Trait` hides may not contain that `impl Trait`. */

import type { Def } from "../resolve/def.js";
import { isWithin } from "../resolve/def.js";
import type { Block, Expr, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { hasError } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { aliasOfOpaque } from "../types/print/aliased.js";
import { parentOf, type Tcx } from "../types/tcx.js";
import type { Term } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import { recursiveOpaque, undefinedOpaque, unresolvableOpaque } from "./errors/opaque-types.js";
import { findItem } from "./syntax.js";

export function checkOpaqueType(cx: RuleContext, opaque: Def): void {
  const { tcx } = cx;
  const alias = aliasOfOpaque(opaque);
  if (alias !== undefined) {
    cx.fail(undefinedOpaque(opaque, alias));
    return;
  }
  let fn = opaque;
  while (fn.kind === "opaqueTy") fn = parentOf(fn);
  const body = findItem(fn, "fn")?.body;
  if (body === undefined) return;
  const checked = cx.bodyOf(fn);
  const hidden = tcx.typeOf(opaque);
  if (hasError(hidden)) return;
  // One that is found within its own function is reported before there is anything to point at.
  if (expandsTo(tcx, hidden, opaque, fn, new Set())) cx.fail(unresolvableOpaque(opaque.span));
  else if (expandsTo(tcx, hidden, opaque, tcx.crate.root, new Set()))
    cx.fail(recursiveOpaque(tcx, opaque, returnedExprs(body), checked));
}

/** Looks through the opaque types that are defined within `scope`. */
function expandsTo(tcx: Tcx, term: Term, wanted: Def, scope: Def, expanded: Set<Term>): boolean {
  if (!(term.flags & Has.opaque) || expanded.has(term)) return false;
  expanded.add(term);
  if (term.kind === "opaque" && term.def === wanted) return true;
  // What an `async` body holds across an `await` has an error of its own.
  const parts = term.kind === "coroutine" ? term.parts.slice(0, -1) : term.parts;
  if (parts.some((part) => expandsTo(tcx, part, wanted, scope, expanded))) return true;
  return (
    term.kind === "opaque" && isWithin(term.def, scope) && expandsTo(tcx, tcx.typeOf(term.def), wanted, scope, expanded)
  );
}

/** The expressions whose values a body returns, looking into the branches of its tail. */
function returnedExprs(body: Block): Expr[] {
  const found: Expr[] = [];
  const visit = (node: Node, isTail: boolean) => {
    if (node.node === "item") return;
    if (node.node === "block") {
      for (const stmt of node.stmts) {
        if (stmt.kind === "expr") visit(stmt.expr, isTail && stmt === node.stmts.at(-1));
        else visit(stmt, false);
      }
    } else if (node.node !== "expr") forEachChild(node, (child) => visit(child, false));
    else if (node.kind === "return" && node.value !== undefined) found.push(node.value);
    else if (isTail && node.kind === "block") visit(node.block, true);
    else if (isTail && node.kind === "if")
      for (const branch of [node.body, node.otherwise]) branch && visit(branch, true);
    else if (isTail && node.kind === "match") for (const arm of node.arms) visit(arm.body, true);
    else if (isTail) found.push(node);
    else if (node.kind !== "closure" && node.kind !== "async") forEachChild(node, (child) => visit(child, false));
  };
  visit(body, true);
  return found;
}
