/** A method that an earlier variable of the receiver's name would have had. */
import { type Diagnostic, MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Node, Stmt } from "../../../syntax/ast.js";
import type { FnCtxt } from "../../context.js";
import { retryInScope, type Site, selfTyAt } from "./site.js";

export function noteShadowedBinding(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup, receiver } = site;
  const local = receiver && fcx.localNamedBy(receiver);
  if (local?.node !== "pat" || local.kind !== "ident") return;
  const { name } = local.ident;
  for (const statement of statementsBefore(fcx, local)) {
    if (statement.kind !== "let" || statement.pat.kind !== "ident" || statement.pat.ident.name !== name) continue;
    const ty = statement.init && fcx.typeOf(statement.init);
    if (ty === undefined || retryInScope(site, fcx.typeOf(statement.pat) ?? ty) === undefined) continue;
    const has = `\`${name}\` of type \`${fcx.ecx.print(ty)}\` that has method \`${lookup.name.name}\``;
    const place = new MultiSpan();
    place.primary.push(statement.pat.span);
    place.label(statement.pat.span, `${has} defined earlier here`);
    place.label(local.span, `earlier \`${name}\` shadowed here with type \`${fcx.ecx.print(selfTyAt(site))}\``);
    diagnostic.note(`there's an earlier shadowed binding ${has} available`, place);
    return;
  }
}

/** The statements whose bindings are in scope at `node` and within the same closure, in the order of the source. */
function statementsBefore(fcx: FnCtxt, node: Node): Stmt[] {
  const parent = fcx.parentOf(node);
  if (parent === undefined || parent.node === "item" || (parent.node === "expr" && parent.kind === "closure"))
    return [];
  const siblings =
    parent.node === "block" && node.node === "stmt" ? parent.stmts.slice(0, parent.stmts.indexOf(node)) : [];
  return [...statementsBefore(fcx, parent), ...siblings];
}
