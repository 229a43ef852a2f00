/** How each built-in attribute may be written, and what it may be put on. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import type { Attribute, Item, Node } from "../ast.js";
import { metaList, stringValue } from "../attributes.js";
import { BUILTIN_ATTRIBUTES } from "../builtin-attributes.js";
import * as errors from "../errors/attribute-checks.js";
import { wordSet } from "../token-classes.js";
import { checkReprForm } from "./repr.js";

type Attributed = Extract<Node, { attrs: Attribute[] }>;

interface Rule extends errors.Usage {
  /** The ways of taking arguments that it accepts: `w` none, `l` a list, `v` a value. */
  readonly takes: string;
  /** The targets that it belongs on, as `targetOf` names them. Without the list it may go anywhere. */
  readonly on?: readonly string[];
  /** How rustc sums those up, if not as they are. */
  readonly summary?: readonly string[];
  /** Where it is only a lint to put it: `true` for everywhere else. */
  readonly tolerated?: readonly string[] | true;
}

const METHODS = ["inherent methods", "trait methods in impl blocks", "provided trait methods"];
const BODIES = ["functions", ...METHODS, "closures"];
const SIGNATURES = [...BODIES, "required trait methods", "foreign functions"];
const DATA_TYPES = ["structs", "enums", "unions"];
const SKIPPED_BEFORE = ["struct fields", "match arms", "macro defs"];

function word(name: string, on?: readonly string[], rest: Partial<Rule> = {}): [string, Rule] {
  return [name, { takes: "w", forms: [name], on, ...rest }];
}

function valued(name: string, value: string, docs?: string, rest: Partial<Rule> = {}): [string, Rule] {
  return [name, { takes: "v", forms: [`${name} = "${value}"`], docs, ...rest }];
}

const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
  word("marker", ["traits"], { tolerated: SKIPPED_BEFORE }),
  word("fundamental", ["structs", "traits"]),
  word("rustc_dump_vtable", ["trait impl blocks", "type aliases"]),
  word("non_exhaustive", ["structs", "enums", "enum variants"], {
    summary: ["data types", "enum variants"],
    tolerated: SKIPPED_BEFORE,
  }),
  word("track_caller", SIGNATURES, { summary: ["functions"], tolerated: SKIPPED_BEFORE }),
  word("cold", SIGNATURES, { summary: ["functions"], tolerated: true }),
  word("automatically_derived", ["trait impl blocks"], { tolerated: true }),
  word("no_mangle", ["functions", "statics", ...METHODS], { summary: ["functions", "statics"], tolerated: true }),
  word("no_std"),
  word("no_main"),
  word("no_implicit_prelude"),
  word("used", ["statics"], { takes: "wl" }),
  word("inline", BODIES, {
    takes: "wl",
    forms: ["inline", "inline(always)", "inline(never)"],
    docs: "attributes/codegen.html#the-inline-attribute",
    summary: ["functions"],
    tolerated: [...SKIPPED_BEFORE, "required trait methods", "foreign functions", "associated consts"],
  }),
  word("must_use", [...SIGNATURES, ...DATA_TYPES, "traits"], {
    takes: "wv",
    forms: ["must_use", 'must_use = "reason"'],
    docs: "attributes/diagnostics.html#the-must_use-attribute",
    summary: ["data types", "functions", "traits", "unions"],
    tolerated: true,
  }),
  [
    "repr",
    {
      takes: "l",
      forms: ["repr(C)", "repr(Rust)", "repr(align(...))", "repr(packed)"],
      docs: "type-layout.html#representations",
    },
  ],
  valued("path", "file", "items/modules.html#the-path-attribute", { on: ["modules"], tolerated: true }),
  valued("export_name", "name"),
  valued("link_name", "name", "items/external-blocks.html#the-link_name-attribute"),
  valued("link_section", "name", "abi.html#the-link_section-attribute"),
  valued("crate_name", "name"),
  valued("recursion_limit", "N", "attributes/limits.html#the-recursion_limit-attribute"),
  valued("type_length_limit", "N"),
]);

const UNSAFE_ATTRIBUTES = wordSet("no_mangle export_name link_section naked");
const ONCE_ONLY = wordSet("deprecated fundamental");
const ITEM_TARGETS: Readonly<Record<Item["kind"], string>> = {
  externCrate: "extern crates",
  use: "use statements",
  static: "statics",
  const: "constants",
  fn: "functions",
  mod: "modules",
  foreignMod: "foreign modules",
  typeAlias: "type aliases",
  enum: "enums",
  struct: "structs",
  union: "unions",
  trait: "traits",
  traitAlias: "trait aliases",
  impl: "inherent impl blocks",
  macroRules: "macro defs",
  macroCall: "macro calls",
};
const NODE_TARGETS = {
  crate: "crates",
  variant: "enum variants",
  field: "struct fields",
  param: "function params",
  arm: "match arms",
  stmt: "statements",
  expr: "expressions",
  exprField: "struct fields",
  patField: "pattern fields",
};

function targetOf(node: Attributed, parent: Item | undefined): string {
  if (node.node === "genericParam") return `${node.kind} parameters`;
  if (node.node !== "item")
    return node.node === "expr" && node.kind === "closure" ? "closures" : NODE_TARGETS[node.node];
  if (parent === undefined) return node.kind === "impl" && node.trait ? "trait impl blocks" : ITEM_TARGETS[node.kind];
  if (parent.kind === "foreignMod") return `foreign ${node.kind === "typeAlias" ? "types" : ITEM_TARGETS[node.kind]}`;
  if (node.kind !== "fn") return node.kind === "const" ? "associated consts" : "associated types";
  if (parent.kind === "impl") return METHODS[parent.trait ? 1 : 0];
  return node.body ? METHODS[2] : "required trait methods";
}

function malformationOf(attr: Attribute, { takes }: Rule): errors.Malformation | undefined {
  const { args, span, name } = attr;
  const argsSpan =
    args.kind === "delimited" ? args.open.to(args.close) : attr.metaSpan.withLo(attr.path.span.hi + equalsOffset(attr));
  const way = { empty: "w", delimited: "l", equals: "v" }[args.kind];
  if (!takes.includes(way)) {
    if (takes === "w") return { code: "E0565", span: argsSpan, label: "didn't expect any arguments here" };
    if (takes === "l") return { code: "E0539", span, label: "expected this to be a list" };
    return {
      code: "E0539",
      span: takes === "v" ? span : argsSpan,
      label: takes === "v" ? "" : "didn't expect a list here",
    };
  }
  if (args.kind === "equals" && stringValue(attr) === undefined) {
    return { code: "E0539", span: args.value.span, label: "expected a string literal here" };
  }
  const list = name === "inline" ? metaList(attr) : undefined;
  if (list === undefined) return undefined;
  if (list.length !== 1) return { code: "E0805", span: argsSpan, label: "expected a single argument here" };
  const isValid = list[0].kind === "meta" && (list[0].name === "always" || list[0].name === "never");
  return isValid ? undefined : { code: "E0539", span: list[0].span, label: "valid arguments are `always` or `never`" };
}

/** How far after the attribute's name its `=` stands. */
function equalsOffset({ path, metaSpan }: Attribute): number {
  return Math.max(0, metaSpan.withLo(path.span.hi).snippet?.indexOf("=") ?? 0);
}

export function checkAttributeForms(session: Session, node: Attributed, parent: Item | undefined): void {
  for (const attr of node.attrs) {
    if (attr.isDocComment || !(BUILTIN_ATTRIBUTES.has(attr.name) || RULES.has(attr.name))) continue;
    const { name, args, unsafeSpan, span } = attr;
    if (unsafeSpan && !UNSAFE_ATTRIBUTES.has(name)) session.report(errors.needlessUnsafe(unsafeSpan, name));
    if (!unsafeSpan && UNSAFE_ATTRIBUTES.has(name) && span.edition >= 2024)
      session.report(errors.unsafeAttribute(attr));
    const rule = RULES.get(name);
    const first = node.attrs.find((each) => each.name === name) ?? attr;
    if (args.kind === "equals" && args.value.kind !== "literal")
      session.report(errors.valueNotLiteral(args.value.span));
    else if (rule !== undefined) checkRule(session, attr, rule, node, targetOf(node, parent));
    if (first !== attr && ONCE_ONLY.has(name)) session.report(errors.attributeTwice(attr, first.span));
    else if (first !== attr && rule?.takes === "w")
      session.lints.report("unused_attributes", node, () => errors.repeatedAttribute(span, first.span));
  }
}

function checkRule(session: Session, attr: Attribute, rule: Rule, node: Node, target: string): void {
  const fault = malformationOf(attr, rule);
  if (attr.name === "inline" && attr.args.kind === "equals") {
    session.lints.report("ill_formed_attribute_input", node, () => errors.illFormedAttribute(attr, rule));
  } else if (fault !== undefined) session.report(errors.malformedAttribute(attr, fault, rule));
  else if (attr.name === "repr") checkReprForm(session, attr);
  const { on, summary = on, tolerated = [] } = rule;
  if (on === undefined || summary === undefined || on.includes(target)) return;
  if (tolerated !== true && !tolerated.includes(target))
    session.report(errors.misplacedAttribute(attr, target, summary));
  else session.lints.report("unused_attributes", node, () => errors.uselessAttribute(attr, target, summary));
}

/** The lint for an attribute on a macro call, if it is one that belongs on certain things only. */
export function uselessOnCall(attr: Attribute): Diagnostic | undefined {
  const { on, summary = on } = RULES.get(attr.name) ?? {};
  return summary && errors.uselessAttribute(attr, ITEM_TARGETS.macroCall, summary);
}
