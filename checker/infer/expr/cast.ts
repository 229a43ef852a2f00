/** `as`. A cast is judged after fallback, when both of its types are known. */
import { structTail, supertraitDefs } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";
import { eraseRegions } from "../../types/fold.js";
import { hasError, isFloating, isIntegral, isNumeric, isTyVar, principalOf } from "../../types/inspect.js";
import { ERASED, INTS, mkDyn } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { coerce, succeeded } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { type CastError, castToUnsized, invalidCast } from "../errors/casts.js";
import type { PendingCast } from "../frame.js";

export function checkCast(fcx: FnCtxt, expr: ExprOf<"cast">): Ty {
  const to = fcx.resolveVars(fcx.lowerTy(expr.ty));
  const from = fcx.resolveVars(fcx.check(expr.operand, { kind: "castableTo", ty: to }));
  if (hasError(from) || hasError(to)) return fcx.taint();
  if (to.kind === "dyn" || to.kind === "slice") return fcx.report(castToUnsized(fcx, { expr, from, to }));
  fcx.deferred.casts.push({ expr, from, to });
  return to;
}

export function checkPendingCast(fcx: FnCtxt, pending: PendingCast): void {
  const { expr } = pending;
  const from = fcx.structurallyResolve(expr.operand.span, pending.from);
  const to = fcx.structurallyResolve(expr.ty.span, pending.to);
  if (hasError(from) || hasError(to)) return;
  const cast = { expr, from, to };
  if (!isNumeric(to) && !fcx.mayImplement(to, fcx.tcx.langItem("sized"))) fcx.report(castToUnsized(fcx, cast));
  else if (!succeeded(coerce(fcx, expr.operand, from, to))) {
    const failure = judge(fcx, cast);
    if (failure !== undefined) fcx.report(invalidCast(fcx, cast, failure));
  }
}

type Class = "int" | "bool" | "char" | "enum" | "float" | "fnPtr" | "ptr";

function classify(ty: Ty): Class | undefined {
  if (isIntegral(ty)) return "int";
  if (isFloating(ty)) return "float";
  if (ty.kind === "bool" || ty.kind === "char" || ty.kind === "fnPtr" || ty.kind === "ptr") return ty.kind;
  if (ty.kind !== "adt" || ty.def.kind !== "enum") return undefined;
  const variants = ty.def.members;
  const isPlain = variants.every(
    ({ members, flags, node }) =>
      members.length === 0 && (flags.shape === "unit" || node?.node !== "variant" || node.discriminant === undefined),
  );
  return isPlain ? "enum" : undefined;
}

function judge(fcx: FnCtxt, cast: PendingCast): CastError | undefined {
  const { expr, from, to } = cast;
  const target = classify(to);
  const source = from.kind === "fnDef" ? "fnPtr" : classify(from);

  if (target !== undefined && from.kind === "ref") return judgeReference(fcx, cast, from, target);
  if (source === undefined || target === undefined || target === "enum" || target === "fnPtr")
    return { kind: "nonScalar" };
  if (
    from.kind === "adt" &&
    !fcx.tcx.isLocal(from.def) &&
    from.def.members.some(({ flags }) => flags.isNonExhaustive)
  ) {
    return { kind: "foreignNonExhaustive" };
  }
  if (target === "bool") return { kind: "toBool" };
  if (target === "char") return from === INTS.u8 ? undefined : { kind: "toChar" };
  if (target === "float") {
    if (source === "int" || source === "float") return undefined;
    return { kind: source === "ptr" || source === "fnPtr" ? "illegal" : "needsInteger" };
  }
  if (to.kind === "ptr") {
    if (from.kind === "ptr") return judgePointers(fcx, expr.span, from, to);
    if (source !== "int" && source !== "fnPtr") return { kind: "illegal" };
    const metadata = metadataOf(fcx, expr.span, to.pointee);
    if (metadata === undefined) return { kind: "unknownPointer", side: "to" };
    if (metadata === "thin") return undefined;
    if (source === "fnPtr") return { kind: "illegal" };
    return {
      kind: "intToWide",
      metadata: metadata === "length" ? "a length" : metadata.kind === "dyn" ? "a vtable" : undefined,
      param: metadata !== "length" && metadata.kind === "param" ? metadata.name : undefined,
    };
  }
  if (from.kind === "ptr") {
    const metadata = metadataOf(fcx, expr.span, from.pointee);
    return metadata === "thin"
      ? undefined
      : metadata === undefined
        ? { kind: "unknownPointer", side: "from" }
        : { kind: "needsThinPointer" };
  }
  const hasDestructor = from.kind === "adt" && fcx.tcx.implsWithHead(fcx.tcx.langItem("drop"), from.def).length > 0;
  return hasDestructor ? { kind: "enumWithDrop" } : undefined;
}

function judgeReference(
  fcx: FnCtxt,
  { expr, to }: PendingCast,
  from: TermOf<"ref">,
  target: Class,
): CastError | undefined {
  const { pointee } = from;
  if (to.kind === "ptr") {
    // A reference to an array may become a pointer to its first element.
    const decays =
      pointee.kind === "array" && (from.isMutable || !to.isMutable) && fcx.canEq(pointee.element, to.pointee);
    if (!decays) return { kind: "illegal" };
    fcx.demandEq(expr.span, pointee.element, to.pointee);
    return undefined;
  }
  if (target === "fnPtr") return { kind: "nonScalar" };
  return { kind: isNumeric(pointee) ? "needsDeref" : "needsRawPointer" };
}

/** What a pointer to the type carries besides the address. A type stands for its own kind of metadata. */
function metadataOf(fcx: FnCtxt, span: Span, pointee: Ty): "thin" | "length" | Ty | undefined {
  const ty = fcx.resolveVars(pointee);
  if (hasError(ty) || fcx.isSized(ty)) return "thin";
  const tail = structTail(fcx.tcx, ty, (each) => fcx.resolveVars(fcx.normalize(span, each)));
  if (tail.kind === "slice" || tail.kind === "str") return "length";
  if (isTyVar(tail)) return undefined;
  return ["dyn", "param", "projection", "opaque"].includes(tail.kind) ? tail : "thin";
}

function judgePointers(fcx: FnCtxt, span: Span, from: TermOf<"ptr">, to: TermOf<"ptr">): CastError | undefined {
  const [source, target] = [metadataOf(fcx, span, from.pointee), metadataOf(fcx, span, to.pointee)];
  if (target === undefined) return { kind: "unknownPointer", side: "to" };
  if (target === "thin") return undefined;
  if (source === undefined) return { kind: "unknownPointer", side: "from" };
  if (source === "thin") return { kind: "thinToWide" };
  if (source === target) return undefined;
  const isOpen = (metadata: "length" | Ty): boolean => metadata !== "length" && metadata.kind !== "dyn";
  if (source !== "length" && target !== "length") {
    if (source.kind === "dyn" && target.kind === "dyn") return judgeVtables(fcx, span, source, target);
    if (eraseRegions(source) === eraseRegions(target)) return undefined;
  }
  return { kind: isOpen(source) || isOpen(target) ? "unknownMetadata" : "differentMetadata" };
}

function judgeVtables(fcx: FnCtxt, span: Span, source: TermOf<"dyn">, target: TermOf<"dyn">): CastError | undefined {
  const [from, to] = [principalOf(source), principalOf(target)];
  if (from === undefined && to === undefined) return undefined;
  if (from === undefined || to === undefined) return { kind: "differentVtables" };
  const [a, b] = [source, target].map(({ bounds }) =>
    mkDyn(
      bounds.filter(({ kind }) => kind !== "dynAuto"),
      ERASED,
    ),
  );
  if (from.def !== to.def || !fcx.canEq(a, b)) return { kind: "differentVtables" };
  fcx.demandEq(span, a, b);
  const implied = [...source.bounds.map(({ def }) => def), ...supertraitDefs(fcx.tcx, from.def)];
  const added = target.bounds
    .filter(({ kind, def }) => kind === "dynAuto" && !implied.includes(def))
    .map(({ def }) => def);
  return added.length === 0 ? undefined : { kind: "addsAutoTraits", added };
}
