/**
 * Writes checker/syntax/features/names.ts: the name of every feature that the pinned toolchain knows, from its
 * documentation and from what rustc says of them. Run it from the project's root.
 */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CRATE_NAMES, findToolchain } from "./stdlib/toolchain.js";

const OUTPUT = "checker/syntax/features/names.ts";

/** Language features that are no longer unstable. No document lists them, so rustc is asked about each of these. */
const FORMER_FEATURES =
  `adt_const_params arbitrary_enum_discriminant asm_const asm_goto asm_sym associated_const_equality
  associated_consts associated_type_bounds associated_types async_await async_closure async_fn_in_trait attr_literals
  augmented_assignments bind_by_move_pattern_guards bindings_after_at box_syntax braced_empty_structs c_str_literals c_unwind
  cfg_attr_multi cfg_boolean_literals cfg_panic cfg_target_abi cfg_target_feature cfg_target_vendor clone_closures
  conservative_impl_trait const_constructor const_extern_fn const_fn const_fn_floating_point_arithmetic const_fn_fn_ptr_basics
  const_fn_trait_bound const_fn_transmute const_fn_union const_generics const_generics_defaults const_if_match const_impl_trait
  const_indexing const_let const_loop const_mut_refs const_panic const_raw_ptr_deref const_refs_to_cell const_refs_to_static
  const_evaluatable_checked copy_closures crate_in_paths crate_visibility_modifier custom_attribute custom_derive
  debugger_visualizer default_type_parameter_fallback default_type_params deprecated derive_default_enum
  destructuring_assignment diagnostic_namespace do_not_recommend dotdot_in_tuple_patterns dotdoteq_in_patterns
  drop_types_in_const dyn_compatible_for_dispatch dyn_star dyn_trait effects exclusive_range_pattern
  exhaustive_integer_patterns existential_type explicit_generic_args_with_impl_trait expr_fragment_specifier_2024
  extended_key_value_attributes extern_absolute_paths extern_crate_item_prelude extern_crate_self extern_prelude
  field_init_shorthand fn_must_use format_args_capture generator_clone generators generic_arg_infer generic_associated_types
  generic_param_attrs global_allocator globs half_open_range_patterns i128_type if_let if_let_guard if_let_rescope if_while_or_patterns
  impl_header_lifetime_elision impl_trait_projections imported_main in_band_lifetimes inclusive_range_syntax
  infer_outlives_requirements infer_static_outlives_requirements inline_const inline_const_pat irrefutable_let_patterns
  item_like_imports label_break_value let_chains let_else lint_reasons loop_break_value macro_at_most_once_rep
  macro_attributes_in_derive_output macro_lifetime_matcher macro_literal_matcher macro_rules macro_vis_matcher macros_in_extern
  match_beginning_vert match_default_bindings member_constraints min_const_fn min_const_generics min_const_unsafe_fn
  min_exhaustive_patterns min_type_alias_impl_trait more_struct_aliases move_ref_pattern naked_functions native_link_modifiers
  nll no_std non_ascii_idents non_exhaustive non_modrs_mods object_safe_for_dispatch offset_of_nested on_unimplemented
  opt_out_copy optin_builtin_traits or_patterns overlapping_marker_traits param_attrs pattern_parentheses plugin
  precise_capturing precise_capturing_in_traits proc_macro pub_restricted question_mark raw_dylib raw_identifiers raw_ref_op
  re_rebalance_coherence relaxed_adts relaxed_struct_unsize repr128 repr_align repr_align_enum repr_packed repr_transparent
  return_position_impl_trait_in_trait rvalue_static_promotion self_in_typedefs self_struct_ctor slice_patterns slicing_syntax
  start static_in_const static_recursion struct_field_attributes struct_variant target_feature target_feature_11
  termination_trait tool_attributes tool_lints track_caller trait_upcasting transparent_enums tuple_indexing
  type_alias_enum_variants type_macros type_privacy_lints underscore_const_names underscore_imports underscore_lifetimes
  uniform_paths universal_impl_trait unrestricted_attribute_tokens unsafe_attributes unsafe_block_in_unsafe_fn
  unsafe_extern_blocks unsized_locals unsized_tuple_coercion untagged_unions use_extern_macros use_nested_groups used
  while_let windows_subsystem`.split(/\s+/);

interface RustcMessage {
  readonly message: string;
  readonly spans: readonly { readonly line_start: number }[];
  readonly children: readonly { readonly message: string }[];
}

function pagesIn(folder: string): string[] {
  return readdirSync(folder).map((page) => page.replace(".html", "").replaceAll("-", "_"));
}

function stableLibraryFeatures(docs: string): string[] {
  return CRATE_NAMES.flatMap((crate) => {
    const folder = join(docs, "src", crate);
    const pages = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((page) => page.endsWith(".html"));
    return pages.flatMap((page) => {
      const source = readFileSync(join(folder, page), "utf8").replace(/<[^>]*>/g, "");
      return [...source.matchAll(/[[( _]stable\(\s*\d*\s*feature = "(\w+)"/g)].map((match) => match[1]);
    });
  });
}

function askRustc(names: readonly string[]): RustcMessage[] {
  const input = names.map((name) => `#![feature(${name})]\n`).join("");
  const flags = [
    "-",
    "--crate-type=lib",
    "--emit=metadata",
    "--error-format=json",
    "-o",
    join(tmpdir(), "features.rmeta"),
  ];
  const { stderr } = spawnSync("rustc", flags, {
    input,
    encoding: "utf8",
    env: { ...process.env, RUSTC_BOOTSTRAP: "1" },
    maxBuffer: 2 ** 28,
  });
  return stderr.split("\n").flatMap((line) => (line.startsWith("{") ? [JSON.parse(line) as RustcMessage] : []));
}

function wrapped(words: readonly string[]): string {
  return `\`\n${[...new Set(words)]
    .sort()
    .join(" ")
    .replace(/(.{1,118})( |$)/g, "$1\n")}\``;
}

const docs = join(findToolchain().sysroot, "share/doc/rust/html");
const language = pagesIn(join(docs, "unstable-book/language-features"));
const library = pagesIn(join(docs, "unstable-book/library-features"));
const former = [...new Set([...FORMER_FEATURES, ...stableLibraryFeatures(docs)])].filter(
  (name) => !language.includes(name),
);
const messages = askRustc(former);
const stable = messages.flatMap(({ message }) => {
  const [, name, version] = /^the feature `(\w+)` has been (?:partially )?stabl?\w+ since (\S+)/.exec(message) ?? [];
  return name ? [`${name}:${version}`] : [];
});
const removed = messages
  .filter(({ message }) => message === "feature has been removed")
  .map(
    ({ spans, children }) =>
      `  ${former[spans[0].line_start - 1]}: ${JSON.stringify(children.map(({ message }) => message))},\n`,
  );

writeFileSync(
  OUTPUT,
  `// Generated by scripts/features.ts from the pinned toolchain. Do not edit.

export const UNSTABLE_LANGUAGE_FEATURES = ${wrapped(language)};

export const UNSTABLE_LIBRARY_FEATURES = ${wrapped(library)};

/** Each with the release that made it stable. */
export const STABLE_FEATURES = ${wrapped(stable)};

/** Each with rustc's notes. */
// biome-ignore format: generated
export const REMOVED_FEATURES: Readonly<Record<string, readonly string[]>> = {
${removed.join("")}};
`,
);
