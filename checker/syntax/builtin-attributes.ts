/** The attributes that the compiler itself knows. They are inert: none is a macro, and each stays on its node. */
import type { Attribute } from "./ast.js";
import { wordSet } from "./token-classes.js";

const STABLE_ATTRIBUTES = wordSet(
  `cfg cfg_attr ignore should_panic reexport_test_harness_main automatically_derived macro_use macro_escape macro_export
  proc_macro proc_macro_derive proc_macro_attribute warn allow expect forbid deny must_use deprecated crate_name
  crate_type export_name link_name link no_link repr link_section no_mangle used link_ordinal naked recursion_limit
  type_length_limit no_main path no_std no_implicit_prelude non_exhaustive windows_subsystem panic_handler inline cold
  no_builtins target_feature track_caller instruction_set doc debugger_visualizer collapse_debuginfo feature stable unstable`,
);

export interface AttributeGate {
  readonly feature: string;
  /** By default, "the `#[name]` attribute is an experimental feature". */
  readonly message?: string;
}

export const GATED_ATTRIBUTES: ReadonlyMap<string, AttributeGate> = new Map(
  Object.entries<AttributeGate>({
    marker: { feature: "marker_trait_attr" },
    fundamental: { feature: "fundamental" },
    optimize: { feature: "optimize_attribute" },
    coverage: { feature: "coverage_attribute" },
    must_not_suspend: { feature: "must_not_suspend" },
    no_core: { feature: "no_core" },
    register_tool: { feature: "register_tool" },
    ffi_pure: { feature: "ffi_pure" },
    ffi_const: { feature: "ffi_const" },
    coroutine: { feature: "coroutines" },
    may_dangle: {
      feature: "dropck_eyepatch",
      message: "`may_dangle` has unstable semantics and may be removed in the future",
    },
    allow_internal_unstable: {
      feature: "allow_internal_unstable",
      message: "allow_internal_unstable side-steps feature gating and stability checks",
    },
    allow_internal_unsafe: {
      feature: "allow_internal_unsafe",
      message: "allow_internal_unsafe side-steps the unsafe_code lint",
    },
    prelude_import: { feature: "prelude_import", message: "`#[prelude_import]` is for use by rustc only" },
    rustc_paren_sugar: { feature: "unboxed_closures", message: "unboxed_closures are still evolving" },
    lang: { feature: "lang_items", message: "lang items are subject to change" },
    linkage: {
      feature: "linkage",
      message: "the `linkage` attribute is experimental and not portable across platforms",
    },
    thread_local: {
      feature: "thread_local",
      message: "`#[thread_local]` is an experimental feature, and does not currently handle destructors",
    },
  }),
);

export const BUILTIN_ATTRIBUTES: ReadonlySet<string> = new Set([...STABLE_ATTRIBUTES, ...GATED_ATTRIBUTES.keys()]);

/** The standard library's attribute macros, which can be put on items only. */
export const LIBRARY_ATTRIBUTES = wordSet("derive test test_case bench global_allocator");

/** The compiler's internal attributes, without their prefix. */
const INTERNAL_NAMES =
  wordSet(`abi align align_static allocator allocator_zeroed allocator_zeroed_variant allow_const_fn_unstable
  allow_incoherent_impl allowed_through_unstable_modules as_ptr autodiff builtin_macro capture_analysis clean
  coherence_is_core coinductive confusables const_stable const_stable_indirect const_unstable conversion_suggestion
  deallocator def_path delayed_bug_from_inside_query deny_explicit_impl diagnostic_item do_not_const_check
  doc_primitive dummy dump_def_parents dump_item_bounds dump_predicates dump_user_args dump_vtable
  dyn_incompatible_trait effective_visibility evaluate_where_clauses expected_cgu_reuse force_inline
  has_incoherent_inherent_impls hidden_type_of_opaques if_this_changed inherit_overflow_checks insignificant_dtor
  intrinsic intrinsic_const_stable_indirect layout layout_scalar_valid_range_end layout_scalar_valid_range_start
  legacy_const_generics lint_opt_deny_field_access lint_opt_ty lint_query_instability
  lint_untracked_query_information macro_transparency main mir must_implement_one_of never_returns_null_ptr
  never_type_options no_implicit_autorefs no_implicit_bounds no_mir_inline non_const_trait_method
  nonnull_optimization_guaranteed nounwind objc_class objc_selector object_lifetime_default offload_kernel
  on_unimplemented outlives paren_sugar partition_codegened partition_reused pass_by_value
  pass_indirectly_in_non_rustic_abis preserve_ub_checks proc_macro_decls promotable pub_transparent reallocator
  regions reservation_impl scalable_vector should_not_be_called_on_const_items simd_monomorphize_lane_limit
  skip_during_method_dispatch specialization_trait std_internal_symbol strict_coherence symbol_name test_marker
  then_this_would_need trivial_field_reads unsafe_specialization_marker variance variance_of_opaques`);

const TOOLS = wordSet("rustfmt clippy diagnostic miri rust_analyzer");

export function isInertAttribute({ name, path }: Attribute): boolean {
  if (path.segments.length > 1) return TOOLS.has(path.segments[0].ident.name);
  return BUILTIN_ATTRIBUTES.has(name) || (name.startsWith("rustc_") && INTERNAL_NAMES.has(name.slice("rustc_".length)));
}
