/** Narrows an error about a whole signature or field to the innermost written type that has it. */
import { loweredTyOf } from "../../lower/index.js";
import type { Def } from "../../resolve/def.js";
import {
  type Cause,
  type FulfillmentError,
  type InferCtxt,
  mkCause,
  paramEnvOf,
  peelDerives,
} from "../../solve/index.js";
import type { Node, TyNode } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { forEachChild } from "../../syntax/walk.js";
import { eraseRegions, foldFreeRegions } from "../../types/fold.js";
import { hasInfer } from "../../types/inspect.js";
import { ERASED } from "../../types/make.js";
import { mkWellFormed } from "../../types/predicates.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Predicate } from "../../types/terms.js";
import { newGoals } from "../goals.js";

export function blameWrittenType(infcx: InferCtxt, error: FulfillmentError): FulfillmentError {
  const code = peelDerives(error.root.cause.code);
  const predicate = infcx.resolve(error.obligation.predicate);
  const isUnimplemented = error.code.kind === "select" && error.code.error.kind === "unimplemented";
  if (!isUnimplemented || code.kind !== "wellFormed" || code.item === undefined || hasInfer(predicate)) return error;
  const cause = deepestCause(infcx.tcx, code.item, writtenTypesOf(code.item, code.paramIndex), eraseRegions(predicate));
  return cause === undefined ? error : { ...error, obligation: { ...error.obligation, cause } };
}

function writtenTypesOf({ node }: Def, paramIndex: number | undefined): readonly (TyNode | undefined)[] {
  if (node?.node === "field") return [node.ty];
  if (node?.node === "genericParam") return node.kind === "type" ? [node.default] : [];
  if (node?.node !== "item") return [];
  if (node.kind === "fn")
    return paramIndex === undefined ? [] : [node.sig.decl.params[paramIndex]?.ty ?? node.sig.decl.output];
  if (node.kind !== "impl") return "ty" in node ? [node.ty] : [];
  const args = node.trait && lastSegment(node.trait).args;
  return [...(args?.kind === "angle" ? args.args.filter((arg) => arg.node === "ty") : []), node.selfTy];
}

function deepestCause(
  tcx: Tcx,
  item: Def,
  roots: readonly (TyNode | undefined)[],
  wanted: Predicate,
): Cause | undefined {
  let owner = item;
  while (["field", "variant", "typeParam"].includes(owner.kind)) owner = parentOf(owner);
  const env = paramEnvOf(tcx, owner);
  let found: { cause: Cause; depth: number } | undefined;
  const visit = (node: Node, depth: number) => {
    if (node.node === "anonConst") return;
    // The `Self` of `Self::Item` is a type of its own.
    const isType = node.node === "segment" || (node.node === "ty" && node.kind !== "paren");
    const lowered = isType ? loweredTyOf(tcx, node) : undefined;
    if (lowered !== undefined && depth >= (found?.depth ?? 0)) {
      const ty = foldFreeRegions(lowered, (region) =>
        region.kind === "bound" || region.kind === "late" ? ERASED : region,
      );
      const goals = newGoals(tcx);
      goals.require(mkCause(node.span, owner, { kind: "wellFormed" }), env, mkWellFormed(ty));
      const same = goals.selectAll().findLast(({ obligation }) => goals.infcx.resolve(obligation.predicate) === wanted);
      if (same !== undefined) found = { cause: same.obligation.cause, depth };
    }
    forEachChild(node, (child) => visit(child, lowered === undefined ? depth : depth + 1));
  };
  for (const root of roots) if (root !== undefined) visit(root, 0);
  return found?.cause;
}
