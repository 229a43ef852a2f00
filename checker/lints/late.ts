/** The pass that runs the lints which need types. As in rustc, it finishes a module before it enters those within. */

import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";
import * as bounds from "./bounds.js";
import type { LateContext, LateLint } from "./context.js";
import * as effects from "./effects.js";
import { lintLoopOverFallible, lintMapToUnit, lintShadowedIntoIter } from "./iteration.js";
import { lintMismatchedLifetimeSyntax } from "./lifetime-syntax.js";
import { lintOverflowingLiteral } from "./literals.js";
import { lintSnakeCase, lintUpperCase } from "./naming.js";
import { lintNonLocalImpl } from "./non-local.js";
import type { CrateLints } from "./reporter.js";
import { lintRedundantFieldName } from "./spelling.js";
import { lintStaticMutRef } from "./unsafety.js";
import { lintDroppedLock, lintFunctionAsInteger, lintUselessComparison } from "./values.js";

export type BodyOf = (def: Def) => BodyResults;

/** In the order in which rustc runs them on one node, each with the lints that it reports. */
const LATE_LINTS: readonly (readonly [LateLint, ...string[]])[] = [
  [lintLoopOverFallible, "for_loops_over_fallibles"],
  [
    effects.lintUselessDrop,
    "dropping_references",
    "dropping_copy_types",
    "forgetting_references",
    "forgetting_copy_types",
  ],
  [effects.lintPathStatement, "path_statements"],
  [lintDroppedLock, "let_underscore_lock"],
  [effects.lintUnusedResult, "unused_must_use"],
  [lintUpperCase, "non_upper_case_globals"],
  [lintRedundantFieldName, "non_shorthand_field_patterns"],
  [bounds.lintAliasBounds, "type_alias_bounds"],
  [bounds.lintTrivialBounds, "trivial_bounds"],
  [lintOverflowingLiteral, "overflowing_literals"],
  [lintUselessComparison, "unused_comparisons"],
  [lintSnakeCase, "non_snake_case"],
  [lintShadowedIntoIter, "array_into_iter", "boxed_slice_into_iter"],
  [bounds.lintDropBounds, "drop_bounds", "dyn_drop"],
  [effects.lintNoopMethodCall, "noop_method_call", "suspicious_double_ref_op"],
  [lintMapToUnit, "map_unit_fn"],
  [bounds.lintAsyncFnInTrait, "async_fn_in_trait"],
  [lintNonLocalImpl, "non_local_definitions"],
  [lintStaticMutRef, "static_mut_refs"],
  [lintFunctionAsInteger, "function_casts_as_integer"],
  [lintMismatchedLifetimeSyntax, "mismatched_lifetime_syntaxes"],
];

export function runLatePass(lints: CrateLints, tcx: Tcx, bodyOf: BodyOf): void {
  const checks = LATE_LINTS.flatMap(([check, ...names]) =>
    names.some((name) => lints.isEnabledAnywhere(name)) ? [check] : [],
  );
  const ancestors: Node[] = [];
  let current: Node = tcx.resolutions.root;
  const cx: LateContext & { body: BodyResults | undefined } = {
    tcx,
    sess: tcx.sess,
    ancestors,
    body: undefined,
    report: (name, word) => lints.report(name, current, word),
  };
  const visitModule = (module: Node) => {
    const inner: Node[] = [];
    const visit = (node: Node) => {
      const outerBody = cx.body;
      if (node.node === "item" || node.node === "anonConst")
        cx.body = hasBody(node) ? bodyOf(tcx.resolutions.defOf(node)) : undefined;
      current = node;
      for (const check of checks) check(cx, node);
      if (node.node === "item" && node.kind === "mod") inner.push(node);
      else visitChildren(node);
      cx.body = outerBody;
    };
    const visitChildren = (node: Node) => {
      ancestors.push(node);
      forEachChild(node, visit);
      ancestors.pop();
    };
    visitChildren(module);
    for (const each of inner) visitModule(each);
  };
  for (const check of checks) check(cx, current);
  visitModule(current);
}

function hasBody(node: Node): boolean {
  if (node.node !== "item") return false;
  return node.kind === "fn" ? node.body !== undefined : "value" in node && node.value !== undefined;
}
