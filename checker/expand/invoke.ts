/** Resolves one macro call and runs it, whichever kind of macro it names. */
import { SourceFile } from "../source/file.js";
import type { Attribute, Expr, Item, MacroCall, Node } from "../syntax/ast.js";
import { hasAttribute, listedItems } from "../syntax/attributes.js";
import { errorExpr } from "../syntax/build.js";
import { isInertAttribute } from "../syntax/builtin-attributes.js";
import { MAX_NESTING } from "../syntax/limits.js";
import { requireValue } from "../syntax/parser/literals.js";
import { SyntaxFailure } from "../syntax/parser/parser.js";
import { lastSegment, pathNames, segmentOf } from "../syntax/paths.js";
import { applyAttribute, reportMisplacedMacro } from "./attributes.js";
import { BUILTIN_MACROS } from "./builtin/index.js";
import { libraryRules, libraryVariant } from "./builtin/library.js";
import { callOf, itemStatement } from "./collect.js";
import { type Aside, type Derive, type Expander, type Invocation, type Site, Undetermined } from "./context.js";
import { derivePaths } from "./derive/attribute.js";
import { derive } from "./derive/index.js";
import { builtinMacro, type Macro, type MacroExpansion, type MacroResolution, macroOf } from "./host.js";
import { applyRules } from "./macro-rules/apply.js";
import { rulesOf } from "./macro-rules/definitions.js";
import { errorOutput, expressionOutput, failOnPosition, parseIncluded, parseOutput } from "./output.js";

/** What it costs to run any macro, in tokens, so that endless small calls end too. */
const COST_OF_A_CALL = 20;

/** `scope` is the placeholder whose scope the call is in. */
export function resolveCall(cx: Expander, call: MacroCall, scope: MacroCall, force: boolean): MacroResolution {
  const { segments } = call.path;
  const { name, span } = segments[0].ident;
  const outer = span.expansion && macroOf(span.expansion);
  // The library's macros call helpers that only builtin/library.ts defines.
  if (outer?.origin === "library" && name === "$crate") {
    return { kind: "macro", macro: builtinMacro(lastSegment(call.path).ident.name, "bang", outer.crate, outer.span) };
  }
  if (
    outer?.origin === "rules" &&
    call.kind === "bang" &&
    segments.length === 1 &&
    hasLocalInnerMacros(outer.definition)
  ) {
    segments.unshift(segmentOf({ name: "$crate", span }));
  }
  return cx.options.host.resolveMacro(call, scope, force);
}

function hasLocalInnerMacros({ attrs }: Item): boolean {
  return (
    hasAttribute(attrs, "macro_export") &&
    listedItems(attrs, "macro_export").some(({ name }) => name === "local_inner_macros")
  );
}

export function expansionOf(resolved: Macro, call: MacroCall): MacroExpansion {
  const macro = resolved.origin === "library" && resolved.kind === "bang" ? libraryVariant(resolved, call) : resolved;
  const isLibrary = macro.origin === "library";
  return {
    kind: call.kind,
    name: pathNames(call.path),
    callSite: call.span,
    definitionSite: isLibrary ? macro.span : macro.definition.headerSpan,
    edition: isLibrary ? 2024 : macro.definition.span.edition,
    transparency: call.kind === "bang" ? "semiOpaque" : "opaque",
    isLibrary,
    macro,
    call,
  };
}

/** The macro's output, or after an error, which is reported, what stands in for it. May throw `Undetermined`. */
export function runMacro(
  cx: Expander,
  invocation: Invocation,
  expansion: MacroExpansion,
  scope: MacroCall,
  force: boolean,
): Node[] {
  const { call, target } = invocation;
  if (
    target &&
    call.kind === "attribute" &&
    expansion.macro.origin === "library" &&
    expansion.macro.name === "derive"
  ) {
    return itemOutput(invocation, [resolveDerives(cx, invocation, target, force)]);
  }
  cx.spend(COST_OF_A_CALL, call);
  const evaluate = (expr: Expr) => expandEagerly(cx, expr, invocation.site, scope, force);
  return recovering(cx, () => run(cx, invocation, expansion, evaluate)) ?? errorOutput(invocation);
}

/** Resolves the traits of a `#[derive]`, and of those that follow it directly. The attributes stay, as inert ones. */
function resolveDerives(
  cx: Expander,
  { call: scope, slot }: Invocation,
  target: { item: Item; attr: Attribute },
  force: boolean,
): Item {
  const { item } = target;
  const derives = cx.derives.get(item) ?? [];
  cx.derives.set(item, derives);
  for (const attr of item.attrs) {
    if (cx.inertAttributes.has(attr) || (attr !== target.attr && attr.name !== "derive")) continue;
    cx.inertAttributes.add(attr);
    const paths = derivePaths(cx.session, attr, item, slot.kind === "items" ? slot.place : "block");
    const resolution = { kind: "undetermined" } as const;
    derives.push(...paths.map((path): Derive => ({ call: callOf("derive", path, path.span), attr, resolution })));
  }
  for (const each of derives) {
    if (each.resolution.kind === "undetermined") each.resolution = resolveCall(cx, each.call, scope, force);
    if (each.resolution.kind === "undetermined") throw new Undetermined();
  }
  return item;
}

/** What `expand` gives, or nothing if it fails with an error, which is reported. */
function recovering<T>(cx: Expander, expand: () => T): T | undefined {
  try {
    return expand();
  } catch (thrown) {
    if (!(thrown instanceof SyntaxFailure)) throw thrown;
    cx.session.report(thrown.diagnostic);
    return undefined;
  }
}

/** Items as the elements of the list that the invocation is in. */
export function itemOutput({ slot }: Invocation, items: Item[]): Node[] {
  return slot.kind === "statements" ? items.map(itemStatement) : items;
}

function run(cx: Expander, invocation: Invocation, expansion: MacroExpansion, evaluate: (expr: Expr) => Expr): Node[] {
  const { macro, call } = expansion;
  const { target, slot } = invocation;
  if (macro.origin === "library" && target !== undefined) {
    const items =
      call.kind === "derive"
        ? derive(cx, macro.name, target.item, expansion)
        : applyAttribute(cx.session, macro.name, target, expansion, slot.kind === "items" && slot.place !== "module");
    return itemOutput(invocation, items);
  }
  // `panic!` and `unreachable!` are built in, and give only an expression: the call of their edition's variant.
  const wantsValue = slot.kind === "expression" || slot.kind === "statements";
  if (!wantsValue && macro.origin === "library" && /_20\d\d$/.test(macro.name)) failOnPosition(cx, invocation);
  const builtin = macro.origin === "library" ? BUILTIN_MACROS.get(macro.name) : undefined;
  if (builtin !== undefined) {
    const span = call.span.withContext(call.span.context.mark(expansion));
    const output = builtin({ cx, call, span, site: invocation.site, evaluate });
    if (Array.isArray(output)) return parseOutput(cx, invocation, output);
    if (output instanceof SourceFile) return parseIncluded(cx, invocation, output);
    return output.kind === "error" ? errorOutput(invocation) : expressionOutput(cx, invocation, output);
  }
  const rules =
    macro.origin === "rules" ? rulesOf(cx.session, macro.definition) : libraryRules(cx.session, macro, call);
  const output = rules.length === 0 ? undefined : applyRules(cx, rules, expansion);
  if (output && macro.origin === "rules")
    cx.usedRules.set(macro.definition, (cx.usedRules.get(macro.definition) ?? new Set()).add(output.rule));
  return output ? parseOutput(cx, invocation, output.tokens, output.rule.bodySpan) : errorOutput(invocation);
}

export function settleAside(cx: Expander, { attr, node, site, scope }: Aside): void {
  const { args, path, span } = attr;
  if (args.kind === "equals")
    args.value = recovering(cx, () => expandEagerly(cx, args.value, site, scope, true)) ?? errorExpr(span);
  if (isInertAttribute(attr) || node.node === "item") return;
  const resolution = cx.options.host.resolveMacro(callOf("attribute", path, span), scope, true);
  if (resolution.kind !== "macro" || resolution.macro.origin !== "library") return;
  reportMisplacedMacro(cx.session, resolution.macro.name, attr, node);
}

/** Expands an argument that a built-in macro needs the value of, as `concat!` does. */
function expandEagerly(cx: Expander, expr: Expr, site: Site, scope: MacroCall, force: boolean): Expr {
  let { expansionDepth } = site;
  let current = expr;
  while (current.kind === "macroCall") {
    const { call } = current;
    if (++expansionDepth >= Math.min(cx.session.recursionLimit, MAX_NESTING)) {
      cx.reachRecursionLimit(call);
      return errorExpr(call.span);
    }
    const resolution = resolveCall(cx, call, scope, force);
    if (resolution.kind === "undetermined") throw new Undetermined();
    if (resolution.kind !== "macro") return errorExpr(call.span);
    const slot = { kind: "expression", node: current, isTrailing: false } as const;
    const invocation: Invocation = { call, slot, site: { ...site, expansionDepth } };
    current = runMacro(cx, invocation, expansionOf(resolution.macro, call), scope, force)[0] as Expr;
  }
  requireValue(cx.session, current);
  return current;
}
