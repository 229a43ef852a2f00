/** The custom wording that a trait gives to its E0277, through `#[diagnostic::on_unimplemented]` or the library's attribute. */

import type { Def } from "../../resolve/def.js";
import type { Obligation } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { type Condition, libraryRulesOf, type UnimplementedRule } from "../../stdlib/on-unimplemented.js";
import type { MetaItem } from "../../syntax/ast.js";
import { attributesOf, hasAttribute, listedItems, metaList, stringValue } from "../../syntax/attributes.js";
import { selfTyOf } from "../../types/generics.js";
import { isIntegral } from "../../types/inspect.js";
import { type PrintOptions, printTerm, printTraitSugared } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { closureExprOf } from "../syntax.js";

export type UnimplementedNote = Omit<UnimplementedRule, "condition">;

/** An escaped brace, or a placeholder with its name. */
const FORMAT_PIECE = /\{\{|\}\}|\{(\w*)(?::[^{}]*)?\}/g;
const DEFINING: PrintOptions = { paths: "defining" };

export function onUnimplementedNote(ecx: ExplainCtxt, goal: TraitPredicate, obligation: Obligation): UnimplementedNote {
  const rules = goal.def.crate.isLibrary ? libraryRulesOf(goal.def) : writtenRulesOf(goal.def);
  if (rules.length === 0 || goal.isNegative) return { notes: [] };
  const { tcx } = ecx;
  const { args } = ecx.infcx.resolve(goal);
  const params = tcx.genericsOf(goal.def).all.filter(({ sort }) => sort !== "region");
  const argNamed = (name: string): string | undefined => {
    const param = params.find((each) => each.name === name);
    return param && printTerm(tcx, args[param.index]);
  };
  const facts = factsOf(ecx, ecx.infcx.resolve(goal), obligation);
  const holds = (condition: Condition): boolean => {
    if (condition.kind !== "test") {
      return condition.kind === "any"
        ? condition.of.some(holds)
        : condition.of.every(holds) === (condition.kind === "all");
    }
    const value = condition.value?.replace(/\{(\w+)\}/g, (whole, name: string) => facts.get(name)?.[0] ?? whole);
    return value === undefined ? facts.has(condition.name) : facts.get(condition.name)?.includes(value) === true;
  };
  const isInternal = goal.def.node === undefined || hasAttribute(attributesOf(goal.def.node), "rustc_on_unimplemented");
  const builtIn: Record<string, string | undefined> = isInternal
    ? {
        This: ecx.printDef(goal.def),
        Trait: printTraitSugared(tcx, { def: goal.def, args }),
        ItemContext: describeEnclosure(obligation.cause.body),
      }
    : {};
  // A text with a stray brace is no format string, and is shown as it stands.
  const format = (text: string): string =>
    /[{}]/.test(text.replace(FORMAT_PIECE, ""))
      ? text
      : text.replace(FORMAT_PIECE, (whole, name: string | undefined) =>
          name === undefined ? whole[0] : (argNamed(name) ?? builtIn[name] ?? `{${name}}`),
        );
  const applying = rules.filter(({ condition }) => condition === undefined || holds(condition));
  const first = (field: "message" | "label" | "parentLabel"): string | undefined => {
    const text = applying.find((rule) => rule[field] !== undefined)?.[field];
    return text && format(text);
  };
  const notes = applying.toReversed().flatMap((rule) => rule.notes);
  return {
    message: first("message"),
    label: first("label"),
    parentLabel: first("parentLabel"),
    notes: notes.map(format),
  };
}

function writtenRulesOf({ node }: Def): UnimplementedRule[] {
  const attributes = node === undefined ? [] : attributesOf(node);
  const internal = listedItems(attributes, "rustc_on_unimplemented");
  const options = internal.length > 0 ? internal : listedItems(attributes, "diagnostic::on_unimplemented");
  const conditional = internal.filter(({ name }) => name === "on").map(nestedItemsOf);
  return [
    ...conditional
      .filter((items) => items.length > 0)
      .map(([test, ...rest]) => ({ ...ruleOf(rest), condition: conditionOf(test) })),
    ...(options.length === 0 ? [] : [ruleOf(options, internal.length > 0)]),
    ...attributes.flatMap((each) =>
      each.name === "rustc_on_unimplemented" ? { label: stringValue(each), notes: [] } : [],
    ),
  ];
}

function nestedItemsOf(item: MetaItem): MetaItem[] {
  return (metaList(item) ?? []).filter((each) => each.kind === "meta");
}

function ruleOf(options: readonly MetaItem[], isInternal = true): UnimplementedRule {
  const texts = (name: string): string[] =>
    options.flatMap((each) => (each.name === name ? (stringValue(each) ?? []) : []));
  const parentLabel = isInternal ? texts("parent_label")[0] : undefined;
  return { message: texts("message")[0], label: texts("label")[0], parentLabel, notes: texts("note") };
}

function conditionOf(item: MetaItem): Condition {
  const { name } = item;
  return name === "all" || name === "any" || name === "not"
    ? { kind: name, of: nestedItemsOf(item).map(conditionOf) }
    : { kind: "test", name, value: stringValue(item) };
}

function describeEnclosure(body: Def | undefined): string {
  if (body?.kind === "closure") {
    const closure = closureExprOf(body);
    if (closure !== undefined) return closure.isAsync ? "an async closure" : "a closure";
    return body.node?.node === "expr" ? "an async block" : "an async function";
  }
  if (body?.kind !== "fn" && body?.kind !== "assocFn") return "";
  if (body.flags.isAsync) return "an async function";
  return body.kind === "fn" ? "a function" : body.parent?.kind === "trait" ? "a trait method" : "a method";
}

function desugaringOf(span: Span): string | undefined {
  const expansion = span.expansion;
  return expansion?.kind === "desugaring" ? expansion.name[0].toUpperCase() + expansion.name.slice(1) : undefined;
}

/** What a condition can test: each name with the values that it matches. A parameter's first value is its argument. */
function factsOf({ tcx }: ExplainCtxt, goal: TraitPredicate, { cause }: Obligation): Map<string, string[]> {
  const facts = new Map<string, string[]>();
  for (const { name, sort, index } of tcx.genericsOf(goal.def).all) {
    const arg = goal.args[index];
    const generic = arg.kind === "adt" ? [tcx.typeOf(arg.def)] : [];
    if (sort !== "region")
      facts.set(
        name,
        [arg, ...generic].map((term) => printTerm(tcx, term, DEFINING)),
      );
  }
  const selfTy = selfTyOf(goal);
  facts.get("Self")?.push(...spellingsOf(tcx, selfTy));
  if (selfTy.kind === "adt" && tcx.isLocal(selfTy.def)) facts.set("crate_local", []);
  if (cause.code.kind === "mainFunctionType") facts.set("cause", ["MainFunctionType"]);
  const desugaring = desugaringOf(cause.span);
  if (desugaring !== undefined) facts.set("from_desugaring", [desugaring]);
  return facts;
}

/** The looser ways in which a condition may name a type. */
function spellingsOf(tcx: Tcx, ty: Ty): string[] {
  if (isIntegral(ty)) return ["{integral}"];
  const elementsOf = (element: Ty): string[] =>
    spellingsOf(tcx, element).filter(() => element.kind === "adt" || isIntegral(element));
  switch (ty.kind) {
    case "adt":
      return [printTerm(tcx, tcx.typeOf(ty.def), DEFINING)];
    case "fnDef":
    case "fnPtr":
      return [(ty.kind === "fnPtr" ? ty : tcx.fnSigOf(ty.def)).isUnsafe ? "unsafe fn" : "fn"];
    case "slice":
      return ["[]", ...elementsOf(ty.element).map((element) => `[${element}]`)];
    case "array": {
      const lengths = ty.length.kind === "value" ? ["_", String(ty.length.value)] : ["_"];
      return ["[]", ...elementsOf(ty.element).flatMap((element) => lengths.map((length) => `[${element}; ${length}]`))];
    }
    case "ref":
      return !ty.isMutable && ty.pointee.kind === "slice" && isIntegral(ty.pointee.element) ? ["&[{integral}]"] : [];
    default:
      return [];
  }
}

/** False for an impl marked `#[diagnostic::do_not_recommend]`, which errors do not mention. */
export function isRecommended({ flags, node }: Def): boolean {
  if (node === undefined) return flags.internal?.do_not_recommend === undefined;
  return !attributesOf(node).some(({ name }) => name === "diagnostic::do_not_recommend");
}
