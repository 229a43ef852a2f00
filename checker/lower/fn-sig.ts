/** The signatures of functions, function pointers and closures. */
import type { Def } from "../resolve/def.js";
import type { ExprOf, FnDecl, FnHeader as HeaderNode, TyNode, TyNodeOf } from "../syntax/ast.js";
import { liberate } from "../types/binders.js";
import { mentions } from "../types/fold.js";
import { paramAsArg } from "../types/generics.js";
import { Has } from "../types/intern.js";
import { mkFnPtr, NONE, RUST_FN, STATIC, UNIT } from "../types/make.js";
import type { FnHeader, FnPtrTy, Term, Ty } from "../types/terms.js";
import { placeholderInImplMethod } from "./errors/placeholder.js";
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

/** `position` is that of a parameter, or -1 for the return type. */
type LowerPart = (node: TyNode, position: number) => Ty;

function lowerInputs(lx: Lowerer, decl: FnDecl, lower: LowerPart = (node) => lx.lowerTy(node)): Ty[] {
  const params = decl.params.filter(({ ty }) => ty.kind !== "cVariadic");
  return lx.withObjectDefault(STATIC, () => params.map(({ ty }, index) => lower(ty, index)));
}

function lowerOutput(lx: Lowerer, { output }: FnDecl, lower: LowerPart = (node) => lx.lowerTy(node)): Ty {
  return output === undefined ? UNIT : lx.withObjectDefault(STATIC, () => lower(output, -1));
}

function headerOf({ safety, abi }: HeaderNode, decl: FnDecl): FnHeader {
  return { isUnsafe: safety?.kind === "unsafe", abi: abi?.name ?? "Rust", isVariadic: isVariadic(decl) };
}

/** The lifetimes among `vars` that `output` mentions and no input determines. */
export function unconstrainedVars(vars: OpenVars, inputs: readonly Term[], output: Term): OpenVars {
  if (vars.length === 0 || !(output.flags & Has.lateRegion)) return NONE;
  const constrained = constrainedSubterms(inputs, Has.lateRegion);
  return vars.filter((region) => !constrained.has(region) && mentions(output, region));
}

function bindSig(lx: Lowerer, decl: FnDecl, open: FnPtrTy, vars: OpenVars): FnPtrTy {
  for (const { variable } of unconstrainedVars(vars, open.inputs, open.output)) {
    lx.report(unconstrainedInReturn(decl.outputSpan, variable));
  }
  return closeBinder(open, vars);
}

export function lowerFnPtr(lx: Lowerer, node: TyNodeOf<"fnPtr">): FnPtrTy {
  const { decl } = node;
  const header = headerOf(node.header, decl);
  if (header.isVariadic && !VARIADIC_ABIS.has(header.abi.replace(/-unwind$/, ""))) {
    lx.report(variadicConvention(node.span, header.abi));
  }
  const open = mkFnPtr(lowerInputs(lx, decl), lowerOutput(lx, decl), NONE, header);
  return bindSig(lx, decl, open, varsOfBinder(lx.tcx, node, node.binder));
}

export function lowerClosureSig(lx: Lowerer, closure: ExprOf<"closure">): FnPtrTy {
  const { decl } = closure;
  const inputs = lowerInputs(lx, decl);
  const output = decl.output === undefined ? lx.host.inferTy(decl.outputSpan) : lx.lowerTy(decl.output);
  return closeBinder(mkFnPtr(inputs, output, NONE, RUST_FN), varsOfBinder(lx.tcx, closure, closure.binder));
}

export function headerOfFn(fn: Def): FnHeader {
  const { sig } = fnItemOf(fn);
  const header = headerOf(sig.header, sig.decl);
  const block = fn.parent === undefined ? undefined : itemOf(fn.parent);
  if (block?.kind !== "foreignMod") return header;
  return { ...header, isUnsafe: sig.header.safety?.kind !== "safe", abi: block.abi.name };
}

/** For a `_` in a method of a trait impl, which is an error, what the trait has in its place. */
function takeFromTrait(lx: Lowerer, fn: Def, node: TyNode, position: number): Ty | undefined {
  const { tcx } = lx;
  const declared = fn.kind === "assocFn" ? tcx.traitItemOf(fn) : undefined;
  const traitRef = declared && fn.parent && tcx.implTraitRefOf(fn.parent);
  if (declared === undefined || traitRef === undefined) return undefined;
  const sig = liberate(tcx.fnSigOf(declared, tcx.genericsOf(declared).makeArgs(paramAsArg, traitRef.args)), fn);
  const ty = position < 0 ? sig.output : sig.inputs.at(position);
  if (ty !== undefined) lx.report(placeholderInImplMethod(tcx, node.span, fn, ty));
  return ty;
}

/** `lx` is that of the function. `inferredOutput` stands for a return type with a `_` in it. */
export function lowerFnSig(lx: Lowerer, fn: Def, inferredOutput?: Ty): FnPtrTy {
  const { decl } = fnItemOf(fn).sig;
  const lower = (node: TyNode, position: number): Ty =>
    (node.kind === "infer" ? takeFromTrait(lx, fn, node, position) : undefined) ?? lx.lowerTy(node);
  const inputs = lowerInputs(lx, decl, lower);
  const future = fn.flags.isForeign ? undefined : lx.tcx.resolutions.asyncReturnOf(fn);
  const output = inferredOutput ?? (future === undefined ? lowerOutput(lx, decl, lower) : useOfOpaque(lx, future));
  return bindSig(lx, decl, mkFnPtr(inputs, output, NONE, headerOfFn(fn)), lateBoundVarsOf(lx.tcx, fn));
}
