/** Reading the syntax of definitions and paths in the form that lowering wants. */
import type { Def } from "../resolve/def.js";
import { fullDef, type LifetimeRes, type Res } from "../resolve/resolutions.js";
import { bug } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { Constraint, GenericArg, GenericBound, Item, ItemOf, Path, PathSegment, TyNode } from "../syntax/ast.js";
import { NONE } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";

export function itemOf(def: Def): Item | undefined {
  return def.node?.node === "item" && !def.flags.isSynthetic && def.kind !== "opaqueTy" && def.kind !== "ctor"
    ? def.node
    : undefined;
}

export function fnItemOf(fn: Def): ItemOf<"fn"> {
  const item = itemOf(fn);
  return item?.kind === "fn" ? item : bug(`\`${fn.name}\` is not a function with source`);
}

export { genericsNodeOf } from "../explain/generics-syntax.js";

export function discriminantConstOf(tcx: Tcx, variant: Def): Def | undefined {
  const written = variant.node?.node === "variant" ? variant.node.discriminant : undefined;
  return written && tcx.homeOf(variant).resolutions.defOf(written);
}

export function isFn(def: Def): boolean {
  return def.kind === "fn" || def.kind === "assocFn";
}

export function isTraitLike(def: Def | undefined): def is Def & { readonly kind: "trait" | "traitAlias" } {
  return def?.kind === "trait" || def?.kind === "traitAlias";
}

export function withoutParens(node: TyNode): TyNode {
  return node.kind === "paren" ? withoutParens(node.ty) : node;
}

/** What a type names, if it is a plain path that resolved to its end. */
export function resOfTy(tcx: Tcx, written: TyNode): Res | undefined {
  const node = withoutParens(written);
  if (node.kind === "implicitSelf") return tcx.resolutions.resOfImplicitSelf(node);
  if (node.kind !== "path" || node.qself !== undefined) return undefined;
  const { res, unresolved } = tcx.resolutions.resOf(node.path);
  return unresolved === 0 ? res : undefined;
}

/** Absent if the path did not resolve to a trait, which has been reported. */
export function traitOfPath(tcx: Tcx, path: Path): Def | undefined {
  const def = fullDef(tcx.resolutions.resOf(path));
  return isTraitLike(def) ? def : undefined;
}

export function traitOfBound(tcx: Tcx, bound: GenericBound): Def | undefined {
  return bound.kind === "trait" ? traitOfPath(tcx, bound.path) : undefined;
}

/** The constant or other value that an argument names, although it was parsed as a type. */
export function valueNamedBy(tcx: Tcx, arg: GenericArg): Def | undefined {
  if (arg.node !== "ty" || arg.kind !== "path" || arg.qself !== undefined) return undefined;
  const def = fullDef(tcx.resolutions.resOf(arg.path));
  const kind = def?.kind;
  return kind === "const" || kind === "constParam" || kind === "static" || kind === "fn" || kind === "ctor"
    ? def
    : undefined;
}

/** `_` may stand for a type or a constant. */
export function sortOfArg(tcx: Tcx, arg: GenericArg): "region" | "ty" | "const" | "infer" {
  if (arg.node === "lifetime") return "region";
  if (arg.node === "anonConst" || valueNamedBy(tcx, arg) !== undefined) return "const";
  return withoutParens(arg).kind === "infer" ? "infer" : "ty";
}

/** A name that may have generic arguments: a segment of a path, or the `Item<'a>` of a constraint. */
export type ArgHolder = PathSegment | Constraint;

/** The arguments of a segment, with `Fn(A) -> B` read as `Fn<(A,), Output = B>`. */
export interface WrittenArgs {
  readonly args: readonly GenericArg[];
  readonly constraints: readonly Constraint[];
  /** The lifetimes that the segment leaves out, which count as written before all others. */
  readonly elided: readonly LifetimeRes[];
  /** Of the brackets or parentheses. */
  readonly span: Span | undefined;
  readonly isSugar: boolean;
  /** Whether they are in parentheses by mistake. */
  readonly isMiswritten?: boolean;
}

const NO_ARGS: WrittenArgs = { args: NONE, constraints: NONE, elided: NONE, span: undefined, isSugar: false };

/** `def` is what the segment names. Parentheses after anything but a trait are an error, and are read as `<..>`. */
export function writtenArgs(tcx: Tcx, segment: ArgHolder | undefined, def: Def | undefined): WrittenArgs {
  if (segment === undefined) return NO_ARGS;
  const elided = segment.node === "segment" ? tcx.resolutions.elidedLifetimesOf(segment) : NONE;
  const { args } = segment;
  if (args === undefined) return elided.length === 0 ? NO_ARGS : { ...NO_ARGS, elided };
  if (args.kind === "angle") {
    return {
      args: args.args,
      constraints: args.constraints,
      elided,
      span: args.span.withLo(Math.max(args.span.lo, segment.ident.span.hi)),
      isSugar: false,
    };
  }
  const span = args.inputsSpan.withLo(segment.ident.span.hi);
  if (!isTraitLike(def)) return { ...NO_ARGS, args: args.inputs, elided, span, isMiswritten: true };
  const inputs: TyNode = { node: "ty", kind: "tuple", elements: args.inputs, span: args.inputsSpan };
  const term: TyNode = args.output ?? { node: "ty", kind: "tuple", elements: [], span: args.span };
  const ident = { name: "Output", span: term.span };
  const output: Constraint = { node: "constraint", kind: "equality", ident, args: undefined, term, span: term.span };
  return { args: [inputs], constraints: [output], elided, span, isSugar: true };
}

export function lifetimeArgCount({ args, elided }: WrittenArgs): number {
  let count = elided.length;
  for (const arg of args) if (arg.node === "lifetime") count++;
  return count;
}

export function otherArgCount(written: WrittenArgs): number {
  return written.args.length + written.elided.length - lifetimeArgCount(written);
}

/** Whether the parser gave up on one of the arguments. */
export function hasSyntaxError({ args, constraints }: WrittenArgs): boolean {
  const terms = constraints.flatMap((constraint) => (constraint.kind === "equality" ? [constraint.term] : []));
  return [...args, ...terms].some(
    (arg) => arg.node !== "lifetime" && (arg.node === "ty" ? arg : arg.value).kind === "error",
  );
}
