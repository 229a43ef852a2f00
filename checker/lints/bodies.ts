/**
 * The lints that rustc finds as it builds and borrow-checks a body. They run on every body that has no errors of its
 * own, even in a crate that has some, and each body gets them once, whichever phase asks first.
 */

import { hasBody, typeck } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import { walk } from "../syntax/walk.js";
import { query, type Tcx } from "../types/tcx.js";
import { BodyFlows } from "./flow/body.js";
import { lintLiveness } from "./flow/liveness.js";
import { lintUnusedMut } from "./flow/mutability.js";
import { lintRecursion } from "./flow/recursion.js";
import { lintPatterns } from "./patterns/index.js";
import { lintUnsafeFnBody, lintUnusedUnsafe } from "./unsafety.js";
import { lintConstMutation } from "./values.js";

type BodyLint = readonly [check: (flows: BodyFlows) => void, ...names: string[]];

const UP_TO_BORROW_CHECK: readonly BodyLint[] = [
  [
    lintPatterns,
    "unreachable_patterns",
    "irrefutable_let_patterns",
    "bindings_with_variant_name",
    "overlapping_range_endpoints",
    "non_contiguous_range_endpoints",
  ],
  [lintConstMutation, "const_item_mutation"],
  [lintRecursion, "unconditional_recursion"],
  [lintUnsafeFnBody, "unsafe_op_in_unsafe_fn"],
  [lintUnusedUnsafe, "unused_unsafe"],
  [lintUnusedMut, "unused_mut"],
];

const AFTER_BORROW_CHECK: readonly BodyLint[] = [[lintLiveness, "unused_variables", "unused_assignments"]];

function run(flows: BodyFlows, lints: readonly BodyLint[]): void {
  for (const [check, ...names] of lints) {
    if (names.some((name) => flows.tcx.sess.lints.isEnabledAnywhere(name))) check(flows);
  }
}

const borrowCheck = query((tcx, def: Def): BodyFlows | undefined => {
  const { node } = def;
  if (node?.node !== "item" || node.span.expansion?.kind === "derive" || !hasBody(tcx, def)) return undefined;
  const results = typeck(tcx, def);
  const value = node.kind === "fn" ? node.body : "value" in node ? node.value : undefined;
  if (value === undefined || results.isTainted) return undefined;
  const flows = new BodyFlows(tcx, results, node.kind === "fn" ? node.sig.decl.params : [], value);
  run(flows, UP_TO_BORROW_CHECK);
  return flows;
});

/** Checks a function as far as rustc must to learn the types that its `impl Trait` hides. */
export function checkDefiningBody(tcx: Tcx, fn: Def): BodyResults {
  borrowCheck(tcx, fn);
  return typeck(tcx, fn);
}

/** For a constant, this comes when it is evaluated. */
export const lintBody: (tcx: Tcx, def: Def) => void = query((tcx, def: Def) => {
  const flows = borrowCheck(tcx, def);
  if (flows !== undefined) run(flows, AFTER_BORROW_CHECK);
});

/** Follows the type checking of all bodies. */
export function lintBodies(tcx: Tcx): void {
  const { sess, resolutions } = tcx;
  if (
    ![...UP_TO_BORROW_CHECK, ...AFTER_BORROW_CHECK].some(([, ...names]) =>
      names.some((name) => sess.lints.isEnabledAnywhere(name)),
    )
  )
    return;
  walk(resolutions.root, (node) => {
    const def = node.node === "item" ? resolutions.findDef(node) : undefined;
    if (def !== undefined) lintBody(tcx, def);
    return node.node !== "path" && node.node !== "generics";
  });
}
