/** The `nonstandard_style` group. A name that something else has chosen, as a trait does for its impls, is let be. */
import { type Def, describeDef } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import type { Span } from "../source/span.js";
import type { Ident, Item, Node } from "../syntax/ast.js";
import { hasAttribute, listedItems } from "../syntax/attributes.js";
import { lastSegment } from "../syntax/paths.js";
import { walk } from "../syntax/walk.js";
import type { Tcx } from "../types/tcx.js";
import { isCamelCase, isSnakeCase, isUpperCase } from "./cases.js";
import type { EarlyContext, LateContext } from "./context.js";
import { notCamelCase, notSnakeCase, notUpperCase } from "./errors/naming.js";

function containerOf({ ancestors }: EarlyContext): "trait" | "traitImpl" | "impl" | "foreignMod" | undefined {
  const parent = ancestors.at(-1);
  if (parent?.node !== "item") return undefined;
  if (parent.kind === "impl") return parent.trait === undefined ? "impl" : "traitImpl";
  return parent.kind === "trait" || parent.kind === "foreignMod" ? parent.kind : undefined;
}

export function lintCamelCase(cx: EarlyContext, node: Node): void {
  const sort = camelCaseSort(cx, node);
  if (sort === undefined || !("ident" in node) || node.ident === undefined) return;
  const { ident } = node;
  if (!isCamelCase(ident.name)) cx.report("non_camel_case_types", () => notCamelCase(sort, ident));
}

function camelCaseSort(cx: EarlyContext, node: Node): string | undefined {
  if (node.node === "variant") return "variant";
  if (node.node === "genericParam") return node.kind === "type" ? "type parameter" : undefined;
  if (node.node !== "item") return undefined;
  switch (node.kind) {
    case "struct":
    case "enum":
    case "union":
      return listedItems(node.attrs, "repr").some(({ name }) => name === "C") ? undefined : "type";
    case "trait":
      return "trait";
    case "traitAlias":
      return "trait alias";
    case "typeAlias": {
      const container = containerOf(cx);
      if (container === undefined) return "type";
      return container === "trait" || container === "impl" ? "associated type" : undefined;
    }
    default:
      return undefined;
  }
}

export function lintSnakeCase(cx: LateContext, node: Node): void {
  const check = (sort: string, ident: Ident | undefined) => {
    if (ident !== undefined && !isSnakeCase(ident.name)) cx.report("non_snake_case", () => notSnakeCase(sort, ident));
  };
  const parent = cx.ancestors.at(-1);
  if (node.node === "genericParam" && node.kind === "lifetime") check("lifetime", node.ident);
  else if (node.node === "field") check("structure field", node.ident);
  else if (node.node === "pat" && node.kind === "ident" && cx.body !== undefined) {
    const isShorthand = parent?.node === "patField" && parent.isShorthand;
    const isOfFnType = cx.ancestors.at(-2)?.node === "ty";
    if (!isShorthand && !isOfFnType && cx.tcx.resolutions.resOfIdentPat(node).kind === "local")
      check("variable", node.ident);
  } else if (node.node === "item" && node.kind === "mod") check("module", node.ident);
  else if (node.node === "item" && node.kind === "fn") {
    const container = containerOf(cx);
    const isExported = node.sig.header.abi !== undefined && hasAttribute(node.attrs, "no_mangle");
    if (container === "traitImpl" || container === "foreignMod" || isExported) return;
    check(container === "trait" ? "trait method" : container === "impl" ? "method" : "function", node.ident);
    for (const { pat } of node.body === undefined ? node.sig.decl.params : [])
      if (pat.kind === "ident") check("variable", pat.ident);
  }
}

export function lintUpperCase(cx: LateContext, node: Node): void {
  const { tcx } = cx;
  const check = (sort: string, ident: Ident, def?: Def) => {
    if (!isUpperCase(ident.name))
      cx.report("non_upper_case_globals", () => notUpperCase(sort, ident, def ? usesOf(tcx, def) : []));
  };
  if (node.node === "genericParam" && node.kind === "const")
    check("const parameter", node.ident, tcx.resolutions.defOf(node));
  else if (
    node.node === "pat" &&
    node.kind === "ident" &&
    cx.body !== undefined &&
    cx.ancestors.at(-2)?.node !== "ty"
  ) {
    const res = tcx.resolutions.resOfIdentPat(node);
    if (res.kind === "def" && res.def.kind === "const") check("constant in pattern", node.ident);
  } else if (node.node === "item" && (node.kind === "const" || node.kind === "static") && !isNamedElsewhere(cx, node)) {
    const def = tcx.resolutions.defOf(node);
    if (def.kind === "assocConst") check(describeDef(def), node.ident);
    else check(node.kind === "const" ? "constant" : "static variable", node.ident, def);
  }
}

function isNamedElsewhere(cx: LateContext, item: Item): boolean {
  const container = containerOf(cx);
  return (
    container === "traitImpl" ||
    container === "foreignMod" ||
    ["no_mangle", "export_name"].some((name) => hasAttribute(item.attrs, name))
  );
}

function usesOf({ resolutions }: Tcx, def: Def): Span[] {
  const spans: Span[] = [];
  walk(resolutions.root, (node) => {
    if (node.node === "pat" && node.kind === "ident" && node.ident.name === def.name) {
      const res = resolutions.resOfIdentPat(node);
      if (res.kind === "def" && res.def === def) spans.push(node.ident.span);
    } else if ((node.node === "expr" || node.node === "pat" || node.node === "ty") && node.kind === "path") {
      const { ident } = lastSegment(node.path);
      if (ident.name === def.name && fullDef(resolutions.resOf(node.path)) === def) spans.push(ident.span);
    }
    return true;
  });
  return spans;
}
