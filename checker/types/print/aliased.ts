/** An opaque type in a type alias goes by that alias. */
import type { Def } from "../../resolve/def.js";
import { walk } from "../../syntax/walk.js";
import type { Applied } from "../terms.js";
import type { Printer } from "./printer.js";

/** The alias or associated type in whose value an opaque type stands, if it is not in a function's signature. */
export function aliasOfOpaque({ parent }: Def): Def | undefined {
  return parent?.kind === "tyAlias" || parent?.kind === "assocTy" ? parent : undefined;
}

export function printAliasedOpaque(printer: Printer, alias: Def, { def, args }: Applied): string {
  const count = printer.tcx.identityArgs(alias).length;
  const path = printer.path(alias, args.slice(0, count));
  const value = printer.tcx.typeOf(alias);
  if (value.kind === "opaque" && value.def === def) return path;
  let position = 0;
  if (alias.node !== undefined) {
    walk(alias.node, (node) => {
      if (node.node === "ty" && node.kind === "implTrait" && node.span.lo < def.span.lo) position++;
      return true;
    });
  }
  const captures = args.slice(count).map((arg) => printer.term(arg));
  return `${path}::{opaque#${position}}${captures.length === 0 ? "" : `<${captures.join(", ")}>`}`;
}
