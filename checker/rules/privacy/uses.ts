/** Private fields named in literals and patterns (E0451), and private types that code meets without naming them. */

import { type Def, describeDef, isAccessibleFrom, variantsOf } from "../../resolve/def.js";
import { isAssociatedItem } from "../../resolve/graph.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf, Node, Path, PatOf } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { forEachChild } from "../../syntax/walk.js";
import { NONE } from "../../types/make.js";
import { printDefPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { GenericArgs, Term, Ty } from "../../types/terms.js";
import { type PrivateField, privateFields, privateItem } from "./errors.js";
import { describeMention, MentionSearch } from "./mentions.js";

/** What privacy needs to know of a checked body. */
export interface TypedBody {
  readonly nodeTypes: ReadonlyMap<Node, Ty>;
  readonly nodeArgs: ReadonlyMap<Node, GenericArgs>;
  readonly adjustments: ReadonlyMap<Expr, readonly { readonly target: Ty }[]>;
  readonly resolvedDefs: ReadonlyMap<Node, Def>;
}

/** Gives nothing for a definition without a body. */
export type BodyOf = (def: Def) => TypedBody | undefined;

/** An anonymous constant may have a body of its own within the one around it. */
function bodyAt(tcx: Tcx, node: Node, outer: TypedBody, bodyOf: BodyOf): TypedBody {
  return (node.node === "anonConst" && bodyOf(tcx.resolutions.defOf(node))) || outer;
}

/** Whether the body has a struct literal or pattern of a type whose fields some module of the crate may not name. */
export function mayNamePrivateFields(tcx: Tcx, body: TypedBody | undefined, hasNeighbours: boolean): boolean {
  let isFound = false;
  body?.nodeTypes.forEach((ty, node) => {
    if (ty.kind !== "adt" || (node.node !== "expr" && node.node !== "pat") || node.kind !== "struct") return;
    if (ty.def.kind === "enum" || (!hasNeighbours && tcx.isLocal(ty.def))) return;
    isFound ||= ty.def.members.some(({ visibility }) => visibility !== "public" && visibility !== tcx.crate.root);
  });
  return isFound;
}

export function checkFieldNames(tcx: Tcx, module: Def, def: Def, bodyOf: BodyOf): void {
  const visitIn = (body: TypedBody) =>
    function visit(node: Node): void {
      if (node.node === "item") return;
      if ((node.node === "expr" || node.node === "pat") && node.kind === "struct")
        checkStruct(tcx, module, node, body.nodeTypes.get(node));
      const inner = bodyAt(tcx, node, body, bodyOf);
      forEachChild(node, inner === body ? visit : visitIn(inner));
    };
  const body = bodyOf(def);
  if (body !== undefined && def.node !== undefined) forEachChild(def.node, visitIn(body));
}

function checkStruct(tcx: Tcx, module: Def, node: ExprOf<"struct"> | PatOf<"struct">, ty: Ty | undefined): void {
  // The left side of an assignment is checked as a pattern of its own making, and so has no type here.
  const adt = ty?.kind === "adt" ? ty.def : fullDef(tcx.resolutions.resOf(node.path));
  if ((adt?.kind !== "struct" && adt?.kind !== "union") || node.span.expansion?.isLibrary) return;
  const hidden = adt.members.filter(({ visibility }) => !isAccessibleFrom(visibility, module));
  if (hidden.length === 0) return;
  const base = node.node === "expr" ? node.base : undefined;
  const written = node.fields.map(({ ident, span }) => ({
    name: ident.name,
    span: base === undefined ? ident.span : span,
  }));
  const fields = hidden.flatMap((field): PrivateField[] => {
    const name = written.find((it) => it.name === field.name);
    const span = name?.span ?? base?.span;
    return span === undefined ? [] : [{ field, span, isWritten: name !== undefined }];
  });
  if (base === undefined) fields.sort((a, b) => a.span.lo - b.span.lo);
  if (fields.length > 0) tcx.sess.report(privateFields(tcx, adt, fields, node.path.span, base?.span));
}

/** Checks the types of the signatures and bodies of one module. */
export class TypePrivacy {
  readonly #search: MentionSearch;
  #span: Span;

  constructor(
    private readonly tcx: Tcx,
    private readonly module: Def,
    private readonly bodyOf: BodyOf,
  ) {
    this.#span = module.span;
    this.#search = new MentionSearch(tcx, (mention) => {
      if (mention.def.crate.isLibrary || isAccessibleFrom(mention.def.visibility, module)) return false;
      tcx.sess.report(privateItem(this.#span, mention.kind, describeMention(tcx, mention)));
      return true;
    });
  }

  checkItem(def: Def): void {
    // One error is enough for a signature.
    signatureOf(this.tcx, def).some(({ term, span }) => this.#names([term], span));
    const [item, body] = [def.node, this.bodyOf(def)];
    if (body === undefined || item?.node !== "item") return;
    if (item.kind !== "fn") {
      if ("value" in item && item.value !== undefined) this.#visit(item.value, body);
      return;
    }
    for (const { pat } of item.sig.decl.params) this.#visit(pat, body);
    if (item.body !== undefined && !this.#hasPrivateType(item.body, body)) this.#visit(item.body, body);
  }

  #visit(node: Node, outer: TypedBody): void {
    if (node.node === "item" || this.#isPrivate(node, outer)) return;
    const body = bodyAt(this.tcx, node, outer, this.bodyOf);
    // A value of a private type is blamed once, where it is made.
    const source = sourceOf(node);
    if (source !== undefined && this.#hasPrivateType(source, body)) return;
    if (node.node === "expr" && node.kind === "let")
      for (const part of [node.scrutinee, node.pat]) this.#visit(part, body);
    else forEachChild(node, (child) => this.#visit(child, body));
  }

  #names(terms: readonly (Term | undefined)[], span: Span): boolean {
    this.#span = span;
    return terms.some((term) => term !== undefined && this.#search.search(term));
  }

  #hasPrivateType(node: Node, body: TypedBody): boolean {
    this.#span = node.span;
    const ty = body.nodeTypes.get(node);
    if (ty !== undefined && this.#search.search(ty)) return true;
    for (const arg of body.nodeArgs.get(node) ?? NONE) if (this.#search.search(arg)) return true;
    const adjusted = (node.node === "expr" && body.adjustments.get(node)) || NONE;
    for (const { target } of adjusted) if (this.#search.search(target)) return true;
    return false;
  }

  #isPrivate(node: Node, body: TypedBody): boolean {
    const { tcx } = this;
    if (node.node === "ty") return this.#names([body.nodeTypes.get(node)], node.span);
    if (node.node !== "expr" && node.node !== "pat") return false;
    if (this.#hasPrivateType(node, body)) return true;
    const resolved = body.resolvedDefs.get(node);
    if (node.kind === "methodCall")
      return resolved !== undefined && this.#names([tcx.typeOf(resolved)], node.segment.ident.span);
    if (node.kind !== "path") return false;
    const def = resolved ?? fullDef(tcx.resolutions.resOf(node.path));
    const isChecked = isAssociatedItem(def) || (def?.kind === "static" && !tcx.isLocal(def));
    if (def === undefined || !isChecked || def.crate.isLibrary || isAccessibleFrom(def.visibility, this.module))
      return this.#hasPrivatePrefix(node.path);
    const name = resolved === undefined ? printDefPath(tcx, def) : lastSegment(node.path).ident.name;
    tcx.sess.report(privateItem(node.path.span, describeDef(def), name));
    return true;
  }

  /** The `Alias` of `Alias::ITEM` is a type of its own, though it has no node. */
  #hasPrivatePrefix(path: Path): boolean {
    const { res, unresolved } = this.tcx.resolutions.resOf(path);
    if (unresolved === 0 || res.kind !== "def" || res.def.kind !== "tyAlias") return false;
    const span = path.span.shrinkToLo().to(path.segments[path.segments.length - unresolved - 1].span);
    return this.#names([this.tcx.typeOf(res.def)], span);
  }
}

function sourceOf(node: Node): Expr | undefined {
  if (node.node === "stmt") return node.kind === "let" ? node.init : undefined;
  if (node.node !== "expr") return undefined;
  if (node.kind === "for") return node.iterable;
  return node.kind === "assign" ? node.right : node.kind === "match" ? node.scrutinee : undefined;
}

/** The terms of a definition's signature, with their places, in rustc's order. */
function signatureOf(tcx: Tcx, def: Def): { readonly term: Term; readonly span: Span }[] {
  const { node } = def;
  if (node?.node !== "item" || !("generics" in node || node.kind === "static")) return [];
  const clauses = tcx.ownClausesOf(def).map(({ predicate, span }) => ({ term: predicate, span }));
  switch (node.kind) {
    case "fn": {
      const [{ inputs, output }, { params, outputSpan }] = [tcx.fnSigOf(def), node.sig.decl];
      return [
        { term: output, span: outputSpan },
        ...inputs.map((term, at) => ({ term, span: params[at].ty.span })),
        ...clauses,
      ];
    }
    case "const":
    case "static":
    case "typeAlias":
      return node.ty === undefined ? clauses : [{ term: tcx.typeOf(def), span: node.ty.span }, ...clauses];
    case "impl": {
      const { trait, selfTy } = node;
      const args =
        trait &&
        tcx
          .implTraitRefOf(def)
          ?.args.slice(1)
          .map((term) => ({ term, span: trait.span }));
      return [...(args ?? []), { term: tcx.typeOf(def), span: selfTy.span }, ...clauses];
    }
    case "trait":
    case "traitAlias":
      return clauses;
    default: {
      const fields = variantsOf(def).flatMap(({ members }) => members);
      return [...fields.map((field) => ({ term: tcx.typeOf(field), span: field.nameSpan })), ...clauses];
    }
  }
}
