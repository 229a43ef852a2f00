/**
 * Turns written types into terms, for signatures and bodies alike: rustc's `HirTyLowerer`.
 *
 * Nothing that comes out is normalized. The other files of lowering recurse through these methods.
 */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Def } from "../resolve/def.js";
import type { AnonConst, GenericArg as ArgNode, ExprOf, Ident, Lifetime, PathSegment, TyNode } from "../syntax/ast.js";
import type { GenericParamDef } from "../types/generics.js";
import { hasError } from "../types/inspect.js";
import { ERROR_TY, STATIC } from "../types/make.js";
import type { Clause } from "../types/signatures.js";
import type { Tcx } from "../types/tcx.js";
import type { Const, FnPtrTy, GenericArg, GenericArgs, Region, Ty } from "../types/terms.js";
import { checkArgCount } from "./arg-count.js";
import type { ArgCount, ArgPosition, ArgSource, GenericSegment, PathMode } from "./arguments.js";
import { lowerAnonConst, lowerRepeatCount } from "./consts.js";
import { type NoGenericsReason, prohibitGenerics } from "./errors/prohibited-args.js";
import { lowerClosureSig, lowerFnSig } from "./fn-sig.js";
import { buildArgs, lowerArg } from "./generic-args.js";
import type { LowerHost, RegionReason } from "./host.js";
import { ItemHost } from "./item-host.js";
import { lowerLifetimeRes } from "./lifetimes.js";
import { superClausesLeadingTo } from "./param-bounds.js";
import { genericSegments, lowerPathPrefix, lowerStructPath, type NamedTy, type QualifiedPath } from "./paths.js";
import { lowerTy } from "./types.js";

export class Lowerer {
  readonly tcx: Tcx;
  /** The lifetime that a `dyn` type gets here if it has no other. Where there is none, the host is asked. */
  objectDefault: Region | undefined;

  constructor(readonly host: LowerHost) {
    this.tcx = host.tcx;
    this.objectDefault = host.infcx === undefined ? STATIC : undefined;
  }

  /** The late-bound lifetimes of the enclosing function come out as its body sees them. */
  lowerTy(node: TyNode): Ty {
    const ty = lowerTy(this, node);
    this.host.recordTy(node, ty, node.span);
    return ty;
  }

  lowerLifetime(node: Lifetime, reason: RegionReason = { kind: "other" }): Region {
    return lowerLifetimeRes(this, this.tcx.resolutions.lifetimeOf(node), node.span, reason);
  }

  lowerConst(node: AnonConst, expected: Ty): Const {
    return lowerAnonConst(this, node, expected);
  }

  /** The `n` of `[x; n]`, which unlike other constants may mention generic parameters. */
  lowerRepeatCount(node: AnonConst): Const {
    return lowerRepeatCount(this, node);
  }

  lowerArg(param: GenericParamDef, node: ArgNode): GenericArg {
    return lowerArg(this, param, node);
  }

  lowerFnSig(fn: Def): FnPtrTy {
    return lowerFnSig(this, fn);
  }

  lowerClosureSig(closure: ExprOf<"closure">): FnPtrTy {
    return lowerClosureSig(this, closure);
  }

  /** The type before the last segment of a path such as `Vec::<u8>::new`, `<T>::f` or `T::A::f`. */
  lowerPathPrefix(path: QualifiedPath): Ty {
    return lowerPathPrefix(this, path);
  }

  /** The path of a struct expression or pattern, which may name a variant. */
  lowerStructPath(path: QualifiedPath): NamedTy {
    return lowerStructPath(this, path);
  }

  /** Which segments of a path to the value `def` may have generic arguments. */
  genericSegments(segments: readonly PathSegment[], selfTy: Ty | undefined, def: Def): GenericSegment[] {
    return genericSegments(this, segments, selfTy, def);
  }

  /** Whether any of the segments has arguments, which is then reported. */
  prohibitGenerics(segments: readonly PathSegment[], reason?: NoGenericsReason): boolean {
    return prohibitGenerics(this, segments, reason);
  }

  checkArgCount(def: Def, segment: PathSegment, position: ArgPosition, hasSelf: boolean, mode?: PathMode): ArgCount {
    return checkArgCount(
      this,
      def,
      segment,
      position,
      hasSelf,
      mode ?? (position === "type" ? "explicit" : "optional"),
    );
  }

  /** The arguments of `def` and its parents. `selfTy` is the first, where `def` is a trait or belongs to one. */
  buildArgs(
    def: Def,
    parentArgs: GenericArgs,
    selfTy: Ty | undefined,
    count: ArgCount,
    source: ArgSource,
  ): GenericArgs {
    return buildArgs(this, def, parentArgs, selfTy, count, source);
  }

  /** The bounds of a trait on `Self`, or at least those that lead to an item called `name`. */
  superClausesLeadingTo(trait: Def, name: Ident): readonly Clause[] {
    return superClausesLeadingTo(this, trait, name);
  }

  withObjectDefault<T>(region: Region | undefined, lower: () => T): T {
    const outer = this.objectDefault;
    this.objectDefault = region?.kind === "regionVar" ? undefined : region;
    const result = lower();
    this.objectDefault = outer;
    return result;
  }

  /** A lowerer for the signature of another item, of any source crate. */
  inItem(def: Def): Lowerer {
    return itemLowerer(this.tcx, def);
  }

  report(diagnostic: Diagnostic): void {
    this.tcx.sess.report(diagnostic);
    this.host.taint();
  }
}

function itemHost(tcx: Tcx, def: Def): ItemHost {
  return new ItemHost(tcx.homeOf(def), def, itemLowerer);
}

export function itemLowerer(tcx: Tcx, def: Def): Lowerer {
  return new Lowerer(itemHost(tcx, def));
}

/** The type that `def` declares. After any error in it, it is an error as a whole, so that nothing else is said of it. */
export function lowerDeclaredTy(tcx: Tcx, def: Def, node: TyNode): Ty {
  const host = itemHost(tcx, def);
  const ty = new Lowerer(host).lowerTy(node);
  return host.isTainted && !hasError(ty) ? ERROR_TY : ty;
}
