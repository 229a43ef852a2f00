/** Reads the left side of a destructuring assignment as a pattern with places for holes. */

import { fullDef } from "../../resolve/resolutions.js";
import type { Expr, Pat } from "../../syntax/ast.js";
import type { FnCtxt } from "../context.js";
import { spanBeforeRewriting } from "../syntax.js";

export interface Hole {
  readonly pat: Pat;
  readonly assignee: Expr;
}

function namesConstructor(fcx: FnCtxt, expr: Expr, shape: "tuple" | "unit"): boolean {
  if (expr.kind !== "path") return false;
  const resolution = fcx.tcx.resolutions.resOf(expr.path);
  // Only types can tell what `Self::Variant` is, and it cannot be assigned to in any other case.
  if (resolution.unresolved > 0) return true;
  const def = fullDef(resolution);
  return resolution.res.kind === "selfCtor" || (def?.kind === "ctor" && def.parent?.flags.shape === shape);
}

export function isDestructuring(fcx: FnCtxt, left: Expr): boolean {
  // `(..)` is a tuple pattern, though as an expression it is only a range in parentheses.
  if (left.kind === "range")
    return left.start === undefined && left.end === undefined && spanBeforeRewriting(left) !== left.span;
  if (left.kind === "call") return namesConstructor(fcx, left.callee, "tuple");
  return ["array", "tuple", "struct", "underscore"].includes(left.kind) || namesConstructor(fcx, left, "unit");
}

/** Appends each place to `holes`, with the wildcard that stands for it. */
export function assigneePattern(fcx: FnCtxt, left: Expr, holes: Hole[]): Pat {
  const common = { node: "pat", span: left.span } as const;
  const all = (exprs: readonly Expr[]): Pat[] =>
    exprs.map((each) =>
      each.kind === "range" && each.start === undefined && each.end === undefined
        ? { node: "pat", kind: "rest", span: each.span }
        : assigneePattern(fcx, each, holes),
    );
  if (isDestructuring(fcx, left)) {
    if (left.kind === "array") return { ...common, kind: "slice", elements: all(left.elements) };
    if (left.kind === "tuple") return { ...common, kind: "tuple", elements: all(left.elements) };
    if (left.kind === "range") return { ...common, kind: "tuple", elements: all([left]) };
    if (left.kind === "path") return { ...common, kind: "path", qself: left.qself, path: left.path };
    if (left.kind === "call" && left.callee.kind === "path") {
      return {
        ...common,
        kind: "tupleStruct",
        qself: left.callee.qself,
        path: left.callee.path,
        elements: all(left.args),
      };
    }
    if (left.kind !== "struct") return { ...common, kind: "wild" };
    const { qself, path, restSpan, isRecovered } = left;
    const fields = left.fields.map(({ expr, ...field }) => ({
      ...field,
      node: "patField" as const,
      pat: assigneePattern(fcx, expr, holes),
    }));
    return { ...common, kind: "struct", qself, path, fields, restSpan: restSpan ?? left.base?.span, isRecovered };
  }
  const pat: Pat = { ...common, kind: "wild" };
  holes.push({ pat, assignee: left });
  return pat;
}

/** The places that an assignment writes. */
export function assigneesOf(fcx: FnCtxt, left: Expr): Expr[] {
  const holes: Hole[] = [];
  assigneePattern(fcx, left, holes);
  return holes.map(({ assignee }) => assignee);
}
