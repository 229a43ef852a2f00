/** Which qualifiers, bodies and parameters an item may have where it stands. */

import type { Session } from "../../diagnostics/session.js";
import type { FnDecl, Item, ItemOf, Visibility } from "../ast.js";
import { hasAttribute } from "../attributes.js";
import { BUILTIN_ATTRIBUTES } from "../builtin-attributes.js";
import * as errors from "../errors/validation.js";
import type { Extension, Placed } from "../hooks.js";
import { wordSet } from "../token-classes.js";

/** Whether a proposal gives the item's use of an extension a meaning. */
export type Permits = (extension: Extension) => boolean;

const PARAMETER_ATTRIBUTES = wordSet("allow cfg cfg_attr deny expect forbid warn");

function forbidVisibility(session: Session, vis: Visibility, place: errors.Unqualifiable): void {
  if (vis.kind !== "inherited") session.report(errors.visibilityNotPermitted(vis.span, place));
}

export function validateItem(session: Session, placed: Placed, permits: Permits): void {
  const { item, parent } = placed;
  checkDefaultAndFinal(session, placed, permits);
  if (parent?.kind === "foreignMod") checkForeignItem(session, item, parent);
  else if (parent?.kind !== "trait") checkHasBody(session, item, parent !== undefined);
  if (parent?.kind === "trait" || (parent?.kind === "impl" && parent.trait)) {
    if (!permits("visibility")) forbidVisibility(session, item.vis, "traitItem");
    const constSpan = item.kind === "fn" ? item.sig.header.constSpan : undefined;
    if (constSpan) session.report(errors.constInTrait(constSpan, parent.kind === "impl"));
  }
  if (item.kind === "fn") checkFunction(session, item, parent);
  else if (item.kind === "typeAlias") checkTypeAlias(session, item, parent);
  else if (item.kind === "mod" && !item.isInline && /[^ -~]/.test(item.ident.name) && !hasAttribute(item.attrs, "path"))
    session.report(errors.nonAsciiModule(item.ident));
  else if (item.kind === "impl") checkImpl(session, item);
  else if (item.kind === "trait" && item.isAuto) checkAutoTrait(session, item);
  else if (item.kind === "foreignMod") checkExternBlock(session, item);
  else if (item.kind === "union" && item.data.fields.length === 0 && !item.data.isRecovered)
    session.report(errors.emptyUnion(item.span));
  else if (item.kind === "const" && parent && item.ident.name === "_")
    session.report(errors.unnamedAssociatedConst(item.ident.span));
  else if (item.kind === "static" && item.safety && !parent) {
    session.report(item.safety.kind === "safe" ? errors.safeOutsideExtern(item.span) : errors.unsafeStatic(item.span));
  } else if (item.kind === "enum") {
    for (const variant of item.variants)
      for (const { vis } of [variant, ...variant.data.fields]) forbidVisibility(session, vis, "variant");
  }
}

function checkDefaultAndFinal(session: Session, { item, parent }: Placed, permits: Permits): void {
  const { defaultSpan, finalSpan, kind } = item;
  const head = kind === "fn" && item.body ? item.headerSpan : item.span;
  if (defaultSpan && kind !== "impl" && parent?.kind !== "impl")
    session.report(errors.misplacedDefault(head, defaultSpan));
  if (finalSpan === undefined || permits("final") || kind === "impl") return;
  if (kind !== "fn" || parent?.kind !== "trait") session.report(errors.misplacedFinal(head, finalSpan));
  else if (item.body === undefined) session.report(errors.finalWithoutBody(head, finalSpan));
}

function checkHasBody(session: Session, item: Item, isMember: boolean): void {
  if (item.kind !== "fn" && item.kind !== "const" && item.kind !== "static" && item.kind !== "typeAlias") return;
  const body = item.kind === "fn" ? (item.body ?? item.deletedSpan) : item.kind === "typeAlias" ? item.ty : item.value;
  if (body === undefined) session.report(errors.missingBody(item, isMember));
}

function checkTypeAlias(session: Session, item: ItemOf<"typeAlias">, parent: Item | undefined): void {
  const { bounds, ty, whereBeforeSpan, whereAfterSpan } = item;
  if (bounds.length > 0 && parent?.kind !== "trait" && parent?.kind !== "foreignMod") {
    session.report(
      errors.uselessBounds(
        bounds.map(({ span }) => span),
        parent ? "`impl`s" : "this context",
      ),
    );
  }
  if (parent === undefined) {
    if (whereAfterSpan) session.report(errors.whereAfterAlias(whereAfterSpan));
  } else if (ty && whereBeforeSpan && item.generics.predicates.length > 0) {
    const end = (whereAfterSpan ?? ty.span).shrinkToHi();
    session.lints.buffer("deprecated_where_clause_location", item, () =>
      errors.whereBeforeType(whereBeforeSpan, end, whereAfterSpan !== undefined),
    );
  }
}

function checkImpl(session: Session, { trait, vis, safety, negativeSpan, selfTy, span }: ItemOf<"impl">): void {
  forbidVisibility(session, vis, trait ? "traitItem" : "inherentImpl");
  if (trait && selfTy.kind === "error" && selfTy.span.snippet === "..") session.fatal(errors.obsoleteAutoImpl(span));
  if (trait && safety && negativeSpan)
    session.report(errors.unsafeNegativeImpl(negativeSpan.to(trait.span), negativeSpan, safety.span));
}

function checkAutoTrait(session: Session, { ident, generics, bounds, items }: ItemOf<"trait">): void {
  if (generics.params.length > 0) session.report(errors.autoTraitGenerics(generics.span, ident));
  const last = bounds.at(-1);
  if (last)
    session.report(
      errors.autoTraitBounds(
        bounds.map(({ span }) => span),
        ident.span.shrinkToHi().to(last.span),
        ident,
      ),
    );
  if (generics.predicates.length > 0)
    session.report(errors.autoTraitBounds([generics.whereSpan], generics.whereSpan, ident));
  if (items.length > 0) session.report(errors.autoTraitItems(items, ident));
}

function checkExternBlock(session: Session, item: ItemOf<"foreignMod">): void {
  forbidVisibility(session, item.vis, "externBlock");
  if (item.safety === undefined && item.span.edition >= 2024) session.report(errors.externWithoutUnsafe(item.span));
  if (item.abi.nameSpan === undefined)
    session.lints.buffer("missing_abi", item, () => errors.missingAbi(item.abi.span));
}

function checkForeignItem(
  session: Session,
  item: Item,
  { headerSpan: block, safety: blockSafety }: ItemOf<"foreignMod">,
): void {
  if (item.kind === "fn") {
    const { constSpan, asyncSpan, abi } = item.sig.header;
    if (item.body) session.report(errors.bodyInExternFunction(item.ident.span, item.body.span, block));
    for (const [word, span] of [
      ["async", asyncSpan],
      ["const", constSpan],
      ["extern", abi?.span],
    ] as const) {
      if (span) session.report(errors.qualifierInExtern(span, word, block));
    }
  } else if (item.kind === "typeAlias") {
    const { ident, ty, bounds, generics } = item;
    if (ty) session.report(errors.bodyInExtern(ident.span, ty.span, block, "type"));
    if (bounds.length > 0)
      session.report(
        errors.uselessBounds(
          bounds.map(({ span }) => span),
          "`extern` blocks",
        ),
      );
    if (generics.params.length > 0)
      session.report(errors.genericsOnExternType(generics.span, "generic parameter", block));
    if (generics.hasWhere) session.report(errors.genericsOnExternType(generics.whereSpan, "`where` clause", block));
  }
  const safety = item.kind === "fn" ? item.sig.header.safety : item.kind === "static" ? item.safety : undefined;
  if (safety && !blockSafety) session.report(errors.safetyInPlainExtern(item.span, block));
  if ("ident" in item && /[^ -~]/.test(item.ident.name))
    session.report(errors.nonAsciiInExtern(item.ident.span, block));
  if (item.kind === "static" && item.value)
    session.report(errors.bodyInExtern(item.ident.span, item.value.span, block, "static"));
}

function checkFunction(session: Session, item: ItemOf<"fn">, parent: Item | undefined): void {
  const { header, decl } = item.sig;
  const isForeign = parent?.kind === "foreignMod";
  checkParameters(session, decl, parent !== undefined && !isForeign);
  if (header.safety?.kind === "safe" && !isForeign) session.report(errors.safeOutsideExtern(item.span));
  const last = decl.params.at(-1);
  if (last?.ty.kind === "cVariadic" && !isForeign && !header.abi) session.report(errors.variadicWithoutAbi(last.span));
  else if (last?.ty.kind === "cVariadic" && !isForeign && !header.safety)
    session.report(errors.safeVariadic(last.span, header.abi?.span ?? item.span));
  if (header.constSpan && header.asyncSpan)
    session.report(errors.constAndAsync(header.constSpan, header.asyncSpan, item.span));
  const { abi } = header;
  if (abi && !abi.nameSpan) session.lints.buffer("missing_abi", item, () => errors.missingAbi(abi.span));
  if (item.body === undefined && item.deletedSpan === undefined)
    checkNoPatterns(session, decl, isForeign ? "extern" : parent ? "trait" : "free", item);
}

export function checkParameters(session: Session, { params }: FnDecl, maySelf: boolean): void {
  params.forEach(({ pat, ty, attrs, span, selfKind }, index) => {
    if (ty.kind === "cVariadic" && index < params.length - 1) session.report(errors.variadicNotLast(span));
    for (const attr of attrs) {
      if (attr.isDocComment) session.report(errors.docCommentOnParameter(attr.span));
      else if (BUILTIN_ATTRIBUTES.has(attr.name) && !PARAMETER_ATTRIBUTES.has(attr.name))
        session.report(errors.attributeOnParameter(attr.span));
    }
    if (selfKind !== undefined && !maySelf) session.report(errors.selfOutsideMethod(pat.span));
  });
}

export function checkNoPatterns(
  session: Session,
  { params }: FnDecl,
  place: "pointer" | "extern" | "trait" | "free",
  owner: object,
): void {
  for (const { pat } of params) {
    const isName = pat.kind === "ident" && !pat.byRef && pat.sub === undefined;
    if (pat.kind === "missing" || pat.kind === "wild" || (isName && !pat.mutable)) continue;
    if (!isName || place !== "trait")
      session.report(errors.patternWithoutBody(pat.span, place === "free" ? "trait" : place));
    else
      session.lints.buffer("patterns_in_fns_without_body", owner, () =>
        errors.mutWithoutBody(pat.span, pat.ident.name),
      );
  }
}
