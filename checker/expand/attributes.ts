/** The standard library's attribute macros. */
import type { Session } from "../diagnostics/session.js";
import { decline } from "../diagnostics/stop.js";
import type { Attribute, Item, ItemOf, Node } from "../syntax/ast.js";
import { emptyGenerics, makeItem, pathExpr } from "../syntax/build.js";
import { pathOf } from "../syntax/paths.js";
import { Builder } from "./derive/builder.js";
import { allocatorNotStatic } from "./errors/builtins.js";
import { attributeMacroMisplaced, testOnNonFunction } from "./errors/calls.js";
import { notADataType } from "./errors/derives.js";
import type { MacroExpansion } from "./host.js";

/** What the item becomes under the macro that the library calls `name`. `isMember` is for an item of a trait or impl. */
export function applyAttribute(
  session: Session,
  name: string,
  { item, attr }: { item: Item; attr: Attribute },
  expansion: MacroExpansion,
  isMember: boolean,
): Item[] {
  item.attrs = item.attrs.filter((each) => each !== attr);
  switch (name) {
    case "test":
    case "bench":
      // Without `--test`, a test is left out of the crate.
      if (item.kind === "fn" && !isMember) return [];
      session.report(testOnNonFunction(attr, isMember ? undefined : item));
      return [item];
    case "global_allocator":
      if (item.kind === "static") return [item, allocatorCheck(item, expansion)];
      session.report(allocatorNotStatic(item.span));
      return [item];
    default:
      return decline(attr.span, `the attribute \`#[${name}]\``);
  }
}

/** A constant that holds a use of the static as an allocator. */
function allocatorCheck({ ident, ty }: ItemOf<"static">, expansion: MacroExpansion): Item {
  const b = new Builder(ty.span.withContext(expansion.callSite.context.mark(expansion)));
  const layout = b.expr({
    kind: "call",
    callee: pathExpr(b.corePath("alloc::Layout::new", [b.namedType("u8")])),
    args: [],
  });
  const call = b.call("alloc::GlobalAlloc::alloc", [b.borrow(pathExpr(pathOf(ident))), layout]);
  const body = b.blockExpr([b.statement(call)]);
  const decl = { params: [], output: undefined, outputSpan: b.span };
  const closure = b.expr({
    kind: "closure",
    binder: [],
    isMove: false,
    isAsync: false,
    decl,
    body,
    headSpan: b.span,
    paramsSpan: b.span,
  });
  const unit = { node: "ty" as const, kind: "tuple" as const, elements: [], span: b.span };
  const value = b.blockExpr([b.statement(closure)]);
  return makeItem({ kind: "const", ident: b.ident("_"), generics: emptyGenerics(b.span), ty: unit, value }, b.span);
}

/** Reports one of these macros on a node that is no item. */
export function reportMisplacedMacro(session: Session, name: string, attr: Attribute, node: Node): void {
  if (node.node !== "stmt" && node.node !== "expr") session.report(attributeMacroMisplaced(attr));
  else if (name === "derive") session.report(notADataType(attr.span, node.span));
  else session.report(name === "global_allocator" ? allocatorNotStatic(node.span) : testOnNonFunction(attr, undefined));
}
