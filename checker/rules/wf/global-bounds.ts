/** Bounds that mention no parameter are true or false once and for all. Without `trivial_bounds` they must be true. */
import { genericsNodeOf } from "../../explain/generics-syntax.js";
import type { Def } from "../../resolve/def.js";
import { elaborateClauses, mkCause, ParamEnv } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { findSubterm } from "../../types/fold.js";
import { isGlobal } from "../../types/inspect.js";
import type { Clause } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import type { WfChecker } from "./checker.js";

/** What `T: Trait` implies is about `T` too. */
function isPlainParamBound({ predicate }: Clause): boolean {
  for (const { kind } of predicate.parts) if (kind !== "param") return false;
  return true;
}

/** The item's own global bounds, with their supertraits. One that binds a lifetime anywhere is let off. */
export function globalBoundsOf(tcx: Tcx, def: Def): Clause[] {
  const own = tcx.ownClausesOf(def);
  if (own.every(isPlainParamBound)) return [];
  return elaborateClauses(tcx, own).filter(
    ({ predicate }) =>
      predicate.kind !== "wellFormed" &&
      isGlobal(predicate) &&
      findSubterm(predicate, (term) => "vars" in term && term.vars.length > 0) === undefined,
  );
}

export function requireGlobalBounds(wf: WfChecker): void {
  const { def } = wf;
  for (const { predicate, span } of globalBoundsOf(wf.tcx, def)) {
    const cause = mkCause(writtenPredicatesOf(def).find((each) => each.contains(span)) ?? span, def, {
      kind: "trivialBound",
    });
    wf.goals.require(cause, ParamEnv.EMPTY, wf.normalize(def.span, predicate));
  }
}

/** The bounds that follow a parameter's name count as one predicate, from the colon on. */
function writtenPredicatesOf(def: Def): Span[] {
  const { params = [], predicates = [] } = genericsNodeOf(def) ?? {};
  const inline = params.flatMap(({ colonSpan, bounds }) =>
    bounds.slice(-1).map(({ span }) => colonSpan?.to(span) ?? span),
  );
  return [...inline, ...predicates.map(({ span }) => span)];
}
