/** The pass that runs the lints which need types. As in rustc, it finishes a module before it enters those within. */

import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";
import * as bounds from "./bounds.js";
import { lintComparison } from "./comparisons.js";
import type { LateContext, LateLint } from "./context.js";
import * as effects from "./effects.js";
import { lintImproperTypes, lintUnmangledItem } from "./ffi.js";
import {
  lintDerefToSupertrait,
  lintMissingCopy,
  lintMissingDebug,
  lintMissingDocs,
  lintSeveralSupertraits,
  lintUnreachablePub,
} from "./interface.js";
import { lintLoopOverFallible, lintMapToUnit, lintShadowedIntoIter } from "./iteration.js";
import { lintMismatchedLifetimeSyntax } from "./lifetime-syntax.js";
import { lintOverflowingLiteral } from "./literals.js";
import {
  lintMemoryCall,
  lintNullCheck,
  lintNullDeref,
  lintSharedCastToMutable,
  lintUnusedAllocation,
} from "./misuse.js";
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
  [lintDerefToSupertrait, "deref_into_dyn_supertrait"],
  [
    effects.lintUselessDrop,
    "dropping_references",
    "dropping_copy_types",
    "forgetting_references",
    "forgetting_copy_types",
  ],
  [lintMemoryCall, "undropped_manually_drops", "enum_intrinsics_non_enums", "mutable_transmutes"],
  [lintImproperTypes, "improper_ctypes", "improper_ctypes_definitions"],
  [effects.lintPathStatement, "path_statements"],
  [lintDroppedLock, "let_underscore_lock"],
  [lintSharedCastToMutable, "invalid_reference_casting"],
  [effects.lintUnusedResult, "unused_must_use", "unused_results"],
  [lintUpperCase, "non_upper_case_globals"],
  [lintRedundantFieldName, "non_shorthand_field_patterns"],
  [lintUnusedAllocation, "unused_allocation"],
  [lintMissingCopy, "missing_copy_implementations"],
  [lintNullCheck, "useless_ptr_null_checks"],
  [bounds.lintAliasBounds, "type_alias_bounds"],
  [bounds.lintTrivialBounds, "trivial_bounds"],
  [lintOverflowingLiteral, "overflowing_literals"],
  [lintUselessComparison, "unused_comparisons"],
  [
    lintComparison,
    "invalid_nan_comparisons",
    "ambiguous_wide_pointer_comparisons",
    "unpredictable_function_pointer_comparisons",
  ],
  [lintSnakeCase, "non_snake_case"],
  [lintUnmangledItem, "no_mangle_const_items", "no_mangle_generic_items"],
  [lintUnreachablePub, "unreachable_pub"],
  [lintNullDeref, "deref_nullptr"],
  [lintShadowedIntoIter, "array_into_iter", "boxed_slice_into_iter"],
  [bounds.lintDropBounds, "drop_bounds", "dyn_drop"],
  [effects.lintNoopMethodCall, "noop_method_call", "suspicious_double_ref_op"],
  [lintSeveralSupertraits, "multiple_supertrait_upcastable"],
  [lintMapToUnit, "map_unit_fn"],
  [lintMissingDebug, "missing_debug_implementations"],
  [lintMissingDocs, "missing_docs"],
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
      if (node.node === "item" && node.span.expansion?.kind === "derive") return;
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
