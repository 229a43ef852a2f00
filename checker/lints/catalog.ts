/** What is known of each lint: its default level, its groups, and what rustc appends when it fires. */
import type { Edition } from "../source/edition.js";
import { GROUPS, LINTS_BY_DEFAULT_LEVEL } from "./names.js";

export type LintLevel = "allow" | "warn" | "force-warn" | "deny" | "forbid";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The lints that the checker computes. The others are known by name only, and never fire. */
const CHECKED = `
    ambiguous_associated_items ambiguous_glob_imports ambiguous_glob_reexports ambiguous_panic_imports
    ambiguous_wide_pointer_comparisons anonymous_parameters array_into_iter async_fn_in_trait bare_trait_objects
    bindings_with_variant_name boxed_slice_into_iter coherence_leak_check conflicting_repr_hints
    const_evaluatable_unchecked const_item_mutation dead_code dependency_on_unit_never_type_fallback deprecated
    deprecated_where_clause_location deref_into_dyn_supertrait deref_nullptr double_negations drop_bounds
    dropping_copy_types dropping_references dyn_drop elided_lifetimes_in_associated_constant
    elided_lifetimes_in_paths ellipsis_inclusive_range_patterns enum_intrinsics_non_enums
    explicit_outlives_requirements exported_private_dependencies for_loops_over_fallibles forbidden_lint_groups
    forgetting_copy_types forgetting_references function_casts_as_integer hidden_glob_reexports
    ill_formed_attribute_input improper_ctypes improper_ctypes_definitions incomplete_features internal_features
    invalid_doc_attributes invalid_macro_export_arguments invalid_nan_comparisons invalid_reference_casting
    invalid_type_param_default irrefutable_let_patterns late_bound_lifetime_arguments let_underscore_lock
    macro_expanded_macro_exports_accessed_by_absolute_paths macro_use_extern_crate malformed_diagnostic_attributes
    malformed_diagnostic_format_literals map_unit_fn mismatched_lifetime_syntaxes misplaced_diagnostic_attributes
    missing_abi missing_copy_implementations missing_debug_implementations missing_docs mutable_transmutes
    named_arguments_used_positionally never_type_fallback_flowing_into_unsafe no_mangle_const_items
    no_mangle_generic_items non_camel_case_types non_contiguous_range_endpoints non_fmt_panics non_local_definitions
    non_shorthand_field_patterns non_snake_case non_upper_case_globals noop_method_call overflowing_literals
    overlapping_range_endpoints path_statements patterns_in_fns_without_body private_bounds private_interfaces
    pub_use_of_private_extern_crate redundant_semicolons refining_impl_trait_internal refining_impl_trait_reachable
    renamed_and_removed_lints resolving_to_items_shadowing_supertrait_items self_constructor_from_outer_item
    semicolon_in_expressions_from_macros shadowing_supertrait_items single_use_lifetimes special_module_name
    stable_features static_mut_refs suspicious_double_ref_op text_direction_codepoint_in_comment
    text_direction_codepoint_in_literal trivial_bounds type_alias_bounds tyvar_behind_raw_pointer
    unconditional_recursion uncovered_param_in_projection undropped_manually_drops unexpected_cfgs
    unfulfilled_lint_expectations unknown_crate_types unknown_diagnostic_attributes unknown_lints
    unpredictable_function_pointer_comparisons unreachable_code unreachable_patterns unreachable_pub unsafe_code
    unsafe_op_in_unsafe_fn unstable_name_collisions unused_allocation unused_assignments
    unused_associated_type_bounds unused_attributes unused_braces unused_comparisons unused_doc_comments
    unused_extern_crates unused_features unused_import_braces unused_imports unused_labels unused_lifetimes
    unused_macro_rules unused_macros unused_must_use unused_mut unused_parens unused_qualifications unused_results
    unused_unsafe unused_variables unused_visibilities useless_deprecated useless_ptr_null_checks warnings while_true`;

/** Most lints keep quiet about what another crate's macro wrote. These do not. */
const REPORTED_IN_EXTERNAL_MACROS = `ambiguous_glob_imports arithmetic_overflow deprecated incomplete_include ineffective_unstable_trait_impl
  macro_use_extern_crate non_fmt_panics soft_unstable unconditional_panic uninhabited_static unreachable_code
  unstable_name_collisions`;

/** Lints that exist only under a gate, with the gate's tracking issue. */
export const GATED: ReadonlyMap<string, { readonly feature: string; readonly issue: number }> = new Map([
  ["resolving_to_items_shadowing_supertrait_items", { feature: "supertrait_item_shadowing", issue: 89151 }],
  ["shadowing_supertrait_items", { feature: "supertrait_item_shadowing", issue: 89151 }],
  ["multiple_supertrait_upcastable", { feature: "multiple_supertrait_upcastable", issue: 150833 }],
  ["must_not_suspend", { feature: "must_not_suspend", issue: 83310 }],
  ["non_exhaustive_omitted_patterns", { feature: "non_exhaustive_omitted_patterns_lint", issue: 89554 }],
]);

const LEVELS_FROM_2024: ReadonlyMap<string, LintLevel> = new Map([
  ["static_mut_refs", "deny"],
  ["unsafe_op_in_unsafe_fn", "warn"],
]);

/** Why code that a lint flags will stop compiling, or change its meaning. */
export type Incompatibility =
  | { readonly kind: "release"; readonly issue: number; readonly explanation?: string }
  | {
      readonly kind: "editionError" | "editionMeaning" | "editionAdvice";
      readonly edition: Edition;
      readonly page: string;
      /** Whether a later release will bring the change to every edition. */
      readonly isForAllEditions?: boolean;
    };

const release = (issue: number, explanation?: string): Incompatibility => ({ kind: "release", issue, explanation });
const PROMOTED_IN_2021: Incompatibility = { kind: "editionError", edition: 2021, page: "warnings-promoted-to-error" };

const NEVER_FALLBACK = { edition: 2024, page: "never-type-fallback", isForAllEditions: true } as const;

export const INCOMPATIBILITIES: ReadonlyMap<string, Incompatibility> = new Map([
  ["ambiguous_associated_items", release(57644)],
  ["ambiguous_glob_imports", release(114095)],
  ["ambiguous_panic_imports", release(147319)],
  ["anonymous_parameters", { kind: "editionError", edition: 2018, page: "trait-fn-parameters" }],
  ["array_into_iter", { kind: "editionMeaning", edition: 2021, page: "IntoIterator-for-arrays" }],
  ["bare_trait_objects", PROMOTED_IN_2021],
  ["boxed_slice_into_iter", { kind: "editionMeaning", edition: 2024, page: "intoiterator-box-slice" }],
  ["coherence_leak_check", release(56105, "the behavior may change in a future release")],
  ["conflicting_repr_hints", release(68585)],
  ["dependency_on_unit_never_type_fallback", { kind: "editionError", ...NEVER_FALLBACK }],
  ["never_type_fallback_flowing_into_unsafe", { kind: "editionMeaning", ...NEVER_FALLBACK }],
  ["unsafe_op_in_unsafe_fn", { kind: "editionAdvice", edition: 2024, page: "unsafe-op-in-unsafe-fn" }],
  ["elided_lifetimes_in_associated_constant", release(115010)],
  ["ellipsis_inclusive_range_patterns", PROMOTED_IN_2021],
  ["const_evaluatable_unchecked", release(76200)],
  ["forbidden_lint_groups", release(81670)],
  ["ill_formed_attribute_input", release(57571)],
  ["invalid_macro_export_arguments", release(57571)],
  ["invalid_type_param_default", release(36887)],
  ["late_bound_lifetime_arguments", release(42868)],
  ["legacy_derive_helpers", release(79202)],
  ["macro_expanded_macro_exports_accessed_by_absolute_paths", release(52234)],

  ["out_of_scope_macro_calls", release(124535)],
  ["patterns_in_fns_without_body", release(35203)],
  ["proc_macro_derive_resolution_fallback", release(83583)],
  ["pub_use_of_private_extern_crate", release(127909)],
  ["self_constructor_from_outer_item", release(124186)],
  ["semicolon_in_expressions_from_macros", release(79813)],
  ["static_mut_refs", { kind: "editionAdvice", edition: 2024, page: "static-mut-references" }],
  ["uncovered_param_in_projection", release(124559)],
  ["uninhabited_static", release(74840)],
  [
    "unstable_name_collisions",
    release(
      48919,
      "once this associated item is added to the standard library, the ambiguity may cause an error or change in behavior!",
    ),
  ],
  ["tyvar_behind_raw_pointer", { kind: "editionError", edition: 2018, page: "tyvar-behind-raw-pointer" }],
  ["varargs_without_pattern", release(145544)],
]);

/** For these, rustc says that the code will stop compiling before it says anything else. */
export const INCOMPATIBILITY_COMES_FIRST: ReadonlySet<string> = new Set([
  "ambiguous_associated_items",
  "ambiguous_glob_imports",
  "ambiguous_panic_imports",
  "macro_expanded_macro_exports_accessed_by_absolute_paths",
  "coherence_leak_check",
  "elided_lifetimes_in_associated_constant",
  "semicolon_in_expressions_from_macros",
  "unstable_name_collisions",
]);

/** Those that rustc also reports to the crates that depend on this one, even where they are allowed. */
export const BREAKS_DEPENDENTS: ReadonlySet<string> = new Set(
  words(`ambiguous_glob_imports conflicting_repr_hints dependency_on_unit_never_type_fallback ill_formed_attribute_input
    invalid_macro_export_arguments invalid_type_param_default macro_expanded_macro_exports_accessed_by_absolute_paths
    never_type_fallback_flowing_into_unsafe pub_use_of_private_extern_crate semicolon_in_expressions_from_macros`),
);

/** Lints that a proposal adds. The group takes the place of any lint of its name. */
export interface LintGroupDefinition {
  readonly name: string;
  /** Each is checked, and fires in other crates' macros too. */
  readonly members: ReadonlyMap<string, LintLevel>;
}

/** The lists are searched as text, since a check asks about a few dozen of the hundreds of names. */
function isListed(name: string, list: string): boolean {
  for (let at = list.indexOf(name); at !== -1; at = list.indexOf(name, at + 1)) {
    if (list.charAt(at - 1) <= " " && list.charAt(at + name.length) <= " ") return true;
  }
  return false;
}

const DEFAULT_LEVELS = ["allow", "warn", "deny"] as const;
const knownLevels = new Map<string, LintLevel>();

function builtInLevel(lint: string): LintLevel | undefined {
  let level = knownLevels.get(lint);
  if (level !== undefined || !/^\w+$/.test(lint)) return level;
  level = DEFAULT_LEVELS.find((each) => isListed(lint, LINTS_BY_DEFAULT_LEVEL[each]));
  if (level !== undefined) knownLevels.set(lint, level);
  return level;
}

export class Catalog {
  readonly #added: LintGroupDefinition[] = [];

  add(group: LintGroupDefinition): void {
    this.#added.push(group);
  }

  get names(): string[] {
    return [...Object.keys(GROUPS), ...DEFAULT_LEVELS.flatMap((level) => words(LINTS_BY_DEFAULT_LEVEL[level]))];
  }

  /** The lints that a name stands for: a group's members, or the one lint. Absent for an unknown name. */
  expand(name: string): readonly string[] | undefined {
    return this.membersOf(name) ?? (builtInLevel(name) || this.#addedGroupOf(name) ? [name] : undefined);
  }

  membersOf(group: string): readonly string[] | undefined {
    const added = this.#added.find(({ name }) => name === group);
    if (added !== undefined) return [...added.members.keys()];
    const name = group === "bad_style" ? "nonstandard_style" : group;
    return Object.hasOwn(GROUPS, name) ? words(GROUPS[name]) : undefined;
  }

  /** The group that the "on by default" note names. */
  groupOf(lint: string): string | undefined {
    const groups = Object.keys(GROUPS).filter((name) => isListed(lint, GROUPS[name]));
    // rustc registers the groups for editions before the others.
    return this.#addedGroupOf(lint)?.name ?? groups.find((name) => name.endsWith("_compatibility")) ?? groups.at(0);
  }

  defaultLevel(lint: string, edition: Edition): LintLevel | undefined {
    const byEdition = edition >= 2024 ? LEVELS_FROM_2024.get(lint) : undefined;
    return byEdition ?? builtInLevel(lint) ?? this.#addedGroupOf(lint)?.members.get(lint);
  }

  isChecked(lint: string): boolean {
    return isListed(lint, CHECKED) || this.#addedGroupOf(lint) !== undefined;
  }

  firesInExternalMacros(lint: string): boolean {
    if (isListed(lint, REPORTED_IN_EXTERNAL_MACROS) || this.#addedGroupOf(lint) !== undefined) return true;
    return INCOMPATIBILITIES.get(lint)?.kind === "release";
  }

  #addedGroupOf(lint: string): LintGroupDefinition | undefined {
    return this.#added.find(({ members }) => members.has(lint));
  }
}
