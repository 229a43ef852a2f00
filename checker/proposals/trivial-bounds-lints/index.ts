/** `trivial_bounds` as a group of two lints: one for a bound that always holds, one for a bound that never does. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { globalBoundsOf, type RuleContext } from "../../rules/index.js";
import { DUMMY_CAUSE, InferCtxt, ObligationCtxt, ParamEnv } from "../../solve/index.js";
import { hasError } from "../../types/inspect.js";
import { printTerm } from "../../types/print.js";
import type { Clause } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import type { Proposal } from "../proposal.js";
import { syntax } from "./syntax.js";

const TRUE_BOUNDS = "trivially_true_bounds";
const FALSE_BOUNDS = "trivially_false_bounds";

function holds(tcx: Tcx, { predicate }: Clause): boolean {
  const goals = new ObligationCtxt(new InferCtxt(tcx));
  goals.require(DUMMY_CAUSE, ParamEnv.EMPTY, goals.normalize(DUMMY_CAUSE, ParamEnv.EMPTY, predicate));
  return goals.selectAll().length === 0;
}

/** The bounds as written, each with the global bounds that it implies or holds within it. */
function lintItem({ tcx, sess }: RuleContext, def: Def): void {
  const global = globalBoundsOf(tcx, def).filter(({ predicate }) => !hasError(predicate));
  if (global.length === 0) return;
  const own = tcx.ownClausesOf(def);
  const written = own.filter(
    (clause) => !own.some(({ span }) => span.contains(clause.span) && !span.sameText(clause.span)),
  );
  for (const { predicate, span } of written) {
    const parts = global.filter((clause) => span.contains(clause.span));
    const failing = parts.find((clause) => !holds(tcx, clause));
    const itself = parts.find((clause) => clause.predicate === predicate);
    if (failing !== undefined) sess.lints.report(FALSE_BOUNDS, def.node, () => neverHolds(tcx, def, failing));
    else if (itself !== undefined) sess.lints.report(TRUE_BOUNDS, def.node, () => alwaysHolds(tcx, itself));
  }
}

function describeBound(tcx: Tcx, { predicate }: Clause): string {
  const isOutlives = predicate.kind === "typeOutlives" || predicate.kind === "regionOutlives";
  return `${isOutlives ? "lifetime" : "trait"} bound \`${printTerm(tcx, predicate)}\``;
}

function alwaysHolds(tcx: Tcx, bound: Clause): Diagnostic {
  return warning(bound.span, `${describeBound(tcx, bound)} always holds`).label(bound.span, "this bound has no effect");
}

function neverHolds(tcx: Tcx, def: Def, bound: Clause): Diagnostic {
  return warning(bound.span, `${describeBound(tcx, bound)} does not hold`)
    .label(bound.span, "this bound is never satisfied")
    .help(`with this lint allowed, the ${describeDef(def)} would compile but never apply`);
}

/** rustc checks no bound of a type alias, and a derive only repeats those of its type. */
function hasCheckedBounds({ kind, node, flags }: Def): boolean {
  return node?.node === "item" && "generics" in node && kind !== "tyAlias" && !flags.isDerived;
}

export const trivialBoundsLints: Proposal = {
  syntax,
  lints: {
    name: "trivial_bounds",
    members: new Map([
      [TRUE_BOUNDS, "warn"],
      [FALSE_BOUNDS, "deny"],
    ]),
  },
  checkItems(cx) {
    for (const item of cx.tcx.resolutions.items) {
      for (const def of [item, ...item.members]) {
        if (hasCheckedBounds(def) && cx.hooks.checksBoundsOf(cx, def)) lintItem(cx, def);
      }
    }
  },
};
