/** Explains a `.clone()` that copied a reference, because what it points to is not `Clone`. */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import { suggestConstrainingParams } from "../../explain/constrain-params.js";
import { peelBlocks } from "../../explain/syntax.js";
import { Fulfillment } from "../../solve/index.js";
import type { FulfillmentError } from "../../solve/obligation.js";
import type { Expr } from "../../syntax/ast.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import type { FnCtxt } from "../context.js";
import { suggestDerives } from "../method/errors/derives.js";
import type { Mismatch } from "./common.js";

export function noteNotClone(fcx: FnCtxt, diagnostic: Diagnostic, { expr: used, found, expected }: Mismatch): void {
  const expr = originOf(fcx, used);
  const clone = fcx.tcx.langItem("clone");
  if (expr.kind !== "methodCall" || fcx.results.resolvedDefs.get(expr)?.parent !== clone) return;
  if (found.kind !== "ref" || found.pointee !== expected || fcx.implements(expected, clone)) return;
  diagnostic.note(
    `\`${fcx.show(expected)}\` does not implement \`Clone\`, so \`${fcx.show(found)}\` was cloned instead`,
    expr.receiver.span,
  );
  if (expected.kind === "param") {
    suggestConstrainingParams(fcx.tcx, diagnostic, fcx.owner, [
      { param: expected.name, constraint: "Clone", trait: clone },
    ]);
    return;
  }
  const goal = mkTraitPredicate(clone, [expected]);
  const goals = new Fulfillment(fcx.infcx);
  goals.register(fcx.obligation(fcx.cause(expr.span), goal));
  const errors = goals.selectAll();
  noteUnmetBounds(fcx, diagnostic, errors);
  suggestDerives(
    fcx,
    diagnostic,
    errors.map(({ obligation }) => fcx.resolveVars(obligation.predicate)),
  );
}

/** Points at the bounds of the `Clone` impl that do not hold. */
function noteUnmetBounds(fcx: FnCtxt, diagnostic: Diagnostic, errors: readonly FulfillmentError[]): void {
  const unmet = errors.flatMap(({ obligation: { cause, predicate } }) =>
    cause.code.kind === "implDerived" ? [{ ...cause.code, predicate }] : [],
  );
  if (unmet.length === 0) return;
  const place = new MultiSpan(unmet.map(({ span }) => span));
  const derived = unmet.filter(({ impl }) => impl.flags.isDerived);
  for (const { span, predicate } of derived)
    place.label(span, `derive introduces an implicit \`${fcx.show(predicate)}\` bound`);
  const reason = unmet.length === 1 ? "a trait bound is not satisfied" : "the some trait bounds could not be satisfied";
  diagnostic.help(`\`Clone\` is not implemented because ${reason}`, place);
  if (derived.length > 0)
    diagnostic.help("consider manually implementing `Clone` to avoid the implicit type parameter bounds");
}

/** Follows variables, blocks and calls of closures back to the expression that gave the value. */
function originOf(fcx: FnCtxt, given: Expr): Expr {
  const expr = peelBlocks(given);
  const initializer = initializerOfLocal(fcx, expr.kind === "call" ? expr.callee : expr);
  if (initializer === undefined) return expr;
  if (expr.kind !== "call") return originOf(fcx, initializer);
  return initializer.kind === "closure" ? originOf(fcx, initializer.body) : expr;
}

/** Of a variable that is declared without a type, alone or as part of a tuple. */
function initializerOfLocal(fcx: FnCtxt, expr: Expr): Expr | undefined {
  const local = fcx.localNamedBy(expr);
  if (local === undefined) return undefined;
  const parent = fcx.parentOf(local);
  const tuple = parent?.node === "pat" && parent.kind === "tuple" ? parent : undefined;
  const stmt = tuple === undefined ? parent : fcx.parentOf(tuple);
  if (stmt?.node !== "stmt" || stmt.kind !== "let" || stmt.ty !== undefined) return undefined;
  if (tuple === undefined) return stmt.init;
  return stmt.init?.kind === "tuple" ? stmt.init.elements.at(tuple.elements.indexOf(local)) : undefined;
}
