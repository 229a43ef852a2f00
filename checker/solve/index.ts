/** Unification, trait goals, projections, lifetimes and coherence. Nothing here reports: failures come back as data. */
import { mayHoldToday } from "./coherence/negative.js";
import { leafDef } from "./coherence/specialization-graph.js";
import { specializes, translateArgs } from "./coherence/specializes.js";
import { isDynCompatible, requiresSizedSelf } from "./dyn-compatibility.js";
import { Solver } from "./solver.js";

Solver.items = { isDynCompatible, requiresSizedSelf, mayHoldToday, specializes, leafDef, translateArgs };

export * from "./applicable.js";
export * from "./autoderef.js";
export * from "./cause.js";
export type { AmbiguityCause } from "./coherence/knowable.js";
export { canNeverHold, type NeverVerdict } from "./coherence/negative.js";
export * from "./coherence/orphan.js";
export * from "./coherence/overlap.js";
export * from "./coherence/specialization-graph.js";
export * from "./coherence/specializes.js";
export * from "./constrained.js";

export * from "./dyn-compatibility.js";
export * from "./elaborate.js";
export * from "./evaluate.js";
export * from "./fulfill.js";
export * from "./infer-context.js";
export * from "./inspect.js";
export * from "./obligation.js";
export * from "./obligation-context.js";
export { replaceOpaquesWithVars } from "./opaque.js";
export * from "./overflow.js";
export * from "./param-env.js";
export { assocTyOf, structTail } from "./project/builtin.js";
export * from "./regions/components.js";
export * from "./regions/constraints.js";
export { assumedWfTypes } from "./regions/environment.js";
export * from "./regions/resolve.js";
export { aliasBounds, objectBounds } from "./select/bounds.js";
export { sizedConstraint } from "./select/builtin.js";
export { signatureOfCallable } from "./select/callable.js";
export type { Candidate, ImplSource, Selection } from "./select/candidate.js";
export { Evaluation, mayApply, mustApply } from "./select/evaluation.js";
export { implsForSelfTy, isReservation, mayUnify } from "./select/impls.js";
export { Sieve } from "./select/sieve.js";
export { needsNoProof } from "./step.js";
export { type Variance, variancesOf } from "./variance.js";
export * from "./vtable.js";
export { objectRegionBounds } from "./well-formed.js";
export * from "./well-formed-goals.js";
