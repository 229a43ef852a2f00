/** Finds the definitions that a crate can get to from `main`, from its exports, and from what is allowed to be unused. */

import { hasBody } from "../../infer/index.js";
import type { BodyResults } from "../../infer/results.js";
import { subpatternsOf } from "../../infer/syntax.js";
import { fieldsOf } from "../../lower/items/outlives.js";
import type { Def } from "../../resolve/def.js";
import { fullDef, type Res } from "../../resolve/resolutions.js";
import { isReachable } from "../../rules/privacy/interfaces.js";
import type { AnonConst, Arm, Expr, ExprOf, Node, Pat, Path } from "../../syntax/ast.js";
import { attributesOf, hasAttribute } from "../../syntax/attributes.js";
import { forEachChild } from "../../syntax/walk.js";
import { headOf } from "../../types/signatures.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import { selfAssignment } from "../errors/dead-code.js";
import type { BodyOf } from "../late.js";
import { namedByPattern } from "../patterns/tests.js";
import type { CrateLints } from "../reporter.js";

export interface Usage {
  readonly live: ReadonlySet<Def>;
  /** For each type, the derived impls whose reads of its fields were not counted. */
  readonly ignoredDerives: ReadonlyMap<Def, ReadonlySet<Def>>;
}

const LINKED_BY_NAME = ["no_mangle", "export_name", "used", "panic_handler", "global_allocator"];

/** In a library, or under `#![no_main]`, `main` is a function like any other. */
export function entryPointOf({ sess, resolutions: { root, main } }: Tcx): Def | undefined {
  return sess.isProgram && !hasAttribute(root.attrs, "no_main") ? main?.def : undefined;
}

export function findUsage(tcx: Tcx, lints: CrateLints, bodyOf: BodyOf): Usage {
  const marker = new Marker(tcx, bodyOf);
  const { items, defs } = tcx.resolutions;
  const members = items.flatMap((item) => (item.kind === "impl" || item.kind === "trait" ? item.members : []));
  const isAllowed = (def: Def | undefined) =>
    def !== undefined && tcx.isLocal(def) && !lints.isReported("dead_code", def.node);
  marker.mark(entryPointOf(tcx));
  for (const def of new Set([...items, ...members, ...defs.filter(({ flags }) => flags.isForeign)])) {
    const isOfTraitImpl = def.flags.isTraitImpl || def.parent?.flags.isTraitImpl;
    const implemented = !isOfTraitImpl
      ? undefined
      : def.kind === "impl"
        ? tcx.implTraitRefOf(def)?.def
        : tcx.traitItemOf(def);
    const attrs = def.node === undefined ? [] : attributesOf(def.node);
    if (isReachable(tcx, def) || def.name === "_" || attrs.some(({ name }) => LINKED_BY_NAME.includes(name)))
      marker.mark(def);
    if (isAllowed(def) || isAllowed(implemented)) marker.markUsesOf(def);
    if (def.kind === "enum") {
      for (const variant of def.members) if (isReachable(tcx, def)) marker.mark(variant);
    }
    if (isOfTraitImpl) marker.markOnceLive(def, [implemented, adtOf(tcx, def.kind === "impl" ? def : parentOf(def))]);
  }
  marker.finish();
  return marker;
}

function adtOf(tcx: Tcx, impl: Def): Def | undefined {
  const ty = tcx.typeOf(impl);
  return ty.kind === "adt" ? ty.def : undefined;
}

class Marker implements Usage {
  readonly live = new Set<Def>();
  readonly ignoredDerives = new Map<Def, Set<Def>>();
  /** All whose uses count. It grows while it is gone through. */
  readonly #explored = new Set<Def>();
  /** What to look at again when a definition turns out to be live. */
  readonly #waiting = new Map<Def, (() => void)[]>();
  #body: BodyResults | undefined;
  /** The variants that the enclosing arms have matched. Making one of them again is no first use. */
  #matched: readonly Def[] = [];

  constructor(
    private readonly tcx: Tcx,
    private readonly bodyOf: BodyOf,
  ) {}

  mark(def: Def | undefined): void {
    if (def === undefined || !this.tcx.isLocal(def) || this.live.has(def)) return;
    this.live.add(def);
    this.#explored.add(def);
    for (const retry of this.#waiting.get(def) ?? []) retry();
  }

  markUsesOf(def: Def): void {
    this.#explored.add(def);
  }

  /** An impl or its item is used once both what it implements and its type are. */
  markOnceLive(def: Def, conditions: readonly (Def | undefined)[]): void {
    const unmet = conditions.find((each) => each !== undefined && this.tcx.isLocal(each) && !this.live.has(each));
    const retry = () => this.markOnceLive(def, conditions);
    if (unmet === undefined) this.mark(def);
    else this.#waiting.get(unmet)?.push(retry) ?? this.#waiting.set(unmet, [retry]);
  }

  finish(): void {
    for (const def of this.#explored) this.#explore(def);
  }

  #explore(def: Def): void {
    const { tcx } = this;
    const { node, parent } = def;
    if (node?.node !== "item" || def.kind === "mod" || def.kind === "opaqueTy" || this.#isIgnoredDerive(def)) return;
    if (def.kind === "trait") for (const item of def.members) if (item.kind === "assocTy") this.mark(item);
    if (parent?.kind === "trait") this.mark(parent);
    if (parent?.kind === "impl" && !parent.flags.isTraitImpl) {
      const head = headOf(tcx.typeOf(parent));
      if (typeof head === "object") this.mark(head);
    }
    if (def.kind === "struct" || def.kind === "enum" || def.kind === "union") {
      const hasFixedLayout = def.flags.repr?.some((word) => word === "C" || word === "transparent");
      const isExported = isReachable(tcx, def);
      for (const field of fieldsOf(def))
        if (hasFixedLayout || (isExported && isReachable(tcx, field))) this.mark(field);
    }
    this.#body = hasBody(tcx, def) ? this.bodyOf(def) : undefined;
    this.#declaration(node);
  }

  #isIgnoredDerive({ parent }: Def): boolean {
    if (parent?.kind !== "impl" || !parent.flags.isDerived) return false;
    const [trait, adt] = [this.tcx.implTraitRefOf(parent)?.def, adtOf(this.tcx, parent)];
    if (trait === undefined || !trait.crate.isLibrary || (trait.name !== "Clone" && trait.name !== "Debug"))
      return false;
    if (adt !== undefined) this.ignoredDerives.set(adt, (this.ignoredDerives.get(adt) ?? new Set()).add(trait));
    return true;
  }

  #markNamed(named: Def | undefined, isInPattern: boolean): void {
    const def = named?.kind === "ctor" ? named.parent : named;
    if (def?.kind !== "variant") this.mark(def);
    else if (!isInPattern) {
      this.mark(def.parent);
      if (!this.#matched.includes(def)) this.mark(def);
    }
  }

  #markRes(res: Res | undefined, isInPattern: boolean): void {
    if (res?.kind === "def") this.#markNamed(res.def, isInPattern);
    else if (res?.kind === "selfParam") this.mark(res.trait);
    else if (res?.kind === "selfAlias") this.mark(res.owner);
  }

  #markPath(path: Path, isInPattern: boolean): void {
    const { resolutions } = this.tcx;
    const { res, unresolved } = resolutions.resOf(path);
    if (unresolved < path.segments.length) this.#markRes(res, isInPattern);
    for (const segment of path.segments) this.#markRes(resolutions.resOfSegment(segment), isInPattern);
  }

  readonly #visit = (node: Node): void => {
    if (node.node === "item") return;
    if (node.node === "path") this.#markPath(node, false);
    else if (node.node === "ty" && node.kind === "implicitSelf")
      this.#markRes(this.tcx.resolutions.resOfImplicitSelf(node), false);
    if (node.node === "pat") this.#pattern(node);
    else if (node.node === "expr") this.#expression(node);
    else if (node.node === "arm") this.#arm(node);
    else if (node.node === "field" || node.node === "variant") this.#declaration(node);
    else if (node.node === "anonConst") this.#constant(node);
    else forEachChild(node, this.#visit);
  };

  /** The module that a visibility or a restriction names is no use of anything. */
  #declaration(node: Node): void {
    const trait = node.node === "item" && node.kind === "impl" ? node.trait : undefined;
    forEachChild(node, (child) => {
      if (child.node !== "path" || child === trait) this.#visit(child);
    });
  }

  #constant(node: AnonConst): void {
    const outer = this.#body;
    const def = this.tcx.resolutions.findDef(node);
    if (def !== undefined && hasBody(this.tcx, def)) this.#body = this.bodyOf(def);
    this.#visit(node.value);
    this.#body = outer;
  }

  #arm(arm: Arm): void {
    const outer = this.#matched;
    const necessary = (pat: Pat): Def[] =>
      pat.kind === "or"
        ? []
        : [namedByPattern(this.tcx, this.#body, pat) ?? [], ...subpatternsOf(pat).map(necessary)].flat();
    this.#matched = [...outer, ...necessary(arm.pat)];
    forEachChild(arm, this.#visit);
    this.#matched = outer;
  }

  #pattern(pat: Pat): void {
    const named = namedByPattern(this.tcx, this.#body, pat);
    this.#markNamed(named, true);
    if (pat.kind === "struct") {
      for (const field of pat.fields) if (field.pat.kind !== "wild") this.mark(this.#body?.fields.get(field));
    } else if (pat.kind === "tupleStruct") {
      const ty = this.#body?.nodeTypes.get(pat);
      const fields = (named?.kind === "variant" ? named : ty?.kind === "adt" ? ty.def : undefined)?.members ?? [];
      const restAt = pat.elements.findIndex(({ kind }) => kind === "rest");
      for (const [index, { kind }] of pat.elements.entries()) {
        if (kind !== "wild" && kind !== "rest")
          this.mark(fields.at(restAt !== -1 && index > restAt ? index - pat.elements.length : index));
      }
    }
    forEachChild(pat, (child) => {
      if (child.node !== "path") this.#visit(child);
      else {
        this.#markPath(child, true);
        forEachChild(child, this.#visit);
      }
    });
  }

  #expression(expr: Expr): void {
    const body = this.#body;
    if (expr.kind === "path" || expr.kind === "struct" || expr.kind === "methodCall")
      this.#markNamed(body?.resolvedDefs.get(expr), false);
    if (expr.kind === "field") this.mark(body?.fields.get(expr));
    else if (expr.kind === "struct") {
      const ty = body?.nodeTypes.get(expr);
      if (ty?.kind === "adt" && ty.def.kind === "union" && ty.def.members.length > 1) {
        for (const field of expr.fields) this.mark(body?.fields.get(field));
      }
    } else if (expr.kind === "offsetOf") this.#markOffset(expr);
    if (expr.kind === "assign") this.#assignment(expr);
    forEachChild(expr, this.#visit);
  }

  #assignment(expr: ExprOf<"assign">): void {
    const { tcx } = this;
    const body = this.#body;
    const markTakenApart = (target: Expr): void => {
      if (target.kind === "tuple" || target.kind === "array") target.elements.forEach(markTakenApart);
      if (target.kind !== "struct") return;
      const variant = body?.resolvedDefs.get(target) ?? fullDef(tcx.resolutions.resOf(target.path));
      for (const field of target.fields) {
        if (field.expr.kind !== "underscore") this.mark(variant?.members.find(({ name }) => name === field.ident.name));
        markTakenApart(field.expr);
      }
    };
    markTakenApart(expr.left);
    const ty = body?.nodeTypes.get(expr.left);
    if (ty !== undefined && !expr.span.fromExpansion && this.#isSamePlace(expr.left, expr.right))
      tcx.sess.lints.report("dead_code", expr, () => selfAssignment(tcx, expr, ty));
  }

  #isSamePlace(a: Expr, b: Expr): boolean {
    if (a.kind === "field" && b.kind === "field")
      return a.ident.name === b.ident.name && this.#isSamePlace(a.base, b.base);
    if (a.kind !== "path" || b.kind !== "path") return false;
    const [first, second] = [a, b].map(({ path }) => this.tcx.resolutions.resOf(path).res);
    return first.kind === "local" && second.kind === "local" && first.local === second.local;
  }

  #markOffset({ container, fields }: ExprOf<"offsetOf">): void {
    let ty = this.#body?.nodeTypes.get(container);
    for (const { name } of fields) {
      const field = ty?.kind === "adt" ? ty.def.members.find((member) => member.name === name) : undefined;
      this.mark(field);
      ty =
        ty?.kind === "tuple"
          ? ty.elements[Number(name)]
          : ty?.kind === "adt" && field
            ? this.tcx.typeOf(field, ty.args)
            : undefined;
    }
  }
}
