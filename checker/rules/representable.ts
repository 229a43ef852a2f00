/** E0072: a type may not contain itself but through a pointer. */

import { fieldsOf } from "../lower/items/outlives.js";
import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { compareSpans, type Span } from "../source/span.js";
import type { TyNode } from "../syntax/ast.js";
import { lastSegment } from "../syntax/paths.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";
import type { RuleContext } from "./context.js";
import { infiniteSize, layoutCycle } from "./errors/adts.js";
import { fieldTys } from "./layout.js";
import { fieldNodeOf } from "./syntax.js";

interface Step {
  readonly adt: Def;
  readonly field: Def;
}

/** Reports each cycle once, on whichever of its types is asked about first. */
export function isRepresentable(cx: RuleContext, adt: Def, path: Step[] = []): boolean {
  const known = cx.representable.get(adt);
  if (known !== undefined) return known;
  const start = path.findIndex((step) => step.adt === adt);
  if (start !== -1) return reportCycle(cx, path.slice(start));
  const verdict = fieldsOf(adt).every((field) => {
    path.push({ adt, field });
    const hasEnd = isTyRepresentable(cx, cx.tcx.typeOf(field), path);
    path.pop();
    return hasEnd;
  });
  cx.representable.set(adt, verdict);
  return verdict;
}

const layoutsAsked = query(() => new Set<Ty>());

/** E0391 after E0072: rustc asks for the layout of a static's type, which has no end. */
export function checkStaticLayout(cx: RuleContext, def: Def): void {
  const { tcx } = cx;
  if (!cx.sess.hasErrorsBesideLints || !holdsEndlessType(cx, tcx.typeOf(def))) return;
  const [path, asked]: [Ty[], Set<Ty>] = [[], layoutsAsked(tcx, undefined)];
  for (let ty: Ty | undefined = tcx.typeOf(def); ty !== undefined && path.length < cx.sess.recursionLimit; ) {
    if (path.includes(ty)) cx.fail(layoutCycle(tcx, def, path, ty));
    if (asked.has(ty)) return;
    asked.add(ty);
    path.push(ty);
    const parts: readonly Ty[] = ty.kind === "adt" ? fieldTys(tcx, ty) : inlineParts(tcx, ty);
    ty = parts.find((part) => holdsEndlessType(cx, part));
  }
}

export function holdsEndlessType(cx: RuleContext, ty: Ty): boolean {
  return !isTyRepresentable(cx, ty, []);
}

function isTyRepresentable(cx: RuleContext, ty: Ty, path: Step[]): boolean {
  if (ty.kind === "adt" && cx.tcx.isLocal(ty.def) && !isRepresentable(cx, ty.def, path)) return false;
  return inlineParts(cx.tcx, ty).every((part) => isTyRepresentable(cx, part, path));
}

/** The type arguments or elements that are stored within a value of the type. */
export function inlineParts(tcx: Tcx, ty: Ty): readonly Ty[] {
  if (ty.kind === "array") return [ty.element];
  if (ty.kind === "tuple") return ty.elements;
  if (ty.kind !== "adt") return [];
  return ty.args.filter((arg, index): arg is Ty => arg.sort === "ty" && inlineParamsOf(tcx, ty.def).has(index));
}

const inlineParamTable = query((_, __: undefined) => new Map<Def, Set<number>>());

/** A type that is still being looked at gives what has been found so far, which ends a cycle. */
function inlineParamsOf(tcx: Tcx, adt: Def): ReadonlySet<number> {
  const table = inlineParamTable(tcx, undefined);
  const known = table.get(adt);
  if (known !== undefined) return known;
  const params = new Set<number>();
  table.set(adt, params);
  const visit = (ty: Ty) => {
    if (ty.kind === "param") params.add(ty.index);
    for (const part of inlineParts(tcx, ty)) visit(part);
  };
  for (const field of fieldsOf(adt)) visit(tcx.typeOf(field));
  return params;
}

function reportCycle(cx: RuleContext, found: readonly Step[]): false {
  const first = found.indexOf(found.toSorted((a, b) => compareSpans(a.adt.span, b.adt.span))[0]);
  const cycle = [...found.slice(first), ...found.slice(0, first)];
  const adts = cycle.map(({ adt }) => adt);
  const links = cycle.map(({ field }, index) => {
    const { ty } = fieldNodeOf(field);
    const spans = mentionsOf(cx.tcx, ty, adts[(index + 1) % adts.length], adts);
    return spans.length > 0 ? spans : [ty.span];
  });
  return cx.fail(infiniteSize(cx.tcx, adts, links));
}

/** Where a written type holds `wanted` inline. */
function mentionsOf(tcx: Tcx, ty: TyNode, wanted: Def, cycle: readonly Def[]): Span[] {
  const within = (inner: TyNode) => mentionsOf(tcx, inner, wanted, cycle);
  if (ty.kind === "paren") return within(ty.ty);
  if (ty.kind === "array") return within(ty.element);
  if (ty.kind === "tuple") return ty.elements.flatMap(within);
  const def = ty.kind === "path" ? fullDef(tcx.resolutions.resOf(ty.path)) : undefined;
  if (def === wanted) return [ty.span];
  if (ty.kind !== "path" || def === undefined || !["struct", "enum", "union"].includes(def.kind)) return [];
  const { args } = lastSegment(ty.path);
  if (cycle.includes(def) || args?.kind !== "angle") return [];
  return args.args.flatMap((arg, index) =>
    arg.node === "ty" && inlineParamsOf(tcx, def).has(index) ? within(arg) : [],
  );
}
