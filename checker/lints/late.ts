/** The pass that runs the lints which need types. As in rustc, it finishes a module before it enters those within. */

import { hasBody } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { NONE } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import * as bounds from "./bounds.js";
import { lintComparison } from "./comparisons.js";
import { byNode, type LateContext, type LateLint, type LintEntry } from "./context.js";
import * as effects from "./effects.js";
import { lintImproperTypes, lintUnmangledItem } from "./ffi.js";
import {
  lintDerefToSupertrait,
  lintMissingCopy,
  lintMissingDebug,
  lintMissingDocs,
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
import { lintNonLocalDefinition } from "./non-local.js";
import { lintInferableOutlives } from "./outlives.js";
import { lintPanicPayload } from "./panics.js";
import type { CrateLints } from "./reporter.js";
import { lintRedundantFieldName } from "./spelling.js";
import { lintStaticMutRef } from "./unsafety.js";
import { lintDroppedLock, lintFunctionAsInteger, lintUselessComparison } from "./values.js";

export type BodyOf = (def: Def) => BodyResults;

/** In the order in which rustc runs them on one node. */
const LATE_LINTS: readonly LintEntry<LateLint>[] = [
  [lintLoopOverFallible, ["expr"], "for_loops_over_fallibles"],
  [lintDerefToSupertrait, ["item"], "deref_into_dyn_supertrait"],
  [
    effects.lintUselessDrop,
    ["expr"],
    "dropping_references",
    "dropping_copy_types",
    "forgetting_references",
    "forgetting_copy_types",
  ],
  [lintMemoryCall, ["expr"], "undropped_manually_drops", "enum_intrinsics_non_enums", "mutable_transmutes"],
  [lintImproperTypes, ["item"], "improper_ctypes", "improper_ctypes_definitions"],
  [effects.lintPathStatement, ["stmt"], "path_statements"],
  [lintDroppedLock, ["stmt"], "let_underscore_lock"],
  [lintSharedCastToMutable, ["expr"], "invalid_reference_casting"],
  [effects.lintUnusedResult, ["stmt"], "unused_must_use", "unused_results"],
  [lintUpperCase, ["genericParam", "pat", "item"], "non_upper_case_globals"],
  [lintRedundantFieldName, ["pat"], "non_shorthand_field_patterns"],
  [lintUnusedAllocation, ["expr"], "unused_allocation"],
  [lintMissingCopy, ["item"], "missing_copy_implementations"],
  [lintNullCheck, ["expr"], "useless_ptr_null_checks"],
  [bounds.lintAliasBounds, ["item"], "type_alias_bounds"],
  [bounds.lintTrivialBounds, ["item"], "trivial_bounds"],
  [lintOverflowingLiteral, ["expr"], "overflowing_literals"],
  [lintUselessComparison, ["expr"], "unused_comparisons"],
  [
    lintComparison,
    ["expr"],
    "invalid_nan_comparisons",
    "ambiguous_wide_pointer_comparisons",
    "unpredictable_function_pointer_comparisons",
  ],
  [lintSnakeCase, ["genericParam", "field", "pat", "item"], "non_snake_case"],
  [lintUnmangledItem, ["item"], "no_mangle_const_items", "no_mangle_generic_items"],
  [lintUnreachablePub, ["item"], "unreachable_pub"],
  [lintInferableOutlives, ["item"], "explicit_outlives_requirements"],
  [lintNullDeref, ["expr"], "deref_nullptr"],
  [lintShadowedIntoIter, ["expr"], "array_into_iter", "boxed_slice_into_iter"],
  [bounds.lintDropBounds, ["ty", "item"], "drop_bounds", "dyn_drop"],
  [lintPanicPayload, ["expr"], "non_fmt_panics"],
  [effects.lintNoopMethodCall, ["expr"], "noop_method_call", "suspicious_double_ref_op"],

  [lintMapToUnit, ["stmt"], "map_unit_fn"],
  [lintMissingDebug, ["item"], "missing_debug_implementations"],
  [lintMissingDocs, ["crate", "item", "variant", "field"], "missing_docs"],
  [bounds.lintAsyncFnInTrait, ["item"], "async_fn_in_trait"],
  [lintNonLocalDefinition, ["item"], "non_local_definitions"],
  [lintStaticMutRef, ["stmt", "expr"], "static_mut_refs"],
  [lintFunctionAsInteger, ["expr"], "function_casts_as_integer"],
  [lintMismatchedLifetimeSyntax, ["item"], "mismatched_lifetime_syntaxes"],
];

export function runLatePass(lints: CrateLints, tcx: Tcx, bodyOf: BodyOf): void {
  const checks = byNode(LATE_LINTS.filter(([, , ...names]) => names.some((name) => lints.isEnabledAnywhere(name))));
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
      if (node.node === "item" || node.node === "anonConst") {
        const def = node.node === "item" ? tcx.resolutions.findDef(node) : undefined;
        cx.body = def !== undefined && hasBody(tcx, def) ? bodyOf(def) : undefined;
      }
      current = node;
      for (const check of checks[node.node] ?? NONE) check(cx, node);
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
  for (const check of checks.crate ?? NONE) check(cx, current);
  visitModule(current);
}
