/** Resolving a signature, and the elision rules that give its return type a lifetime. */
import type { Node, Param, TyNode } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { missingLifetimes } from "../errors/missing-lifetimes.js";
import { defOfRes, sameRes } from "../graph.js";
import type { LifetimeRes } from "../resolutions.js";
import type { LateContext } from "./context.js";
import type { ElisionInputs, ElisionParameter, MissingLifetime } from "./ribs.js";

/** A parameter of a function, or an argument type of `Fn(..)`. */
export type Input = Pick<Param, "ty"> & Partial<Pick<Param, "pat" | "selfKind">>;

export function resolveSignature(
  late: LateContext,
  binder: Node,
  inputs: readonly Input[],
  output: TyNode | undefined,
  isAsync = false,
): void {
  if (inputs.length === 0 && output === undefined) return;
  const { elisionCandidates: outerCandidates, elisionFailures: outerFailures } = late;
  late.withLifetimeRib({ kind: "fresh", binder, forbidsHiddenInPaths: isAsync }, () => {
    const elided = resolveInputs(late, inputs);
    late.elisionCandidates = undefined;
    if (output === undefined) return;
    late.elisionFailures = [];
    late.withLifetimeRib("kind" in elided ? { kind: "elided", res: elided } : { kind: "elisionFailure" }, () =>
      late.visit(output),
    );
    if (late.elisionFailures.length > 0 && !("kind" in elided))
      late.cx.report(missingLifetimes(late, late.elisionFailures, elided));
  });
  late.elisionCandidates = outerCandidates;
  late.elisionFailures = outerFailures;
}

/** Returns the lifetime that the return type may leave out: that of `&self`, or the only one in the parameters. */
function resolveInputs(late: LateContext, inputs: readonly Input[]): LifetimeRes | ElisionInputs {
  const missing: MissingLifetime[] = [];
  const parameters: ElisionParameter[] = [];
  let only: LifetimeRes | "none" | "several" = "none";
  let ofSelf: LifetimeRes | undefined;
  for (let index = 0; index < inputs.length; index++) {
    const { ty, pat, selfKind } = inputs[index];
    late.elisionCandidates = [];
    late.visit(ty);
    const candidates = late.elisionCandidates ?? [];
    if (candidates.length > 0) {
      const lifetimeCount = candidates.length === 1 ? 1 : new Set(candidates.map(({ res }) => res)).size;
      parameters.push({
        index,
        name: pat?.kind === "ident" ? pat.ident.name : undefined,
        lifetimeCount,
        span: ty.span,
      });
      for (const candidate of candidates) if (candidate.missing !== undefined) missing.push(candidate.missing);
      only = only === "none" && lifetimeCount === 1 ? candidates[0].res : "several";
    }
    if (index === 0 && selfKind !== undefined) {
      const found = lifetimesOfSelf(late, ty);
      if (found.length === 1) [ofSelf] = found;
      only = found.length > 1 ? "several" : "none";
    }
  }
  return ofSelf ?? (typeof only === "string" ? { missing, parameters } : only);
}

/** The distinct lifetimes of the references to `Self` in the type of a `self` parameter. */
function lifetimesOfSelf(late: LateContext, selfTy: TyNode): LifetimeRes[] {
  const { paths, lifetimes } = late.tables;
  if (selfTy.kind === "implicitSelf") return [];
  const plain = selfTy.kind === "ref" && selfTy.ty.kind === "implicitSelf" && lifetimes.get(selfTy.lifetime ?? selfTy);
  if (plain) return [plain];
  const resOf = (ty: TyNode | undefined) => {
    const found = ty?.kind === "path" ? paths.get(ty.path) : undefined;
    return found?.unresolved === 0 ? found.res : undefined;
  };
  const written = resOf(late.around.impl?.selfTy);
  const isNominal =
    written?.kind === "primitive" || ["struct", "union", "enum"].includes(defOfRes(written)?.kind ?? "");
  const mentionsSelf = (root: TyNode): boolean => {
    let isFound = false;
    walk(root, (node) => {
      const res = node.node === "ty" ? resOf(node) : undefined;
      isFound ||= node.node === "ty" && node.kind === "implicitSelf";
      isFound ||= res?.kind === "selfParam" || res?.kind === "selfAlias";
      isFound ||= isNominal && res !== undefined && written !== undefined && sameRes(res, written);
      return node.node !== "expr";
    });
    return isFound;
  };
  const found = new Set<LifetimeRes>();
  walk(selfTy, (node) => {
    const res =
      node.node === "ty" && node.kind === "ref" && mentionsSelf(node.ty)
        ? lifetimes.get(node.lifetime ?? node)
        : undefined;
    if (res !== undefined) found.add(res);
    return node.node !== "expr";
  });
  return [...found];
}
