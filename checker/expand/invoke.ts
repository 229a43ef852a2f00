/** Resolves and runs one macro. */
import { decline } from "../diagnostics/stop.js";
import type { Expr, Item, MacroCall, Node } from "../syntax/ast.js";
import { hasAttribute, listedItems } from "../syntax/attributes.js";
import { errorExpr } from "../syntax/build.js";
import { describeItemWithArticle } from "../syntax/item-kinds.js";
import { MAX_NESTING } from "../syntax/limits.js";
import { SyntaxFailure } from "../syntax/parser/parser.js";
import { lastSegment, pathNames, segmentOf } from "../syntax/paths.js";
import { BUILTIN_MACROS } from "./builtin/index.js";
import { libraryRules, libraryVariant } from "./builtin/library.js";
import { itemStatement } from "./collect.js";
import { type Expander, type Invocation, Undetermined } from "./context.js";
import { derive } from "./derive/index.js";
import * as errors from "./errors/calls.js";
import { builtinMacro, type Macro, type MacroExpansion, type MacroResolution, macroOf } from "./host.js";
import { applyRules } from "./macro-rules/apply.js";
import { rulesOf } from "./macro-rules/definitions.js";
import { errorOutput, expressionOutput, parseOutput } from "./output.js";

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

export function expansionOf(cx: Expander, resolved: Macro, call: MacroCall): MacroExpansion {
  const macro =
    resolved.origin === "library" && resolved.kind === "bang" ? libraryVariant(resolved, call, cx.hasStd) : resolved;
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
  cx.spend(COST_OF_A_CALL, invocation.call);
  try {
    return run(cx, invocation, expansion, (expr) => expandEagerly(cx, expr, invocation, scope, force));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxFailure)) throw thrown;
    cx.session.report(thrown.diagnostic);
    return errorOutput(invocation);
  }
}

/** Items as the elements of the list that the invocation is in. */
export function itemOutput({ slot }: Invocation, items: Item[]): Node[] {
  return slot.kind === "statements" ? items.map(itemStatement) : items;
}

function run(cx: Expander, invocation: Invocation, expansion: MacroExpansion, evaluate: (expr: Expr) => Expr): Node[] {
  const { macro, call } = expansion;
  const { target } = invocation;
  if (macro.origin === "library" && target !== undefined) {
    const items =
      call.kind === "derive"
        ? derive(cx.session, macro.name, target.item, expansion)
        : applyAttribute(cx, macro.name, target);
    return itemOutput(invocation, items);
  }
  const builtin = macro.origin === "library" ? BUILTIN_MACROS.get(macro.name) : undefined;
  if (builtin !== undefined) {
    const span = call.span.withContext(call.span.context.mark(expansion));
    const output = builtin({ cx, call, span, site: invocation.site, evaluate });
    if (Array.isArray(output)) return parseOutput(cx, invocation, output);
    return output.kind === "error" ? errorOutput(invocation) : expressionOutput(invocation, output);
  }
  const rules =
    macro.origin === "rules" ? rulesOf(cx.session, macro.definition) : libraryRules(cx.session, macro, call);
  const tokens = rules.length === 0 ? undefined : applyRules(cx, rules, expansion);
  return tokens ? parseOutput(cx, invocation, tokens) : errorOutput(invocation);
}

function applyAttribute(
  { session }: Expander,
  name: string,
  { item, attr }: NonNullable<Invocation["target"]>,
): Item[] {
  if (name !== "test" && name !== "bench") return decline(attr.span, `the attribute \`#[${name}]\``);
  // Without `--test`, a test is left out of the crate.
  if (item.kind === "fn") return [];
  session.report(errors.testOnNonFunction(attr.span, item.span, describeItemWithArticle(item)));
  item.attrs = item.attrs.filter((each) => each !== attr);
  return [item];
}

/** Expands an argument that a built-in macro needs the value of, as `concat!` does. */
function expandEagerly(cx: Expander, expr: Expr, outer: Invocation, scope: MacroCall, force: boolean): Expr {
  let { expansionDepth } = outer.site;
  let current = expr;
  while (current.kind === "macroCall") {
    const { call } = current;
    const { recursionLimit, crateName } = cx.session;
    if (++expansionDepth > Math.min(recursionLimit, MAX_NESTING))
      throw new SyntaxFailure(errors.recursionLimitReached(call, recursionLimit, crateName));
    const resolution = resolveCall(cx, call, scope, force);
    if (resolution.kind === "undetermined") throw new Undetermined();
    if (resolution.kind !== "macro") return errorExpr(call.span);
    const slot = { kind: "expression", node: current, isTrailing: false } as const;
    const invocation: Invocation = { call, slot, site: { ...outer.site, expansionDepth } };
    current = runMacro(cx, invocation, expansionOf(cx, resolution.macro, call), scope, force)[0] as Expr;
  }
  return current;
}
