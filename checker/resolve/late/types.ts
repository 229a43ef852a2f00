/** Resolving types, bounds and generic arguments. */

import type { Constraint, GenericArgs, GenericBound, Node, Path, QualifiedSelf, TyNode } from "../../syntax/ast.js";
import { lastSegment, soleIdent } from "../../syntax/paths.js";
import { surveyOf } from "../../syntax/validate/survey.js";
import { forEachArguments, forEachChild } from "../../syntax/walk.js";
import { defOfRes } from "../graph.js";
import { ERROR_RES } from "../resolutions.js";
import type { LateContext } from "./context.js";
import { binderSpan, resolveGenericParams, withConstantRib, withGenericParams } from "./generics.js";
import { lookupLexical } from "./lexical.js";
import { resolveReference } from "./lifetimes.js";
import { resolvePathIn } from "./paths.js";
import { FORBIDDEN_RIB, NORMAL_RIB } from "./ribs.js";
import { resolveSignature } from "./signatures.js";
import { type PathSource, TYPE_SOURCE } from "./sources.js";

const BOUND_SOURCE: PathSource = { kind: "trait", allowsAlias: true };

export function resolveTy(late: LateContext, ty: TyNode): void {
  switch (ty.kind) {
    case "path": {
      const outer = late.around.typePath;
      late.around.typePath = ty;
      const { args } = lastSegment(ty.path);
      const source: PathSource = args?.kind === "parenthesized" && args.isElided ? { kind: "returnType" } : TYPE_SOURCE;
      const { res, unresolved } = resolvePathIn(late, ty, ty.qself, ty.path, source);
      const kind = unresolved === 0 && ty.qself === undefined ? defOfRes(res)?.kind : undefined;
      if (kind === "trait" || kind === "traitAlias") {
        surveyOf(late.cx.sess).bareObjectTypes.add(ty);
        // A trait object without `dyn` binds the lifetimes of its `Fn(&T)` itself.
        const binder = { node: ty, kind: "bound", params: [], span: ty.span.shrinkToLo() } as const;
        withGenericParams(late, binder, NORMAL_RIB, () => resolvePathArgs(late, undefined, ty.path));
      } else resolvePathArgs(late, ty.qself, ty.path);
      late.around.typePath = outer;
      break;
    }
    case "ref":
      resolveReference(late, ty);
      resolveTy(late, ty.ty);
      break;
    case "implicitSelf": {
      const found = lookupLexical(late, { name: "Self", span: ty.span }, "type", { scope: late.scope });
      late.tables.names.set(ty, found !== undefined && "kind" in found ? found : ERROR_RES);
      break;
    }
    case "implTrait": {
      const outer = late.elisionCandidates;
      late.elisionCandidates = undefined;
      late.visitAll(ty.bounds);
      late.elisionCandidates = outer;
      break;
    }
    case "traitObject":
      late.within("traitObject", ty, () => late.visitAll(ty.bounds));
      break;
    case "fnPtr": {
      const { binder: params, decl } = ty;
      const span = binderSpan(params, ty.span, params.at(-1)?.span.shrinkToHi() ?? ty.span);
      withGenericParams(late, { node: ty, kind: "fnPtr", params, span }, NORMAL_RIB, () => {
        resolveGenericParams(late, params);
        resolveSignature(
          late,
          ty,
          decl.params.map(({ ty }) => ({ ty })),
          decl.output,
        );
      });
      break;
    }
    default:
      forEachChild(ty, late.visit);
  }
}

/** Resolves a path with all that is written within it. */
export function resolveWholePath(
  late: LateContext,
  node: Node,
  qself: QualifiedSelf | undefined,
  path: Path,
  source: PathSource,
): void {
  resolvePathIn(late, node, qself, path, source);
  resolvePathArgs(late, qself, path);
}

export function resolvePathArgs(late: LateContext, qself: QualifiedSelf | undefined, path: Path): void {
  if (qself !== undefined) resolveTy(late, qself.ty);
  forEachArguments(path, (args) => resolveGenericArgs(late, args));
}

export function resolveBound(late: LateContext, bound: GenericBound): void {
  if (bound.kind === "outlives") late.visit(bound.lifetime);
  else if (bound.kind === "use") {
    for (const arg of bound.args) {
      if (arg.node === "lifetime") late.visit(arg);
      else
        resolvePathIn(late, bound, undefined, arg, {
          kind: "capture",
          namespace: namesOnlyValue(late, arg) ? "value" : "type",
        });
    }
  } else {
    const { binder: params, path } = bound;
    withGenericParams(
      late,
      { node: bound, kind: "bound", params, span: binderSpan(params, bound.span, path.span) },
      NORMAL_RIB,
      () => {
        resolveGenericParams(late, params);
        resolveWholePath(late, bound, undefined, path, BOUND_SOURCE);
      },
    );
  }
}

/** Whether a lone name, which parses as a type, is a constant instead. */
function namesOnlyValue(late: LateContext, path: Path): boolean {
  const ident = soleIdent(path);
  const query = { scope: late.scope };
  return (
    ident !== undefined &&
    !lookupLexical(late, ident, "type", query) &&
    lookupLexical(late, ident, "value", query) !== undefined
  );
}

export function resolveGenericArgs(late: LateContext, args: GenericArgs): void {
  if (args.kind === "parenthesized") {
    resolveParenthesized(late, args);
    return;
  }
  const outer = late.around.isInGenericArgs;
  late.around.isInGenericArgs = true;
  for (const arg of args.args) {
    if (arg.node === "ty" && arg.kind === "path" && arg.qself === undefined && namesOnlyValue(late, arg.path)) {
      const rib = { kind: "constant", item: undefined, ban: undefined } as const;
      withConstantRib(late, rib, () =>
        resolvePathIn(late, arg, undefined, arg.path, { kind: "expr", parent: undefined }),
      );
    } else late.visit(arg);
  }
  late.around.isInGenericArgs = outer;
  for (const constraint of args.constraints) resolveConstraint(late, constraint);
}

function resolveConstraint(late: LateContext, constraint: Constraint): void {
  const { args } = constraint;
  if (args !== undefined) late.withLifetimeRib(FORBIDDEN_RIB, () => resolveGenericArgs(late, args));
  if (constraint.kind === "equality") late.visit(constraint.term);
  else late.visitAll(constraint.bounds);
}

/** `Fn(&T) -> &U` is a signature, whose lifetimes the bound around it binds. */
function resolveParenthesized(late: LateContext, args: Extract<GenericArgs, { kind: "parenthesized" }>): void {
  for (const rib of late.lifetimeRibs.toReversed()) {
    if (rib.kind === "item") break;
    if (rib.kind !== "generics" || (rib.binderKind !== "bound" && rib.binderKind !== "whereBound")) continue;
    resolveSignature(
      late,
      rib.binder,
      args.inputs.map((ty) => ({ ty })),
      args.output,
    );
    return;
  }
  forEachChild(args, late.visit);
}
