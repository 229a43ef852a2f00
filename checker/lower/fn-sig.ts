/** The signatures of functions, function pointers and closures. */

import type { Def } from "../resolve/def.js";
import type { ExprOf, FnDecl, FnHeader as HeaderNode, TyNode, TyNodeOf } from "../syntax/ast.js";
import { liberate } from "../types/binders.js";
import { type Folder, flagsOfAll, foldAll, foldParts, mentions } from "../types/fold.js";
import { paramAsArg } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { mkBoundRegion, mkFnPtr, NONE, RUST_FN, STATIC, UNIT } from "../types/make.js";
import type { FnHeader, FnPtrTy, Term, Ty } from "../types/terms.js";
import { placeholdersInImplMethod } from "./errors/placeholder.js";
import { unconstrainedInReturn, variadicConvention } from "./errors/signature.js";
import { closeBinder, constrainedSubterms, lateBoundVarsOf, type OpenVars, varsOfBinder } from "./lifetimes.js";
import type { Lowerer } from "./lowerer.js";
import { useOfOpaque } from "./opaque.js";
import { fnItemOf, itemOf } from "./syntax-of.js";

// biome-ignore format: a table
const VARIADIC_ABIS = new Set(["C", "cdecl", "aapcs", "win64", "sysv64", "efiapi", "system"]);

function isVariadic({ params }: FnDecl): boolean {
  return params.at(-1)?.ty.kind === "cVariadic";
}

function lowerInputs(lx: Lowerer, decl: FnDecl, known?: ReadonlyMap<TyNode, Ty>): Ty[] {
  const params = isVariadic(decl) ? decl.params.filter(({ ty }) => ty.kind !== "cVariadic") : decl.params;
  if (params.length === 0) return [];
  return lx.withObjectDefault(STATIC, () => params.map(({ ty }) => known?.get(ty) ?? lx.lowerTy(ty)));
}

function lowerOutput(lx: Lowerer, { output }: FnDecl, known?: ReadonlyMap<TyNode, Ty>): Ty {
  return output === undefined ? UNIT : (known?.get(output) ?? lx.withObjectDefault(STATIC, () => lx.lowerTy(output)));
}

function headerOf({ safety, abi }: HeaderNode, decl: FnDecl): FnHeader {
  if (safety === undefined && abi === undefined && !isVariadic(decl)) return RUST_FN;
  return { isUnsafe: safety?.kind === "unsafe", abi: abi?.name ?? "Rust", isVariadic: isVariadic(decl) };
}

/** The lifetimes among `vars` that `output` mentions and no input determines. */
export function unconstrainedVars(vars: OpenVars, inputs: readonly Term[], output: Term): OpenVars {
  if (vars.length === 0 || !(output.flags & Has.lateRegion)) return NONE;
  const constrained = constrainedSubterms(inputs, Has.lateRegion);
  return vars.filter((region) => !constrained.has(region) && mentions(output, region));
}

/** The signature is built closed, since nothing would ask for the open one again. */
function bindSig(
  lx: Lowerer,
  decl: FnDecl,
  inputs: readonly Ty[],
  output: Ty,
  header: FnHeader,
  vars: OpenVars,
): FnPtrTy {
  if (vars.length === 0) return mkFnPtr(inputs, output, NONE, header);
  for (const { variable } of unconstrainedVars(vars, inputs, output)) {
    // An input in error might have determined it.
    if (flagsOfAll(inputs) & Has.error) break;
    lx.report(unconstrainedInReturn(decl.outputSpan, variable));
  }
  const bind: Folder = (term, depth) => {
    if (!(term.flags & Has.lateRegion)) return term;
    if (term.kind !== "late") return foldParts(term, bind, depth);
    const index = vars.indexOf(term);
    return index === -1 ? term : mkBoundRegion(depth, index, term.variable);
  };
  return mkFnPtr(
    foldAll(inputs, bind),
    bind(output, 0) as Ty,
    vars.map(({ variable }) => variable),
    header,
  );
}

export function lowerFnPtr(lx: Lowerer, node: TyNodeOf<"fnPtr">): FnPtrTy {
  const { decl } = node;
  const header = headerOf(node.header, decl);
  if (header.isVariadic && !VARIADIC_ABIS.has(header.abi.replace(/-unwind$/, ""))) {
    lx.report(variadicConvention(node.span, header.abi));
  }
  return bindSig(
    lx,
    decl,
    lowerInputs(lx, decl),
    lowerOutput(lx, decl),
    header,
    varsOfBinder(lx.tcx, node, node.binder),
  );
}

export function lowerClosureSig(lx: Lowerer, closure: ExprOf<"closure">): FnPtrTy {
  const { decl } = closure;
  const output = decl.output === undefined ? lx.host.inferTy(decl.outputSpan) : lx.lowerTy(decl.output);
  const inputs = lowerInputs(lx, decl);
  return closeBinder(mkFnPtr(inputs, output, NONE, RUST_FN), varsOfBinder(lx.tcx, closure, closure.binder));
}

function headerOfFn(fn: Def): FnHeader {
  const { sig } = fnItemOf(fn);
  const header = headerOf(sig.header, sig.decl);
  const block = fn.parent === undefined ? undefined : itemOf(fn.parent);
  if (block?.kind !== "foreignMod") return header;
  return { ...header, isUnsafe: sig.header.safety?.kind !== "safe", abi: block.abi.name };
}

/** For each `_` that is a whole type in a method of a trait impl, which is an error, what the trait has in its place. */
function takeFromTrait(lx: Lowerer, fn: Def, { params, output }: FnDecl): ReadonlyMap<TyNode, Ty> | undefined {
  const { tcx } = lx;
  if (output?.kind !== "infer" && !params.some(({ ty }) => ty.kind === "infer")) return undefined;
  const declared = fn.kind === "assocFn" ? tcx.traitItemOf(fn) : undefined;
  const traitRef = declared && fn.parent && tcx.implTraitRefOf(fn.parent);
  if (declared === undefined || traitRef === undefined) return undefined;
  const sig = liberate(tcx.fnSigOf(declared, tcx.genericsOf(declared).makeArgs(paramAsArg, traitRef.args)), fn);
  const taken = new Map<TyNode, Ty>();
  for (const [index, { ty }] of params.entries()) {
    if (ty.kind === "infer" && index < sig.inputs.length) taken.set(ty, sig.inputs[index]);
  }
  if (output?.kind === "infer") taken.set(output, sig.output);
  if (taken.size > 0) lx.report(placeholdersInImplMethod(tcx, fn, taken));
  return taken;
}

/** `lx` is that of the function. `inferred` has the types that stand for those with a `_` in them. */
export function lowerFnSig(lx: Lowerer, fn: Def, inferred?: ReadonlyMap<TyNode, Ty>): FnPtrTy {
  const { decl } = fnItemOf(fn).sig;
  const taken = inferred ?? (lx.host.infcx === undefined ? takeFromTrait(lx, fn, decl) : undefined);
  const inputs = lowerInputs(lx, decl, taken);
  const future = fn.flags.isForeign ? undefined : lx.tcx.resolutions.asyncReturnOf(fn);
  const output = future === undefined ? lowerOutput(lx, decl, taken) : useOfOpaque(lx, future);
  return bindSig(lx, decl, inputs, output, headerOfFn(fn), lateBoundVarsOf(lx.tcx, fn));
}
