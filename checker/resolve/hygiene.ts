/** The hygiene of `macro_rules!`: locals, labels and `$crate` belong to the macro that wrote them. Items do not. */
import { macroOf } from "../expand/host.js";
import { SyntaxContext } from "../source/span.js";
import type { Ident, Item } from "../syntax/ast.js";
import type { ResolveContext } from "./context.js";
import type { Module } from "./graph.js";

/** The context without the marks that hide nothing. */
export function hygieneOf({ span }: Ident): SyntaxContext {
  return span.context === SyntaxContext.ROOT ? span.context : withoutTransparentMarks(span.context);
}

function withoutTransparentMarks(context: SyntaxContext): SyntaxContext {
  const { expansion, parent } = context;
  if (expansion === undefined || parent === undefined) return context;
  const outer = withoutTransparentMarks(parent);
  if (expansion.transparency === "transparent") return outer;
  return outer === parent ? context : outer.mark(expansion);
}

/** Above the definition of the macro that wrote a name, the name means what it would have meant in that definition. */
export function leavingDefinition(context: SyntaxContext, definition: Item): SyntaxContext {
  const macro = context.expansion && macroOf(context.expansion);
  return macro?.origin === "rules" && macro.definition === definition ? (context.parent ?? context) : context;
}

/** The root that `crate`, `$crate` or a leading `::` names. */
export function crateRootOf(cx: ResolveContext, ident: Ident): Module {
  if (ident.name !== "$crate") return cx.rootModule;
  // A macro that defines a macro passes its own `$crate` on, so the oldest mark decides.
  let context = hygieneOf(ident);
  while (context.expansion?.isLibrary === false && context.parent?.expansion?.isLibrary === false)
    context = context.parent;
  const macro = context.expansion && macroOf(context.expansion);
  if (macro === undefined) return cx.rootModule;
  if (macro.origin === "library") return cx.moduleFor((cx.library.crateNamed(macro.crate) ?? cx.crate).root);
  if (cx.tables.defOfNode.has(macro.definition)) return cx.rootModule;
  return cx.moduleFor((cx.upstream.find((it) => it.findDef(macro.definition)) ?? cx).crate.root);
}

/** Generic parameters are hygienic only when a derive makes them up. */
export function parameterHygieneOf({ span }: Ident): SyntaxContext {
  return span.context.expansion?.transparency === "opaque" ? span.context : SyntaxContext.ROOT;
}
