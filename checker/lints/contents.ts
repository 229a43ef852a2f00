/**
 * What a body holds, found in one walk, so that each lint runs only on the bodies in which it could fire.
 *
 * Invariant: a body without a lint's flag is one on which that lint says nothing.
 */
import { hasBody, typeck } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Expr, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { query, type Tcx } from "../types/tcx.js";
import { calledBy } from "./flow/recursion.js";

export const Holds = {
  /** One outside the function's parameters. */
  pattern: 1 << 0,
  constant: 1 << 1,
  /** A call of something that has the name of the function itself. */
  namesakeCall: 1 << 2,
  unsafeBlock: 1 << 3,
  /** Set for the body of an `unsafe fn`. */
  unsafeContext: 1 << 4,
  mutableVariable: 1 << 5,
  /** One other than `self`. */
  variable: 1 << 6,
  assignment: 1 << 7,
} as const;

export const contentsOf = query((tcx, def: Def): number => {
  const item = def.node;
  if (item?.node !== "item" || !hasBody(tcx, def)) return 0;
  const results = typeck(tcx, def);
  let found = def.flags.isUnsafe ? Holds.unsafeContext : 0;
  let inPattern = 0;
  const visit = (node: Node): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "path") return;
    if (node.node === "expr") found |= flagsOf(tcx, results, node);
    else if (node.node === "block" && node.isUnsafe) found |= Holds.unsafeBlock;
    else if (node.node === "pat") {
      found |= inPattern;
      if (node.kind === "ident" && node.ident.name !== "self") found |= Holds.variable;
      if (node.kind === "ident" && node.mutable) found |= Holds.mutableVariable;
    }
    forEachChild(node, visit);
  };
  if (item.kind === "fn") for (const { pat } of item.sig.decl.params) visit(pat);
  inPattern = Holds.pattern;
  const value = item.kind === "fn" ? item.body : "value" in item ? item.value : undefined;
  if (value !== undefined) visit(value);
  return found;
});

function flagsOf({ resolutions }: Tcx, results: BodyResults, expr: Expr): number {
  if (expr.kind === "literal") return 0;
  if (expr.kind === "assign") return Holds.assignment;
  if (expr.kind !== "path") return calledBy(results, expr)?.name === results.owner.name ? Holds.namesakeCall : 0;
  const kind = (results.resolvedDefs.get(expr) ?? fullDef(resolutions.resOf(expr.path)))?.kind;
  return kind === "const" || kind === "assocConst" ? Holds.constant : 0;
}
