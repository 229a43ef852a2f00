/** Constants in types: array lengths and const arguments. */

import type { Def } from "../resolve/def.js";
import { fullDef } from "../resolve/resolutions.js";
import { ParamEnv, tryNormalizeErasing } from "../solve/index.js";
import type { AnonConst, Expr, Literal, TyNode } from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import { flagsOfAll } from "../types/fold.js";
import { type GenericParamDef, paramAsArg } from "../types/generics.js";
import { hasError } from "../types/inspect.js";
import { Has } from "../types/intern.js";
import { BOOL, CHAR, ERROR_CONST, INTS, mkConstValue, mkUnevaluated, NONE, PRIMITIVES } from "../types/make.js";
import { query, type Tcx } from "../types/tcx.js";
import type { Const, Ty } from "../types/terms.js";
import { dependsOnGenerics, happensNotToDepend, namedConstMismatch } from "./errors/generic-args.js";
import { wrapToType } from "./evaluate/integers.js";
import type { Lowerer } from "./lowerer.js";
import { valueNamedBy } from "./syntax-of.js";

/** What the place of an anonymous constant says of it. It is known once the type around it has been lowered. */
export interface ConstPlace {
  readonly ty: Ty;
  readonly seesGenerics: boolean;
}

const placesIn = query(() => new Map<Def, ConstPlace>());

export function placeOfConst(tcx: Tcx, anonConst: Def): ConstPlace | undefined {
  return placesIn(tcx, undefined).get(anonConst);
}

function withoutBraces(expr: Expr): Expr {
  if (expr.kind !== "block" || expr.label !== undefined || expr.block.stmts.length !== 1) return expr;
  const [stmt] = expr.block.stmts;
  return stmt.kind === "expr" ? stmt.expr : expr;
}

function withoutParens(expr: Expr): Expr {
  return expr.kind === "paren" ? withoutParens(expr.inner) : expr;
}

/** The number for a literal of type `ty`, if it is of that type. */
export function valueOfLiteral(literal: Literal, ty: Ty): bigint | undefined {
  if (literal.kind === "bool" && ty === BOOL) return BigInt(literal.value);
  if (literal.kind === "char" && ty === CHAR) return BigInt(literal.value.codePointAt(0) ?? 0);
  if (literal.kind === "byte" && ty === INTS.u8) return BigInt(literal.value);
  if (literal.kind !== "int" || ty.kind !== "int" || (literal.suffix ?? ty.name) !== ty.name) return undefined;
  return wrapToType(literal.value, ty);
}

function lowerConstParam(lx: Lowerer, def: Def): Const {
  const param = lx.tcx.genericsOf(lx.host.owner).all.find((each) => each.def === def);
  return param === undefined ? ERROR_CONST : (paramAsArg(param) as Const);
}

function lowerWithPlace(lx: Lowerer, node: AnonConst, place: ConstPlace): Const {
  const { tcx } = lx;
  if (withoutParens(node.value).kind === "underscore") return lx.host.inferConst(node.span);
  const expr = withoutBraces(node.value);
  if (expr.kind === "error") return ERROR_CONST;
  if (expr.kind === "path" && expr.qself === undefined) {
    const named = fullDef(tcx.resolutions.resOf(expr.path));

    if (named?.kind === "constParam") {
      return lx.prohibitGenerics(expr.path.segments, { kind: "param", def: named })
        ? ERROR_CONST
        : lowerConstParam(lx, named);
    }
  }
  if (hasError(place.ty)) return ERROR_CONST;
  const value = expr.kind === "literal" ? valueOfLiteral(expr.literal, place.ty) : undefined;
  if (value !== undefined) return mkConstValue(place.ty, value);
  const def = tcx.resolutions.defOf(node);
  placesIn(tcx, undefined).set(def, place);
  // An integer with the wrong suffix keeps its type, which well-formedness then finds fault with.
  const literal = expr.kind === "literal" && expr.literal.kind === "int" ? expr.literal : undefined;
  const suffixed = place.ty.kind === "int" ? PRIMITIVES.get(literal?.suffix ?? "") : undefined;
  if (literal !== undefined && suffixed !== undefined) return mkConstValue(suffixed, literal.value);
  return mkUnevaluated(def, tcx.identityArgs(def));
}

export function lowerAnonConst(lx: Lowerer, node: AnonConst, ty: Ty): Const {
  return lowerWithPlace(lx, node, { ty, seesGenerics: false });
}

function mentionsParams(tcx: Tcx, anonConst: Def, root: AnonConst): boolean {
  const body = tcx.bodies.typedBodyOf(anonConst);
  let flags = 0;
  walk(root, (node) => {
    if (body && node.node === "expr") flags |= body.tyOf(node).flags | flagsOfAll(body.targetOf(node)?.args ?? NONE);
    return node.node !== "item";
  });
  return (flags & Has.param) !== 0;
}

export function lowerRepeatCount(lx: Lowerer, node: AnonConst): Const {
  const count = lowerWithPlace(lx, node, { ty: INTS.usize, seesGenerics: true });
  if (count.kind !== "unevaluated") return count;
  const value = lx.tcx.evaluateConst(count.def, count.args);
  if (value !== undefined) {
    if (count.args.length > 0 && mentionsParams(lx.tcx, count.def, node))
      lx.tcx.sess.lints.report("const_evaluatable_unchecked", node, () => happensNotToDepend(node.span));
    return value;
  }
  lx.report(dependsOnGenerics(node.span));
  // rustc comes to the array's type once more if it has to wait for the type of its element.
  const array = lx.tcx.resolutions.parentOf(node);
  const element = array?.node === "expr" && array.kind === "repeat" ? array.element : undefined;
  if (array && element?.kind === "literal" && "suffix" in element.literal && element.literal.suffix === undefined)
    lx.report(dependsOnGenerics(array.span));
  return ERROR_CONST;
}

export function lowerConstArg(lx: Lowerer, node: AnonConst | TyNode, param: GenericParamDef): Const {
  const { tcx } = lx;
  if (node.node === "anonConst") return lowerAnonConst(lx, node, tcx.constParamTyOf(param));
  const named = valueNamedBy(tcx, node);
  if (named === undefined) return lx.host.inferConst(node.span, param);
  if (named.kind === "constParam") return lowerConstParam(lx, named);
  const [expected, declared] = [tcx.constParamTyOf(param), tcx.typeOf(named)];
  const wanted = tryNormalizeErasing(tcx, ParamEnv.EMPTY, expected) ?? expected;
  if (hasError(wanted) || hasError(declared)) return ERROR_CONST;
  const found = tryNormalizeErasing(tcx, ParamEnv.EMPTY, declared) ?? declared;
  if (found === wanted) return mkUnevaluated(named, NONE);
  lx.report(namedConstMismatch(tcx, node.span, expected, found));
  return ERROR_CONST;
}
