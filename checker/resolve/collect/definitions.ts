/** Making the definitions of the crate being checked. */
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { CrateRoot, Ident, Node } from "../../syntax/ast.js";
import type { ResolveContext } from "../context.js";
import { type Crate, type Def, type DefFlags, type DefKind, nextDefId, type Visibility } from "../def.js";
import { flagsOfAttributes } from "./flags.js";

/** A definition while its parts are still being collected. */
export type OpenDef = { -readonly [Key in keyof Def]: Def[Key] };

export interface DefParts {
  readonly kind: DefKind;
  readonly parent: Def;
  readonly node: Node | undefined;
  readonly span: Span;
  readonly ident?: Ident | undefined;
  readonly visibility?: Visibility;
  readonly flags?: DefFlags;
}

const NO_FLAGS: DefFlags = {};
const NO_MEMBERS: readonly Def[] = [];

/** A definition that is not the one of its node: a constructor, an elided lifetime, an `async fn`'s future. */
export function addImpliedDef(cx: ResolveContext, parts: DefParts): OpenDef {
  const def: OpenDef = {
    id: nextDefId(),
    kind: parts.kind,
    name: parts.ident?.name ?? "",
    parent: parts.parent,
    crate: cx.crate,
    span: parts.span,
    nameSpan: parts.ident?.span ?? parts.span,
    visibility: parts.visibility ?? "public",
    flags: parts.flags ?? NO_FLAGS,
    members: NO_MEMBERS,
    ctor: undefined,
    node: parts.node,
  };
  cx.tables.defs.push(def);
  return def;
}

export function addDef(cx: ResolveContext, parts: DefParts & { readonly node: Node }): OpenDef {
  const def = addImpliedDef(cx, parts);
  cx.tables.defOfNode.set(parts.node, def);
  return def;
}

type OpenCrate = Crate & { root: Def; readonly dependencies: Crate[] };

export function createCrate(sess: Session, node: CrateRoot): OpenCrate {
  // The crate and its root refer to each other.
  const crate = {
    name: sess.crateName,
    edition: sess.edition,
    isLibrary: false,
    dependencies: [],
  } as unknown as OpenCrate;
  crate.root = {
    id: nextDefId(),
    kind: "mod",
    name: sess.crateName,
    parent: undefined,
    crate,
    span: node.span,
    nameSpan: node.span,
    visibility: "public",
    flags: flagsOfAttributes(node.attrs, undefined),
    members: NO_MEMBERS,
    ctor: undefined,
    node,
  };
  return crate;
}

/** Lists the items of each trait and impl, which macros may add to until expansion ends. */
export function listAssociatedItems(cx: ResolveContext): void {
  for (const def of cx.tables.defs) {
    const node = def.kind === "trait" || def.kind === "impl" ? def.node : undefined;
    if (node?.node === "item" && "items" in node) (def as OpenDef).members = node.items.map((item) => cx.defOf(item));
  }
}
