/** The attributes that the compiler itself knows. They are inert: none is a macro, and each stays on its node. */
import type { Attribute } from "./ast.js";
import { wordSet } from "./token-classes.js";

export const STABLE_ATTRIBUTES = wordSet(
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

const TOOLS = wordSet("rustfmt clippy diagnostic miri rust_analyzer");

export function isInertAttribute({ name, path }: Attribute): boolean {
  if (path.segments.length > 1) return TOOLS.has(path.segments[0].ident.name);
  return BUILTIN_ATTRIBUTES.has(name) || name.startsWith("rustc_");
}
