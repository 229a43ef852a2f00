/** Questions about a type that need nothing but the type. */
import { bug } from "../source/assert.js";
import { tyAt } from "./generics.js";
import { Has } from "./intern.js";
import { INTS } from "./make.js";
import type { FnPtrTy, GenericArgs, Term, TermOf, Ty } from "./terms.js";

export function hasError(term: Term): boolean {
  return (term.flags & Has.error) !== 0;
}

/** Whether it has type or const variables. Lifetime variables do not count. */
export function hasInfer(term: Term): boolean {
  return (term.flags & Has.infer) !== 0;
}

export function hasAliases(term: Term): boolean {
  return (term.flags & (Has.projection | Has.opaque | Has.unevaluated)) !== 0;
}

const LOCAL_NAMES =
  Has.param | Has.earlyRegion | Has.lateRegion | Has.infer | Has.regionVar | Has.placeholder | Has.fresh;

/** Whether it means the same in every item. */
export function isGlobal(term: Term): boolean {
  return (term.flags & LOCAL_NAMES) === 0;
}

/** A variable that could still be any type. */
export function isTyVar(term: Term): boolean {
  return term.kind === "infer" && term.flavor === "general";
}

export function isIntegral(ty: Ty): boolean {
  return ty.kind === "int" || (ty.kind === "infer" && (ty.flavor === "int" || ty.flavor === "freshInt"));
}

export function isFloating(ty: Ty): boolean {
  return ty.kind === "float" || (ty.kind === "infer" && (ty.flavor === "float" || ty.flavor === "freshFloat"));
}

export function isNumeric(ty: Ty): boolean {
  return isIntegral(ty) || isFloating(ty);
}

export function isSigned(ty: Ty): boolean {
  return ty.kind === "int" && ty.name.startsWith("i");
}

export function isScalar(ty: Ty): boolean {
  return (
    isNumeric(ty) ||
    ty.kind === "bool" ||
    ty.kind === "char" ||
    ty.kind === "ptr" ||
    ty.kind === "fnDef" ||
    ty.kind === "fnPtr"
  );
}

/** Whether it is the library type with this `#[lang]` or diagnostic name, such as `Option` or `String`. */
export function isLibraryAdt(ty: Ty, name: string): boolean {
  return ty.kind === "adt" && (ty.def.flags.langItem === name || ty.def.flags.diagnosticItem === name);
}

/** The `T` of a `Box<T>`. */
export function boxedTy(ty: Ty): Ty | undefined {
  return ty.kind === "adt" && ty.def.flags.langItem === "owned_box" ? tyAt(ty.args, 0) : undefined;
}

/** What `*` gives without `Deref`. Raw pointers are followed only by an explicit `*`. */
export function builtinDeref(ty: Ty, isExplicit: boolean): Ty | undefined {
  return ty.kind === "ref" || (ty.kind === "ptr" && isExplicit) ? ty.pointee : boxedTy(ty);
}

export function peelRefs(ty: Ty): Ty {
  return ty.kind === "ref" ? peelRefs(ty.pointee) : ty;
}

export function principalOf({ bounds }: TermOf<"dyn">): TermOf<"dynTrait"> | undefined {
  return bounds[0]?.kind === "dynTrait" ? bounds[0] : undefined;
}

/** From the most widely callable to the least. */
export const CLOSURE_KINDS = ["Fn", "FnMut", "FnOnce"] as const;
export type ClosureKind = (typeof CLOSURE_KINDS)[number];

/** A closure's kind is carried as a type, so that it can be a variable until the captures are known. */
export const CLOSURE_KIND_TYS: Readonly<Record<ClosureKind, Ty>> = { Fn: INTS.i8, FnMut: INTS.i16, FnOnce: INTS.i32 };

export function closureKindOf(kindTy: Ty): ClosureKind | undefined {
  return CLOSURE_KINDS.find((kind) => CLOSURE_KIND_TYS[kind] === kindTy);
}

export interface ClosureParts {
  readonly parentArgs: GenericArgs;
  readonly kindTy: Ty;
  /** Its inputs are the closure's parameters, not one tuple of them. */
  readonly sig: FnPtrTy;
  /** A tuple of what it captures, or a variable until that is known. */
  readonly upvars: Ty;
}

export function closureParts({ args }: TermOf<"closure">): ClosureParts {
  const sig = tyAt(args, -2);
  if (sig.kind !== "fnPtr") bug("a closure without a signature");
  return { parentArgs: args.slice(0, -3), kindTy: tyAt(args, -3), sig, upvars: tyAt(args, -1) };
}

export interface CoroutineParts {
  readonly parentArgs: GenericArgs;
  readonly output: Ty;
  /** A tuple of what it captures or holds across an `await`, or a variable until that is known. */
  readonly upvars: Ty;
}

export function coroutineParts({ args }: TermOf<"coroutine">): CoroutineParts {
  return { parentArgs: args.slice(0, -2), output: tyAt(args, -2), upvars: tyAt(args, -1) };
}

/** A function item or a function pointer. */
export function isFunction(ty: Ty): ty is TermOf<"fnDef" | "fnPtr"> {
  return ty.kind === "fnDef" || ty.kind === "fnPtr";
}
