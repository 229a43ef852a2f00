/** Follows a chain of impls into an argument, so that in `(1, Some(file))` the blame falls on `file`. */

import { variantsOf } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { CauseCode } from "../../solve/cause.js";
import type { Expr } from "../../syntax/ast.js";
import { mentions } from "../../types/fold.js";
import { selfTyOf } from "../../types/generics.js";
import type { GenericArg, Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";

interface Narrowed {
  readonly expr: Expr;
  /** Whether the expression has just the type that the goal is about, so that the search may go on within it. */
  readonly isExact: boolean;
}

export function narrowThroughImpls(fcx: FnCtxt, code: CauseCode, arg: Expr): Expr {
  return follow(fcx, code, arg).expr;
}

function follow(fcx: FnCtxt, code: CauseCode, expr: Expr): Narrowed {
  if (code.kind === "whereClause") return { expr, isExact: true };
  if (code.kind !== "implDerived") return { expr, isExact: false };
  const outer = follow(fcx, code.parent, expr);
  const traitRef = code.impl.kind === "impl" ? fcx.tcx.implTraitRefOf(code.impl) : undefined;
  const broken = code.clauseIndex === undefined ? undefined : fcx.tcx.clausesOf(code.impl)[code.clauseIndex]?.predicate;
  if (!outer.isExact || traitRef === undefined || broken?.kind !== "trait") return { ...outer, isExact: false };
  return partOf(fcx, selfTyOf(broken), outer.expr, selfTyOf(traitRef));
}

/** The one position among `terms` that mentions `target`. */
function soleMention(terms: readonly GenericArg[], target: GenericArg): number | undefined {
  const positions = terms.flatMap((term, index) => (mentions(term, target) ? [index] : []));
  return positions.length === 1 ? positions[0] : undefined;
}

/** The part of `expr` that corresponds to `target` within `shape`, the type that the expression has. */
function partOf(fcx: FnCtxt, target: GenericArg, expr: Expr, shape: GenericArg): Narrowed {
  const stop = { expr, isExact: shape === target };
  if (shape === target) return stop;
  if (shape.kind === "ref" && expr.kind === "borrow") return partOf(fcx, target, expr.operand, shape.pointee);
  if (shape.kind === "tuple" && expr.kind === "tuple" && shape.elements.length === expr.elements.length) {
    const index = soleMention(shape.elements, target);
    return index === undefined ? stop : partOf(fcx, target, expr.elements[index], shape.elements[index]);
  }
  if (shape.kind !== "adt" || (expr.kind !== "struct" && expr.kind !== "call")) return stop;
  if (expr.kind === "struct" && fullDef(fcx.tcx.resolutions.resOf(expr.path))?.kind === "tyAlias") return stop;
  const named = fcx.defNamedBy(expr.kind === "call" ? expr.callee : expr);
  const variant = named?.kind === "ctor" ? named.parent : named;
  const argIndex = soleMention(shape.args, target);
  if (variant === undefined || !variantsOf(shape.def).includes(variant) || argIndex === undefined) return stop;
  const param = fcx.tcx.identityArgs(shape.def)[argIndex];
  const fieldTys: Ty[] = variant.members.map((field) => fcx.tcx.typeOf(field));
  const index = soleMention(fieldTys, param);
  if (index === undefined) return stop;
  const value =
    expr.kind === "call"
      ? expr.args.at(index)
      : expr.fields.find(({ ident }) => ident.name === variant.members[index].name)?.expr;
  if (value === undefined) return stop;
  const inner = partOf(fcx, param, value, fieldTys[index]);
  return inner.isExact ? partOf(fcx, target, inner.expr, shape.args[argIndex]) : inner;
}
