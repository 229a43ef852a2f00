/**
 * The lints that rustc finds as it builds and borrow-checks a body. They run on every body that has no errors of its
 * own, even in a crate that has some, and each body gets them once, whichever phase asks first.
 */

import { typeck } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import { query, type Tcx } from "../types/tcx.js";
import { contentsOf, Holds } from "./contents.js";
import { BodyFlows } from "./flow/body.js";
import { lintLiveness } from "./flow/liveness.js";
import { lintUnusedMut } from "./flow/mutability.js";
import { lintRecursion } from "./flow/recursion.js";
import { lintPatterns } from "./patterns/index.js";
import { lintUnsafeFnBody, lintUnusedUnsafe } from "./unsafety.js";
import { lintConstMutation } from "./values.js";

type BodyLint = readonly [check: (flows: BodyFlows) => void, needs: number, ...names: string[]];

const UP_TO_BORROW_CHECK: readonly BodyLint[] = [
  [
    lintPatterns,
    Holds.pattern,
    "unreachable_patterns",
    "irrefutable_let_patterns",
    "bindings_with_variant_name",
    "overlapping_range_endpoints",
    "non_contiguous_range_endpoints",
  ],
  [lintConstMutation, Holds.constant, "const_item_mutation"],
  [lintRecursion, Holds.namesakeCall, "unconditional_recursion"],
  [lintUnsafeFnBody, Holds.unsafeContext, "unsafe_op_in_unsafe_fn"],
  [lintUnusedUnsafe, Holds.unsafeBlock, "unused_unsafe"],
  [lintUnusedMut, Holds.mutableVariable, "unused_mut"],
];

const AFTER_BORROW_CHECK: readonly BodyLint[] = [
  [lintLiveness, Holds.variable, "unused_variables", "unused_assignments"],
];

function run(flows: BodyFlows, lints: readonly BodyLint[]): void {
  const { tcx, results } = flows;
  for (const [check, needs, ...names] of lints) {
    if (contentsOf(tcx, results.owner) & needs && names.some((name) => tcx.sess.lints.isEnabledAnywhere(name)))
      check(flows);
  }
}

/** The flags of a body for which some lint is on. */
const wantedContents = query(({ sess }): number => {
  let wanted = 0;
  for (const [, needs, ...names] of [...UP_TO_BORROW_CHECK, ...AFTER_BORROW_CHECK])
    if (names.some((name) => sess.lints.isEnabledAnywhere(name))) wanted |= needs;
  return wanted;
});

function isWorthLinting(tcx: Tcx, def: Def): boolean {
  const wanted = wantedContents(tcx, undefined);
  return wanted !== 0 && def.node?.span.expansion?.kind !== "derive" && (contentsOf(tcx, def) & wanted) !== 0;
}

const borrowCheck = query((tcx, def: Def): BodyFlows | undefined => {
  const { node } = def;
  if (node?.node !== "item") return undefined;
  const results = typeck(tcx, def);
  const value = node.kind === "fn" ? node.body : "value" in node ? node.value : undefined;
  if (value === undefined || results.isTainted) return undefined;
  const flows = new BodyFlows(tcx, results, node.kind === "fn" ? node.sig.decl.params : [], value);
  run(flows, UP_TO_BORROW_CHECK);
  return flows;
});

/** Checks a function as far as rustc must to learn the types that its `impl Trait` hides. */
export function checkDefiningBody(tcx: Tcx, fn: Def): BodyResults {
  if (isWorthLinting(tcx, fn)) borrowCheck(tcx, fn);
  return typeck(tcx, fn);
}

const finishLinting = query((tcx, def: Def) => {
  const flows = borrowCheck(tcx, def);
  if (flows !== undefined) run(flows, AFTER_BORROW_CHECK);
});

/** For a constant, this comes when it is evaluated. */
export function lintBody(tcx: Tcx, def: Def): void {
  if (isWorthLinting(tcx, def)) finishLinting(tcx, def);
}

/** Follows the type checking of all bodies. */
export function lintBodies(tcx: Tcx): void {
  if (wantedContents(tcx, undefined) !== 0) for (const def of tcx.resolutions.bodyOwners) lintBody(tcx, def);
}
