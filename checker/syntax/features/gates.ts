/** The unstable syntax that the checker knows by sight, and the gates whose meaning it models. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../ast.js";
import { helpWithPlainComment } from "../errors/features.js";
import { wordSet } from "../token-classes.js";

/** Turning on any other language feature declines. */
export const MODELLED_FEATURES = wordSet(
  `associated_type_defaults auto_traits final_associated_functions fundamental marker_trait_attr min_specialization
  negative_impls rustc_attrs specialization stmt_expr_attributes supertrait_item_shadowing trait_alias trivial_bounds
  unboxed_closures with_negative_coherence never_type half_open_range_patterns_in_slices`,
);

/** Each feature's tracking issue, and what E0658 usually says of it. */
const GATES: Readonly<Record<string, readonly [issue: number, message?: string]>> = {
  async_trait_bounds: [62290, "`async` trait bounds are unstable"],
  gen_blocks: [117078, "gen blocks are experimental"],
  yield_expr: [43122, "yield syntax is experimental"],
  closure_lifetime_binder: [97362, "`for<...>` binders for closures are experimental"],
  more_qualified_paths: [86935, "usage of qualified paths in this context is experimental"],
  explicit_tail_calls: [112788, "`become` expression is experimental"],
  const_trait_impl: [143874, "const trait impls are experimental"],
  return_type_notation: [109417, "return type notation is experimental"],
  const_closures: [106003, "const closures are experimental"],
  decl_macro: [39412, "`macro` is experimental"],
  guard_patterns: [129967, "guard patterns are experimental"],
  postfix_match: [121618, "postfix match is experimental"],
  generic_const_items: [113521, "generic const items are experimental"],
  default_field_values: [132162, "default values on fields are experimental"],
  mut_ref: [123076, "mutable by-reference bindings are experimental"],
  where_clause_attrs: [115590, "attributes in `where` clause are unstable"],
  min_generic_const_args: [132980, "associated const equality is incomplete"],
  final_associated_functions: [131179, "`final` on trait functions is experimental"],
  never_patterns: [118155, "`!` patterns are experimental"],
  box_patterns: [29641, "box pattern syntax is experimental"],
  trait_alias: [41517, "trait aliases are experimental"],
  try_blocks: [31436, "`try` expression is experimental"],
  auto_traits: [13231, "auto traits are experimental and possibly buggy"],
  associated_type_defaults: [29661, "associated type defaults are unstable"],
  c_variadic: [44930, "C-variadic functions are unstable"],
  extern_types: [43467, "extern types are experimental"],
  half_open_range_patterns_in_slices: [67264, "`X..` patterns in slices are experimental"],
  impl_trait_in_assoc_type: [63063, "`impl Trait` in associated types is unstable"],
  negative_impls: [68318, "negative trait bounds are not fully implemented; use marker types for now"],
  never_type: [35121, "the `!` type is experimental"],
  non_lifetime_binders: [108185, "only lifetime parameters can be used in this context"],
  specialization: [31844, "specialization is unstable"],
  stmt_expr_attributes: [15701, "attributes on expressions are experimental"],
  type_alias_impl_trait: [63063, "`impl Trait` in type aliases is unstable"],
  unboxed_closures: [29625],
  abi_avr_interrupt: [69664],
  abi_cmse_nonsecure_call: [81391],
  cmse_nonsecure_entry: [75835],
  abi_custom: [140829],
  abi_gpu_kernel: [135467],
  abi_msp430_interrupt: [38487],
  abi_ptx: [38788],
  abi_riscv_interrupt: [111889],
  rust_cold_cc: [97544],
  rust_preserve_none_cc: [151401],
  abi_vectorcall: [124485],
  abi_x86_interrupt: [40180],
  repr_simd: [27731, "SIMD types are experimental and possibly buggy"],
  f16: [116909, "the type `f16` is unstable"],
  f128: [116909, "the type `f128` is unstable"],
  macro_metavar_expr: [83527, "meta-variable expressions are unstable"],
  raw_dylib_elf: [135694, "link kind `raw-dylib` is unstable on ELF platforms"],
  link_arg_attribute: [99427, "link kind `link-arg` is unstable"],
  closure_track_caller: [87417, "`#[track_caller]` on closures is currently unstable"],
  target_feature_inline_always: [145574, "cannot use `#[inline(always)]` with `#[target_feature]`"],
  ergonomic_clones: [132290, "ergonomic clones are experimental"],
  custom_inner_attributes: [54726],
  used_with_arg: [93798],
  doc_cfg: [43781],
  doc_masked: [44027],
  doc_notable_trait: [45040],
  cfg_version: [64796],
  cfg_target_thread_local: [29594],
  cfg_sanitize: [39699],
  cfg_overflow_checks: [111466],
  cfg_ub_checks: [123499],
  cfg_relocation_model: [114929],
  impl_trait_in_bindings: [63065],
  impl_trait_in_fn_trait_return: [99697],
  marker_trait_attr: [29864],
  fundamental: [29635],
  optimize_attribute: [54882],
  coverage_attribute: [84605],
  must_not_suspend: [83310],
  no_core: [29639],
  register_tool: [66079],
  ffi_pure: [58329],
  ffi_const: [58328],
  coroutines: [43122, "coroutine syntax is experimental"],
  dropck_eyepatch: [34761],
  linkage: [29603],
  thread_local: [29594],
};

/** In the order in which rustc reports the syntax that its parser noted. */
export function gateOrder(feature: string): number {
  return Object.keys(GATES).indexOf(feature);
}

export function suggestFeature(session: Session, diagnostic: Diagnostic, feature: string): Diagnostic {
  return explainGate(session, diagnostic, feature, GATES[feature]?.[0]);
}

export function featureError(
  session: Session,
  feature: string,
  span: Span | readonly Span[],
  message?: string,
): Diagnostic {
  return suggestFeature(session, error(span, message ?? GATES[feature]?.[1] ?? feature, "E0658"), feature);
}

/** The library's macros may use any feature. */
export function isAllowed(session: Session, feature: string, span: Span): boolean {
  return session.hasFeature(feature) || span.expansion?.isLibrary === true;
}

export function requireFeature(session: Session, feature: string, span: Span, message?: string): void {
  if (!isAllowed(session, feature, span)) session.report(featureError(session, feature, span, message));
}

export function gateExpressionAttribute(session: Session, { span, isDocComment, isInner }: Attribute): void {
  if (isAllowed(session, "stmt_expr_attributes", span)) return;
  const diagnostic = featureError(session, "stmt_expr_attributes", span);
  session.report(isDocComment ? helpWithPlainComment(diagnostic, isInner) : diagnostic);
}
