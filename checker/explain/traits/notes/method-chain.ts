/** Follows an associated type, such as an iterator's `Item`, back along a chain of method calls. */

import { MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import { canEq, DUMMY_CAUSE, ObligationCtxt } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import type { Expr, ExprOf } from "../../../syntax/ast.js";
import { hasError, isTyVar } from "../../../types/inspect.js";
import { ERASED, mkProjection, mkRef, UNIT } from "../../../types/make.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import { FORCE_TRIMMED } from "../../../types/print.js";
import type { Ty } from "../../../types/terms.js";
import type { TyPair } from "../../mismatch/index.js";
import { bodyOwnerOf, declarationOf, endPoint, peelParens, tailOf } from "../../syntax.js";
import { hasLangTrait, type NoteSite } from "../failure.js";
import { suggestRestriction } from "../suggest/restrict.js";

/** The value of an associated type after one call. */
interface Link {
  readonly span: Span;
  readonly assoc: Def;
  readonly ty: Ty;
}

function linksAt(
  { ecx: { infcx }, env }: NoteSite,
  diffs: readonly TyPair[],
  span: Span,
  selfTy: Ty | undefined,
): (Link | undefined)[] {
  return diffs.map(({ expected }) => {
    if (expected.kind !== "projection" || selfTy === undefined || hasError(selfTy)) return undefined;
    const ocx = new ObligationCtxt(infcx);
    const alias = mkProjection(expected.def, infcx.freshArgs(span, expected.def, [selfTy]));
    const normalized = ocx.normalize<Ty>(DUMMY_CAUSE, env, alias);
    if (ocx.selectWherePossible().length > 0) return undefined;
    const ty = infcx.resolve(normalized);
    return isTyVar(ty) ? undefined : { span, assoc: expected.def, ty };
  });
}

/** Each of `diffs` has a projection as written in the bound, and the type that it turned out to be. */
export function noteMethodChain(site: NoteSite, last: Expr, diffs: readonly TyPair[]): void {
  const { ecx, diagnostic, env } = site;
  const steps: (Link | undefined)[][] = [];
  let root: Expr | undefined = last;
  while (root?.kind === "methodCall") {
    const links = linksAt(site, diffs, root.callSpan, ecx.adjustedTypeOf(root));
    steps.push(links);
    suggestForAdapter(site, root, links, diffs);
    suggestOtherIteration(site, root, links, diffs);
    const receiver: Expr = peelParens(root.receiver);
    const declaration = declarationOf(ecx.tcx, receiver);
    root = (declaration?.node === "stmt" ? declaration.init : undefined) ?? receiver;
    if (declaration?.node !== "param") continue;
    const given = linksAt(site, diffs, declaration.ty.span, ecx.typeOf(declaration.pat));
    if (given.every((link) => link === undefined)) continue;
    steps.push(given);
    root = undefined;
  }

  const primary: Span[] = [];
  const labels: [Span, string][] = [];
  const rootTy = root && ecx.typeOf(root);
  if (root && rootTy) labels.push([root.span, `this expression has type \`${ecx.print(rootTy, FORCE_TRIMMED)}\``]);
  for (const [position, links] of steps.entries()) {
    for (const [index, link] of links.entries()) {
      if (link === undefined) continue;
      const before = steps.at(position + 1)?.[index];
      const isKept = before !== undefined && canEq(ecx.infcx, env, link.ty, before.ty);
      const isAtFault = !isKept && diffs.some(({ found }) => canEq(ecx.infcx, env, found, link.ty));
      if (isAtFault || (position === steps.length - 1 && primary.length === 0)) primary.push(link.span);
      const verb = before === undefined ? "is" : isKept ? "remains" : "changed to";
      labels.push([
        link.span,
        `\`${ecx.printDef(link.assoc, FORCE_TRIMMED)}\` ${verb} \`${ecx.print(link.ty, FORCE_TRIMMED)}\` here`,
      ]);
    }
  }
  if (primary.length === 0) return;
  const spans = new MultiSpan(primary);
  for (const [span, text] of labels) spans.label(span, text);
  diagnostic.note("the method call chain might not have had the expected associated types", spans);
}

/** The usual slips in the closure given to `map`: a stray semicolon, and cloning a reference. */
function suggestForAdapter(
  site: NoteSite,
  call: ExprOf<"methodCall">,
  links: readonly (Link | undefined)[],
  diffs: readonly TyPair[],
): void {
  const { ecx, diagnostic, env } = site;
  const closure = call.args.length === 1 && call.segment.ident.name === "map" ? call.args[0] : undefined;
  if (closure?.kind !== "closure") return;
  for (const link of links) {
    if (link === undefined || link.assoc.parent?.flags.diagnosticItem !== "Iterator") continue;
    if (!diffs.some(({ found }) => canEq(ecx.infcx, env, found, link.ty))) continue;
    const { body } = closure;
    const last = body.kind === "block" && tailOf(body.block) === undefined ? body.block.stmts.at(-1) : undefined;
    if (link.ty === UNIT && last?.kind === "semi") {
      diagnostic.suggest(endPoint(last.span), "consider removing this semicolon", "", "MachineApplicable", "verbose");
    }
    const value = body.kind === "block" ? (tailOf(body.block) ?? body) : body;
    if (value.kind !== "methodCall" || value.segment.ident.name !== "clone" || link.ty.kind !== "ref") continue;
    const receiver = ecx.typeOf(value.receiver);
    const { pointee } = link.ty;
    if (receiver === undefined || !canEq(ecx.infcx, env, receiver, link.ty) || hasLangTrait(ecx, env, pointee, "clone"))
      continue;
    diagnostic.label(
      value.callSpan,
      `this method call is cloning the reference \`${ecx.print(link.ty)}\`, not \`${ecx.print(pointee)}\` which doesn't implement \`Clone\``,
    );
    if (pointee.kind !== "param" || site.body === undefined) continue;
    const goal = mkTraitPredicate(ecx.tcx.langItem("clone"), [pointee]);
    suggestRestriction(ecx, diagnostic, bodyOwnerOf(site.body), goal, `type parameter \`${pointee.name}\``);
  }
}

/** `iter` where `into_iter` gives the items that are wanted, or the reverse. */
function suggestOtherIteration(
  { ecx, diagnostic, env }: NoteSite,
  { segment: { ident }, args, receiver }: ExprOf<"methodCall">,
  links: readonly (Link | undefined)[],
  diffs: readonly TyPair[],
): void {
  const isBorrowing = ident.name === "iter";
  const collection = ecx.adjustedTypeOf(receiver);
  if ((!isBorrowing && ident.name !== "into_iter") || args.length > 0 || collection === undefined) return;
  for (const link of links) {
    if (link?.assoc.parent?.flags.diagnosticItem !== "IntoIterator") continue;
    for (const { found } of diffs) {
      const [owned, borrowed] = isBorrowing ? [found, link.ty] : [link.ty, found];
      if (!canEq(ecx.infcx, env, mkRef(ERASED, owned), borrowed)) continue;
      const message = `consider ${isBorrowing ? "" : "not "}consuming the \`${ecx.print(collection)}\` to construct the \`Iterator\``;
      diagnostic.suggest(ident.span, message, isBorrowing ? "into_iter" : "iter", "MachineApplicable", "verbose");
    }
  }
}
