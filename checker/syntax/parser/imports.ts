/** `use` trees and `extern crate`. */
import type { Span } from "../../source/span.js";
import type { Ident, ItemVariant, Path, UseTree } from "../ast.js";
import { dashesInCrateName, singleColonInImport } from "../errors/items.js";
import { PATH_ROOT, segmentOf } from "../paths.js";
import type { Parser } from "./parser.js";
import { atImportCoupler, parsePath } from "./paths.js";
import { parseList } from "./sequences.js";

export function parseIdentOrUnderscore(p: Parser): Ident {
  return p.isKeyword("_") ? p.anyIdent() : p.ident();
}

function parseRename(p: Parser): Ident | undefined {
  return p.eatKeyword("as") ? parseIdentOrUnderscore(p) : undefined;
}

export function parseUseTree(p: Parser): UseTree {
  const node = "useTree";
  const start = p.span;
  let prefix: Path = { node: "path", segments: [], span: start.shrinkToLo() };
  if (p.check("{") || p.check("*") || atImportCoupler(p)) {
    if (p.eat("::")) prefix.segments.push(segmentOf({ name: PATH_ROOT, span: start.shrinkToLo() }));
  } else {
    prefix = parsePath(p, "mod");
    while (p.is(":") && p.mayRecover) {
      p.report(singleColonInImport(p.bump().span));
      prefix.segments.push(...parsePath(p, "mod").segments);
      prefix.span = p.from(start);
    }
    if (!p.eat("::")) return { node, kind: "simple", prefix, rename: parseRename(p), span: p.from(start) };
  }
  if (p.eat("*")) return { node, kind: "glob", prefix, span: p.from(start) };
  const open = p.span;
  const trees = parseList(p, "{", parseUseTree);
  return { node, kind: "nested", prefix, trees, bracesSpan: p.from(open), span: p.from(start) };
}

export function parseExternCrate(p: Parser): ItemVariant {
  let name = p.isKeyword("self") ? p.anyIdent() : p.ident();
  const dashes: Span[] = [];
  while (p.is("-")) {
    dashes.push(p.bump().span);
    name = { name: `${name.name}_${p.ident().name}`, span: p.from(name.span) };
  }
  if (dashes.length > 0) p.report(dashesInCrateName(name.span, dashes));
  const rename = parseRename(p);
  p.expectSemicolon();
  return { kind: "externCrate", ident: rename ?? name, original: rename && name };
}
