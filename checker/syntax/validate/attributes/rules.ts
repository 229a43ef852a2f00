/** How each built-in attribute may be written, and what it may be put on. */
import type { Usage } from "../../errors/attribute-checks.js";
import * as shapes from "./arguments.js";
import * as codegen from "./codegen.js";
import { doc, doNotRecommend, internalOnUnimplemented, onUnimplemented } from "./documentation.js";
import { repr } from "./repr.js";
import { DATA_TYPES, FUNCTIONS, METHODS, METHODS_WITH_BODIES, type Target } from "./targets.js";

export interface Rule extends Usage {
  readonly shape: shapes.Shape;
  /** The targets that it belongs on. Without the list it may go anywhere. */
  readonly on?: readonly Target[];
  /** The targets where it is only a lint. Without `rejected` it is an error on all the rest, and with it a lint. */
  readonly tolerated?: readonly Target[];
  readonly rejected?: readonly Target[];
  /** Whether it belongs on the crate alone, and is a lint elsewhere. */
  readonly isForCrate?: boolean;
  /** What a second one on the same node is. By default it is a lint. `overriding` lints the first instead. */
  readonly repeat?: "allowed" | "error" | "doomed" | "overriding";
}

const DEFINED_FUNCTIONS: readonly Target[] = ["functions", ...METHODS_WITH_BODIES];
/** rustc once did not look at the attributes of these. */
const ONCE_UNCHECKED: readonly Target[] = ["struct fields", "match arms", "macro defs", "macro calls"];
const FOREIGN_ITEMS: readonly Target[] = ["foreign functions", "foreign statics"];
const DEPRECABLE: readonly Target[] = [
  ...DATA_TYPES,
  ...FOREIGN_ITEMS,
  ...([
    "functions",
    "inherent methods",
    "provided trait methods",
    "required trait methods",
    "inherent impl blocks",
  ] as const),
  ...([
    "associated consts",
    "associated types",
    "constants",
    "crates",
    "enum variants",
    "macro defs",
    "modules",
  ] as const),
  ...(["statics", "struct fields", "traits", "type aliases", "use statements"] as const),
];

/** In `forms`, `@` stands for the attribute's name. */
function rule(name: string, forms: readonly string[], shape: shapes.Shape, rest: Partial<Rule> = {}): [string, Rule] {
  return [name, { forms: forms.map((form) => form.replace("@", name)), shape, ...rest }];
}

function word(name: string, rest: Partial<Rule> = {}): [string, Rule] {
  return rule(name, ["@"], shapes.noArguments, rest);
}

function section(page: string, name: string): string {
  return `${page}.html#the-${name}-attribute`;
}

let rules: ReadonlyMap<string, Rule> | undefined;

// biome-ignore format: a table
export function ruleOf(name: string): Rule | undefined {
  rules ??= new Map([
    word("marker", { on: ["traits"], tolerated: ONCE_UNCHECKED }),
    word("fundamental", { on: ["structs", "traits"], repeat: "error" }),
    word("rustc_dump_vtable", { on: ["trait impl blocks", "type aliases"] }),
    word("rustc_specialization_trait", { on: ["traits"], repeat: "error" }),
    word("rustc_unsafe_specialization_marker", { on: ["traits"], repeat: "error" }),
    word("rustc_coinductive", { on: ["traits"], repeat: "error" }),
    word("non_exhaustive", { on: ["structs", "enums", "enum variants"], tolerated: ONCE_UNCHECKED }),
    word("track_caller", { on: FUNCTIONS, tolerated: ONCE_UNCHECKED }),
    word("cold", { on: [...DEFINED_FUNCTIONS, "closures", "foreign functions"], rejected: [] }),
    word("automatically_derived", { on: ["trait impl blocks"], rejected: ["crates"] }),
    word("no_mangle", { on: ["functions", "statics", "inherent methods", "trait methods in impl blocks"], rejected: ["closures"] }),
    word("no_link", { on: ["extern crates"], tolerated: ONCE_UNCHECKED }),
    word("no_implicit_prelude", { on: ["crates", "modules"], rejected: [] }),
    word("macro_escape"),
    ...["no_std", "no_main", "no_builtins"].map((name) => word(name, { isForCrate: true })),
    ...["proc_macro", "proc_macro_attribute"].map((name) => word(name, { on: ["functions"] })),
    rule("proc_macro_derive", ["@(TraitName)"], () => {}, { on: ["functions"] }),
    rule("inline", ["@", "@(always)", "@(never)"], shapes.inline, {
      docs: section("attributes/codegen", "inline"), on: [...DEFINED_FUNCTIONS, "closures"], repeat: "doomed",
      tolerated: [...ONCE_UNCHECKED, "required trait methods", "foreign functions", "associated consts"],
    }),
    rule("must_use", ["@", '@ = "reason"'], shapes.mustUse, {
      docs: section("attributes/diagnostics", "must_use"), rejected: [], repeat: "doomed",
      on: [...DATA_TYPES, "functions", "foreign functions", "traits", ...METHODS.filter((each) => !each.endsWith("blocks"))],
    }),
    rule("deprecated", [], shapes.deprecated, { on: DEPRECABLE, rejected: [], repeat: "error" }),
    rule("ignore", ["@", '@ = "reason"'], shapes.ignore, { on: ["functions"], rejected: [] }),
    rule("should_panic", ["@", '@ = "reason"', '@(expected = "reason")'], shapes.shouldPanic, {
      docs: section("attributes/testing", "should_panic"), on: ["functions"], rejected: [], repeat: "doomed",
    }),
    rule("repr", [], repr, { docs: "type-layout.html#representations", repeat: "allowed" }),
    rule("doc", [], doc, { repeat: "allowed" }),
    rule("diagnostic::on_unimplemented", [], onUnimplemented, { repeat: "allowed" }),
    rule("diagnostic::do_not_recommend", [], doNotRecommend),
    rule("rustc_on_unimplemented", [], internalOnUnimplemented, { repeat: "allowed" }),
    rule("path", ['@ = "file"'], shapes.text(), { docs: section("items/modules", "path"), on: ["modules"], rejected: ["crates"], repeat: "doomed" }),
    rule("macro_use", ["@", "@(name1, name2, ...)"], shapes.optionalList(shapes.names), {
      docs: section("macros-by-example", "macro_use"), on: ["crates", "extern crates", "modules"], rejected: [],
    }),
    rule("macro_export", ["@", "@(local_inner_macros)"], shapes.macroExport, { on: ["macro defs"], rejected: ["crates"] }),
    rule("collapse_debuginfo", ["@(no)", "@(external)", "@(yes)"], shapes.oneOf("yes", "no", "external"), {
      docs: section("attributes/debugger", "collapse_debuginfo"), on: ["macro defs"], repeat: "error",
    }),
    rule("export_name", ['@ = "name"'], shapes.symbolName, { on: [...DEFINED_FUNCTIONS, "statics"], tolerated: ONCE_UNCHECKED, repeat: "overriding" }),
    rule("link_section", ['@ = "name"'], shapes.symbolName, {
      docs: section("abi", "link_section"), on: [...DEFINED_FUNCTIONS, "statics"], rejected: [], repeat: "overriding",
    }),
    rule("link_name", ['@ = "name"'], shapes.text(), { docs: section("items/external-blocks", "link_name"), on: FOREIGN_ITEMS, rejected: [], repeat: "overriding" }),
    rule("link_ordinal", ["@(ordinal)"], codegen.linkOrdinal, { docs: section("items/external-blocks", "link_ordinal"), on: FOREIGN_ITEMS, repeat: "error" }),
    rule("link", [], codegen.link, { docs: section("items/external-blocks", "link"), repeat: "allowed" }),
    rule("used", ["@", "@(compiler)", "@(linker)"], codegen.used, { on: ["statics"], tolerated: ["macro calls"] }),
    rule("target_feature", ['@(enable = "feat1, feat2")'], codegen.targetFeature, {
      on: DEFINED_FUNCTIONS, tolerated: [...ONCE_UNCHECKED, "statements"], repeat: "allowed",
    }),
    rule("instruction_set", ["@(set)"], codegen.instructionSet, {
      docs: section("attributes/codegen", "instruction_set"), on: [...DEFINED_FUNCTIONS, "closures"], rejected: [], repeat: "error",
    }),
    rule("feature", ["@(feature1, feature2, ...)"], shapes.names, { isForCrate: true, repeat: "allowed" }),
    rule("crate_name", ['@ = "name"'], shapes.text(), { isForCrate: true, repeat: "doomed" }),
    rule("crate_type", ['@ = "crate type"'], shapes.text(), { docs: "linkage.html", isForCrate: true, repeat: "allowed" }),
    rule("recursion_limit", ['@ = "N"'], shapes.limit, { docs: section("attributes/limits", "recursion_limit"), isForCrate: true, repeat: "doomed" }),
    rule("type_length_limit", ['@ = "N"'], shapes.limit, { isForCrate: true, repeat: "doomed" }),
    rule("windows_subsystem", ['@ = "console"', '@ = "windows"'], shapes.keyed("console", "windows"), {
      docs: section("runtime", "windows_subsystem"), isForCrate: true, repeat: "doomed",
    }),
    rule("reexport_test_harness_main", ['@ = "name"'], shapes.keyed(), { isForCrate: true, repeat: "error" }),
  ]);
  return rules.get(name);
}
