/** The pass that runs the lints which need types. As in rustc, it finishes a module before it enters those within. */

import { hasBody } from "../infer/index.js";
import type { BodyResults } from "../infer/results.js";
import type { Def } from "../resolve/def.js";
import type { Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";
import * as bounds from "./bounds.js";
import { lintComparison } from "./comparisons.js";
import { ADTS, isPlainPath, type LateContext, type LateLint, type LintEntry, LintTable } from "./context.js";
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
  [lintLoopOverFallible, ["expr.for"], "for_loops_over_fallibles"],
  [lintDerefToSupertrait, ["item.impl"], "deref_into_dyn_supertrait"],
  [
    effects.lintUselessDrop,
    ["expr.call"],
    "dropping_references",
    "dropping_copy_types",
    "forgetting_references",
    "forgetting_copy_types",
  ],
  [lintMemoryCall, ["expr.call"], "undropped_manually_drops", "enum_intrinsics_non_enums", "mutable_transmutes"],
  [lintImproperTypes, ["item.fn", "item.static"], "improper_ctypes", "improper_ctypes_definitions"],
  [effects.lintPathStatement, ["stmt.semi"], "path_statements"],
  [lintDroppedLock, ["stmt.let"], "let_underscore_lock"],
  [lintSharedCastToMutable, ["expr.borrow", "expr.assign", "expr.assignOp"], "invalid_reference_casting"],
  [effects.lintUnusedResult, ["stmt.semi"], "unused_must_use", "unused_results"],
  [lintUpperCase, ["genericParam.const", "pat.ident", "item.const", "item.static"], "non_upper_case_globals"],
  [lintRedundantFieldName, ["pat.struct"], "non_shorthand_field_patterns"],
  [lintUnusedAllocation, ["expr.call"], "unused_allocation"],
  [lintMissingCopy, ADTS, "missing_copy_implementations"],
  [lintNullCheck, ["expr.methodCall", "expr.binary"], "useless_ptr_null_checks"],
  [bounds.lintAliasBounds, ["item.typeAlias"], "type_alias_bounds"],
  [bounds.lintTrivialBounds, ["item"], "trivial_bounds"],
  [lintOverflowingLiteral, ["expr.literal"], "overflowing_literals"],
  [lintUselessComparison, ["expr.binary"], "unused_comparisons"],
  [
    lintComparison,
    ["expr.binary", "expr.call", "expr.methodCall"],
    "invalid_nan_comparisons",
    "ambiguous_wide_pointer_comparisons",
    "unpredictable_function_pointer_comparisons",
  ],
  [lintSnakeCase, ["genericParam.lifetime", "field", "pat.ident", "item.mod", "item.fn"], "non_snake_case"],
  [lintUnmangledItem, ["item.fn", "item.const"], "no_mangle_const_items", "no_mangle_generic_items"],
  [lintUnreachablePub, ["item"], "unreachable_pub"],
  [lintInferableOutlives, ADTS, "explicit_outlives_requirements"],
  [lintNullDeref, ["expr.unary"], "deref_nullptr"],
  [lintShadowedIntoIter, ["expr.methodCall"], "array_into_iter", "boxed_slice_into_iter"],
  [bounds.lintDropBounds, ["ty.traitObject", "item"], "drop_bounds", "dyn_drop"],
  [lintPanicPayload, ["expr.call"], "non_fmt_panics"],
  [effects.lintNoopMethodCall, ["expr.methodCall"], "noop_method_call", "suspicious_double_ref_op"],

  [lintMapToUnit, ["stmt.semi"], "map_unit_fn"],
  [lintMissingDebug, ADTS, "missing_debug_implementations"],
  [lintMissingDocs, ["crate", "item", "variant", "field"], "missing_docs"],
  [bounds.lintAsyncFnInTrait, ["item.fn"], "async_fn_in_trait"],
  [lintNonLocalDefinition, ["item.impl", "item.macroRules"], "non_local_definitions"],
  [lintStaticMutRef, ["stmt.let", "expr.formatArgs", "expr.borrow", "expr.methodCall"], "static_mut_refs"],
  [lintFunctionAsInteger, ["expr.cast"], "function_casts_as_integer"],
  [lintMismatchedLifetimeSyntax, ["item.fn"], "mismatched_lifetime_syntaxes"],
];

export function runLatePass(lints: CrateLints, tcx: Tcx, bodyOf: BodyOf): void {
  const table = new LintTable(LATE_LINTS, (name) => lints.isEnabledAnywhere(name));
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
      if (isPlainPath(node) || (node.node === "item" && node.span.expansion?.kind === "derive")) return;
      const outerBody = cx.body;
      if (node.node === "item" || node.node === "anonConst") {
        const def =
          node.node === "item" && ("sig" in node || "value" in node) ? tcx.resolutions.findDef(node) : undefined;
        cx.body = def !== undefined && hasBody(tcx, def) ? bodyOf(def) : undefined;
      }
      current = node;
      const checks = table.at(node);
      for (let at = 0; at < checks.length; at++) checks[at](cx, node);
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
  for (const check of table.at(current)) check(cx, current);
  visitModule(current);
}
