/**
 * E0320: to know what dropping a value may touch, rustc lists every type that the value owns. There is no end to them
 * for a type that owns a larger instance of itself, as `Nest<T>` does with a `Box<Nest<(T, T)>>`.
 */
import { fieldsOf, isAdt } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Expr, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { findSubterm, subst } from "../types/fold.js";
import { isLibraryAdt } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Term, Ty } from "../types/terms.js";
import type { CheckedBody, RuleContext } from "./context.js";
import { dropCheckOverflow } from "./errors/adts.js";
import { findItem } from "./syntax.js";

/** Follows the checking of all bodies. */
export function checkDropOverflow(cx: RuleContext): void {
  const { tcx } = cx;
  if (!tcx.resolutions.items.some((def) => isAdt(def) && ownsLargerSelf(tcx, def))) return;
  for (const owner of tcx.resolutions.bodyOwners) {
    const fn = findItem(owner, "fn");
    const body = fn?.body && cx.bodyOf(owner);
    if (fn === undefined || body === undefined || body.isTainted) continue;
    const checkSlot = (span: Span, ty: Ty | undefined): void => {
      const overflowed = ty && overflowOf(tcx, ty);
      if (ty && overflowed) cx.fail(dropCheckOverflow(tcx, span, ty, overflowed));
    };
    checkSlot(fn.sig.decl.outputSpan, body.nodeTypes.get(fn));
    forEachChild(fn, (child) => forEachSlot(child, fn, body, checkSlot));
  }
}

function ownsLargerSelf(tcx: Tcx, adt: Def): boolean {
  if (tcx.genericsOf(adt).own.length === 0) return false;
  const wrapsParam = (term: Term): boolean =>
    term.kind === "adt" &&
    tcx.isLocal(term.def) &&
    term.args.some((arg) => arg.flags & Has.param && arg.parts.length > 0);
  const mayGrow = fieldsOf(adt).some((field) => findSubterm(tcx.typeOf(field), wrapsParam) !== undefined);
  return mayGrow && overflowOf(tcx, tcx.typeOf(adt)) !== undefined;
}

/** The variables and temporaries beneath `node`, in the order in which they are made. */
function forEachSlot(
  node: Node,
  parent: Node,
  body: CheckedBody,
  found: (span: Span, ty: Ty | undefined) => void,
): void {
  if (node.node === "item" || node.node === "ty") return;
  const isVariable = node.node === "pat" && node.kind === "ident";
  if (isVariable || (node.node === "expr" && needsTemporary(node, parent))) found(node.span, body.nodeTypes.get(node));
  forEachChild(node, (child) => forEachSlot(child, node, body, found));
}

/** A value that initializes a variable or ends a block is built in place, and a place is copied only as an operand. */
function needsTemporary(expr: Expr, parent: Node): boolean {
  if (parent.node === "stmt") return parent.kind === "semi";
  if (parent.node !== "expr" || parent.kind === "return" || parent.kind === "if" || parent.kind === "paren")
    return false;
  if (parent.kind === "call" || parent.kind === "tuple" || parent.kind === "array") return true;
  return expr.kind !== "path" && expr.kind !== "field" && expr.kind !== "index" && expr.kind !== "unary";
}

/** The first type that lies deeper within `root` than the recursion limit. */
const overflowOf = query((tcx, root: Ty): Ty | undefined => {
  const seen = new Set<Ty>();
  const stack: [Ty, number][] = [[root, 0]];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    const [ty, depth] = next;
    if (depth > tcx.sess.recursionLimit) return ty;
    for (const owned of ownedBy(tcx, ty)) {
      if (owned.kind === "param" || seen.has(owned)) continue;
      seen.add(owned);
      stack.push([owned, depth + 1]);
    }
  }
  return undefined;
});

/** The types that have yet to be looked into: arguments, and what a `PhantomData` stands for. */
const ownedBy: (tcx: Tcx, ty: Ty) => readonly Ty[] = query(
  (tcx, ty: Ty): readonly Ty[] => {
    if (ty.kind === "param") return [ty];
    if (ty.kind === "array" || ty.kind === "slice") return ownedBy(tcx, ty.element);
    if (ty.kind === "tuple") return [...new Set(ty.elements.flatMap((element) => ownedBy(tcx, element)))];
    if (ty.kind !== "adt" || isLibraryAdt(ty, "manually_drop")) return [];
    if (isLibraryAdt(ty, "phantom_data")) return ty.args.filter((arg) => arg.sort === "ty");
    return ownedByFields(tcx, ty.def).map((owned) => subst(owned, ty.args));
  },
  () => [],
);

/** A type that holds itself inline has an error of its own. */
const ownedByFields: (tcx: Tcx, adt: Def) => readonly Ty[] = query(
  (tcx, adt: Def) => [...new Set(fieldsOf(adt).flatMap((field) => ownedBy(tcx, tcx.typeOf(field))))],
  () => [],
);
