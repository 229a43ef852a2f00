/** Matching the written arguments of a path with the parameters of what it names. */

import type { Def } from "../resolve/def.js";
import { unstableItem } from "../resolve/errors/stability.js";
import { isUsable } from "../resolve/stability.js";
import type { Span } from "../source/span.js";
import type { GenericArg as ArgNode } from "../syntax/ast.js";
import { subst } from "../types/fold.js";
import type { GenericParamDef, Generics } from "../types/generics.js";
import { hasError } from "../types/inspect.js";
import { ERROR_TY, errorArgFor, NONE, STATIC } from "../types/make.js";
import { parentOf } from "../types/tcx.js";
import type { GenericArg, GenericArgs, Ty } from "../types/terms.js";
import { checkArgCount, mayInferArgs } from "./arg-count.js";
import type { ArgCount, ArgSource, PathMode } from "./arguments.js";
import { lowerConstArg } from "./consts.js";
import { askAt } from "./cycles.js";
import { withTupleHint, wrongArgSort } from "./errors/generic-args.js";
import { reportProhibitedConstraint } from "./errors/prohibited-args.js";
import { lowerLifetimeRes } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { objectDefaultForArg } from "./object-defaults.js";
import type { ArgHolder } from "./syntax-of.js";
import { sortOfArg, writtenArgs } from "./syntax-of.js";

export function lowerArg(lx: Lowerer, param: GenericParamDef, node: ArgNode): GenericArg {
  if (node.node === "lifetime") return lx.lowerLifetime(node, { kind: "param", param });
  if (param.sort === "const") return lowerConstArg(lx, node, param);
  return node.node === "ty" ? lx.lowerTy(node) : ERROR_TY;
}

export function buildArgs(
  lx: Lowerer,
  def: Def,
  parentArgs: GenericArgs,
  selfTy: Ty | undefined,
  count: ArgCount,
  source: ArgSource,
): GenericArgs {
  if (lx.tcx.genericsOf(def).all.length === parentArgs.length) return parentArgs;
  const args = parentArgs.slice();
  const fill = (owner: Def, generics: Generics): void => {
    if (generics.parent !== undefined && args.length < generics.parentCount) fill(parentOf(owner), generics.parent);
    if (args.length === generics.all.length) return;
    if (args.length === 0 && generics.hasSelf) args.push(selfTy ?? source.missing(generics.all[0], true, args));
    fillOwnArgs(lx, owner, generics.all, args, count, source);
  };
  fill(def, lx.tcx.genericsOf(def));
  return args;
}

function fillOwnArgs(
  lx: Lowerer,
  owner: Def,
  params: readonly GenericParamDef[],
  args: GenericArg[],
  count: ArgCount,
  source: ArgSource,
): void {
  if (args.length === params.length) return;
  const { tcx } = lx;
  const segment = source.segmentFor(owner);
  const written = writtenArgs(tcx, segment, owner);
  const mayInfer = mayInferArgs(written, source.modeFor?.(owner) ?? "optional");
  for (const res of written.elided) {
    const param = params.at(args.length);
    if (param?.sort !== "region" || segment === undefined) break;
    const isInferred = res.kind === "infer";
    args.push(
      isInferred ? source.missing(param, mayInfer, args) : lowerLifetimeRes(lx, res, segment.span, { kind: "other" }),
    );
  }
  /** An argument that stood where a lifetime was due, which was therefore inferred. */
  let skippedLifetime: { readonly arg: ArgNode; readonly param: GenericParamDef } | undefined;
  for (let next = 0; next < written.args.length; ) {
    const arg = written.args[next];
    const sort = sortOfArg(tcx, arg);
    const param = params.at(args.length);
    if (param === undefined) {
      if (count.isCorrect && !count.hasExplicitLateBound && skippedLifetime !== undefined) {
        lx.report(wrongArgSort(lx, skippedLifetime.arg, skippedLifetime.param, undefined));
      }
      break;
    }
    if (sort === param.sort || (sort === "infer" && param.sort !== "region")) {
      const region = written.isSugar ? STATIC : objectDefaultForArg(lx, param, args);
      args.push(lx.withObjectDefault(region, () => source.provided(param, arg, args)));
      next++;
    } else if (param.sort === "region") {
      args.push(source.missing(param, mayInfer, args));
      skippedLifetime = { arg, param };
    } else if (sort === "region" && count.hasExplicitLateBound) {
      next++;
    } else {
      if (count.isCorrect) lx.report(wrongArgSort(lx, arg, param, { written, params: tcx.genericsOf(owner).own }));
      break;
    }
  }
  while (args.length < params.length) args.push(source.missing(params[args.length], mayInfer, args));
}

/** A segment of a path that names a type, a trait or an associated type. */
export interface ArgSite {
  readonly def: Def;
  readonly segment: ArgHolder;
  readonly span: Span;
  readonly mode: PathMode;
  readonly parentArgs?: GenericArgs;
  /** For a trait. */
  readonly selfTy?: Ty;
}

/** A parameter of the library whose default is unstable, as the allocator of a `Vec` is, is unstable too. */
function checkParamStability({ tcx }: Lowerer, param: GenericParamDef, { span }: ArgNode): void {
  const fallback = tcx.defaultOf(param);
  if (fallback?.kind !== "adt" || fallback.def.flags.unstable === undefined || isUsable(tcx.sess, fallback.def, span))
    return;
  tcx.sess.report(withTupleHint(unstableItem(tcx.sess, span, fallback.def.flags.unstable), param, span));
}

/** Constraints among the arguments are left to the caller. */
export function lowerPathArgs(lx: Lowerer, site: ArgSite): { readonly args: GenericArgs; readonly count: ArgCount } {
  const { tcx, host } = lx;
  const { def, segment, span, mode, parentArgs = NONE, selfTy } = site;
  const count = checkArgCount(lx, def, segment, "type", selfTy !== undefined, mode);
  const { own } = tcx.genericsOf(def);
  if (own.length === 0) return { args: parentArgs, count };
  if (own.length === 1 && selfTy !== undefined) return { args: [selfTy], count };
  const missing: ArgSource["missing"] = (param, mayInfer, before) => {
    if (count.surplus.includes(param.index)) return errorArgFor(param);
    if (param.sort === "region") return host.inferRegion(span, { kind: "param", param });
    if (mayInfer) return param.sort === "ty" ? host.inferTy(span, param) : host.inferConst(span, param);
    if (!param.hasDefault || before.some((arg) => arg.sort === "ty" && hasError(arg))) return errorArgFor(param);
    const fallback = askAt(tcx, span, () => tcx.defaultOf(param));
    return fallback === undefined ? errorArgFor(param) : subst(fallback, before);
  };
  const args = buildArgs(lx, def, parentArgs, selfTy, count, {
    segmentFor: (owner) => (owner === def ? segment : undefined),
    modeFor: (owner) => (owner === def ? mode : "explicit"),
    provided: (param, arg) => {
      if (count.surplus.includes(param.index)) return errorArgFor(param);
      if (param.hasDefault && def.crate.isLibrary) checkParamStability(lx, param, arg);
      return lowerArg(lx, param, arg);
    },
    missing,
  });
  return { args, count };
}

/** The arguments of a segment on which constraints such as `Item = u8` are not allowed. */
export function lowerPlainArgs(lx: Lowerer, site: ArgSite): GenericArgs {
  const { args } = lowerPathArgs(lx, site);
  if (site.segment.args !== undefined) {
    const constraint = writtenArgs(lx.tcx, site.segment, site.def).constraints.at(0);
    if (constraint !== undefined) reportProhibitedConstraint(lx, constraint, site);
  }
  return args;
}
