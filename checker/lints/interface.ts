/** Lints, all off by default, that a library turns on to keep its public interface complete. */
import { articleFor } from "../diagnostics/wording.js";
import { fieldsOf } from "../lower/items/outlives.js";
import { type Def, describeDef, moduleOf, variantsOf } from "../resolve/def.js";
import { isExported } from "../rules/exports.js";
import { isReachable } from "../rules/privacy/interfaces.js";
import { elaborate, isCopy, ParamEnv } from "../solve/index.js";
import type { Span } from "../source/span.js";
import type { Attribute, Node } from "../syntax/ast.js";
import { eraseRegions } from "../types/fold.js";
import { principalOf } from "../types/inspect.js";
import { dynBoundFor } from "../types/predicates.js";
import { parentOf } from "../types/tcx.js";
import type { LateContext } from "./context.js";
import * as errors from "./errors/interface.js";

function hasDocs(attrs: readonly Attribute[]): boolean {
  return attrs.some(({ name, args }) => name === "doc" && args.kind === "equals");
}

function isHidden(def: Def | undefined): boolean {
  return def !== undefined && (def.flags.isDocHidden === true || isHidden(def.parent));
}

export function lintMissingDocs(cx: LateContext, node: Node): void {
  const { tcx } = cx;
  if (!("attrs" in node) || hasDocs(node.attrs)) return;
  if (node.node === "crate") {
    if (!isHidden(tcx.crate.root)) cx.report("missing_docs", () => errors.undocumented(node.span, "the crate"));
    return;
  }
  const isDocumentable =
    node.node === "item" || node.node === "variant" || (node.node === "field" && node.ident !== undefined);
  const def = isDocumentable ? tcx.resolutions.findDef(node) : undefined;
  if (def === undefined || def.kind === "impl" || def.kind === "foreignMod" || def.parent?.flags.isTraitImpl) return;
  if (!isExported(tcx, def) || isHidden(def)) return;
  const what = def.kind === "field" ? "struct field" : describeDef(def);
  cx.report("missing_docs", () => errors.undocumented(def.span, `${articleFor(what)} ${what}`));
}

function exportedAdt({ tcx }: LateContext, node: Node): Def | undefined {
  const def =
    node.node === "item" && ("data" in node || node.kind === "enum") ? tcx.resolutions.defOf(node) : undefined;
  return def !== undefined && isReachable(tcx, def) ? def : undefined;
}

export function lintMissingDebug(cx: LateContext, node: Node): void {
  const { tcx } = cx;
  const adt = exportedAdt(cx, node);
  if (adt !== undefined && tcx.implsWithHead(tcx.diagnosticItem("Debug"), adt).length === 0)
    cx.report("missing_debug_implementations", () => errors.lacksDebug(spanOfItem(adt)));
}

export function lintMissingCopy(cx: LateContext, node: Node): void {
  const { tcx } = cx;
  const adt = exportedAdt(cx, node);
  if (adt === undefined || tcx.genericsOf(adt).all.length > 0) return;
  if ([adt, ...variantsOf(adt)].some(({ flags }) => flags.isNonExhaustive)) return;
  // Copying an iterator or a pointer that owns something is more often a mistake than not.
  const traits = [tcx.langItem("copy"), tcx.langItem("drop"), tcx.diagnosticItem("Iterator")];
  if (traits.some((trait) => tcx.implsWithHead(trait, adt).length > 0)) return;
  if (
    fieldsOf(adt)
      .map((field) => tcx.typeOf(field))
      .every((ty) => ty.kind !== "ptr" && isCopy(tcx, ParamEnv.EMPTY, ty))
  )
    cx.report("missing_copy_implementations", () => errors.lacksCopy(spanOfItem(adt)));
}

function spanOfItem({ node, span }: Def): Span {
  return node?.span ?? span;
}

export function lintUnreachablePub(cx: LateContext, node: Node): void {
  const def = node.node === "item" && node.vis.kind === "public" ? cx.tcx.resolutions.findDef(node) : undefined;
  if (def === undefined || node.node !== "item" || isReachable(cx.tcx, def)) return;
  const seenFrom = cx.tcx.resolutions.effectiveVisibilityOf(def).reexported;
  const isForParent = seenFrom !== cx.tcx.crate.root && seenFrom === moduleOf(parentOf(def)).parent;
  cx.report("unreachable_pub", () => errors.unreachablePub(def, node.vis.span, isForParent ? "super" : "crate"));
}

/** `dyn Sub` coerces to `dyn Super` by upcasting, so a `Deref` impl between them is passed over. */
export function lintDerefToSupertrait(cx: LateContext, node: Node): void {
  if (node.node !== "item" || node.kind !== "impl") return;
  const { tcx } = cx;
  const impl = tcx.resolutions.defOf(node);
  const target = impl.members.find(({ kind }) => kind === "assocTy");
  if (tcx.implTraitRefOf(impl)?.def.flags.langItem !== "deref" || target === undefined) return;
  const [from, to] = [impl, target].map((def) => eraseRegions(tcx.typeOf(def)));
  const [sub, sup] = [from, to].map((ty) => (ty.kind === "dyn" ? principalOf(ty) : undefined));
  if (sub === undefined || sup === undefined) return;
  const supertrait = dynBoundFor(sup, from);
  if (elaborate(tcx, [dynBoundFor(sub, from)]).includes(supertrait))
    cx.report("deref_into_dyn_supertrait", () => errors.derefToSupertrait(tcx, impl, target, [from, to], supertrait));
}
