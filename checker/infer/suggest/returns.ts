/** Relates a mismatch in a returned value to the function's return type. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { boundListsOf } from "../../explain/generics-syntax.js";
import { isSuggestable, suggestableTy } from "../../explain/mismatch/suggestable.js";
import type { Span } from "../../source/span.js";
import type { Expr, Node, TyNode } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { mentions, withDefaultNumbers } from "../../types/fold.js";
import { closureKindOf, closureParts } from "../../types/inspect.js";
import { mkProjection, mkTuple, UNIT } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { callableInfo } from "../call/callable.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { ancestorsOf, blockEndingIn, insertAfter, insertBefore, isLoop } from "./common.js";

/** Whether the node's value may be the one that the function or closure being checked returns. */
export function isReturned(fcx: FnCtxt, start: Node): boolean {
  const { body, node: owner } = fcx.frame;
  for (const node of [start, ...ancestorsOf(fcx, start)]) {
    if (node === body || node === owner || (node.node === "expr" && node.kind === "return")) break;
    if (node !== start && isLoop(node)) return false;
    if (node.node !== "stmt") continue;
    if (node.kind !== "expr" || blockEndingIn(fcx, node.expr) === undefined) return false;
  }
  return fcx.frame.returns !== undefined;
}

/** Gives whether it pointed at the return type, or at the place for one. */
export function explainReturnType(fcx: FnCtxt, diagnostic: Diagnostic, expected: Ty, foundTy: Ty): boolean {
  const { decl, node, declaredOutput, isAsync } = fcx.frame;
  if (decl === undefined || declaredOutput === undefined) return false;
  const found = withDefaultNumbers(fcx.resolveVars(foundTy));
  const label = (span: Span): unknown =>
    diagnostic.label(span, `expected \`${fcx.show(expected)}\` because of return type`);
  if (isAsync) {
    if (node.node !== "item" || !isSuggestable(found)) return false;
    if (decl.output !== undefined) label(decl.output.span);
    else diagnostic.suggest(decl.outputSpan, "try adding a return type", ` -> ${fcx.show(found)}`, "MachineApplicable");
    return decl.output === undefined;
  }
  if (decl.output === undefined) {
    if (node.node !== "item" || expected !== UNIT) return false;
    suggestReturnType(fcx, diagnostic, decl.outputSpan, found);
    return true;
  }
  const constrained = soleConstraintOf(decl.output);
  if (constrained !== undefined) {
    if (isSuggestable(found)) label(constrained.span);
    return false;
  }
  if (!mayCoerce(fcx, expected, declaredOutput)) return false;
  label(decl.output.span);
  if (expected.kind === "param") {
    suggestImplTraitReturn(fcx, diagnostic, expected);
    if (!mentions(found, expected)) {
      diagnostic.note(
        `the caller chooses a type for \`${expected.name}\` which can be different from \`${fcx.show(found)}\``,
      );
    }
  }
  return true;
}

/** The `T` of `impl Future<Output = T>` or `impl Fn() -> T`. */
function soleConstraintOf(output: TyNode): Node | undefined {
  const bound = output.kind === "implTrait" && output.bounds.length === 1 ? output.bounds[0] : undefined;
  const args = bound?.kind === "trait" ? lastSegment(bound.path).args : undefined;
  if (args?.kind !== "angle") return args?.output;
  const [constraint] = args.constraints;
  return args.constraints.length === 1 && constraint.kind === "equality" ? constraint.term : undefined;
}

function suggestReturnType(fcx: FnCtxt, diagnostic: Diagnostic, span: Span, found: Ty): void {
  const { owner, tcx } = fcx;
  const isFixed = owner.kind === "fn" ? owner.name === "main" : owner.parent?.flags.isTraitImpl === true;
  if (isFixed) {
    diagnostic.label(span, "expected `()` because of default return type");
    return;
  }
  const nameable = suggestableTy(tcx, found);
  const text = nameable === undefined ? implTraitFor(fcx, found) : fcx.show(nameable);
  if (text === undefined) diagnostic.suggest(span, "a return type might be missing here", " -> _", "HasPlaceholders");
  else diagnostic.suggest(span, "try adding a return type", ` -> ${text}`, "MachineApplicable");
}

/** How to write a type that has no name. */
function implTraitFor(fcx: FnCtxt, ty: Ty): string | undefined {
  const callable = ty.kind === "closure" || ty.kind === "opaque" ? callableInfo(fcx, ty) : undefined;
  if (callable !== undefined) {
    const parts = [callable.output, ...callable.inputs].flatMap(
      (each) => suggestableTy(fcx.tcx, withDefaultNumbers(fcx.resolveVars(each))) ?? [],
    );
    if (parts.length <= callable.inputs.length) return undefined;
    const [output, ...inputs] = parts;
    const kind = callTraitOf(fcx, ty, inputs);
    return `impl ${kind}(${inputs.map((each) => fcx.show(each)).join(", ")})${output === UNIT ? "" : ` -> ${fcx.show(output)}`}`;
  }
  for (const [trait, name] of [
    ["iterator", "Item"],
    ["future_trait", "Output"],
  ]) {
    const def = fcx.tcx.langItem(trait);
    const assoc = def.members.find((member) => member.name === name);
    if (assoc === undefined || !fcx.mayImplement(ty, def)) continue;
    const value = suggestableTy(
      fcx.tcx,
      withDefaultNumbers(fcx.resolveVars(fcx.tryResolve(fcx.normalize<Ty>(fcx.owner.span, mkProjection(assoc, [ty]))))),
    );
    if (value !== undefined) return `impl ${def.name}<${name} = ${fcx.show(value)}>`;
  }
  return undefined;
}

function callTraitOf(fcx: FnCtxt, ty: Ty, inputs: readonly Ty[]): string {
  if (ty.kind === "closure") return closureKindOf(fcx.resolveVars(closureParts(ty).kindTy)) ?? "FnOnce";
  const traits = ["fn", "fn_mut"].map((name) => fcx.tcx.langItem(name));
  return traits.find((trait) => fcx.implements(ty, trait, mkTuple(inputs)))?.name ?? "FnOnce";
}

/** A parameter that appears only as the return type was probably meant as `impl Trait`. */
function suggestImplTraitReturn(fcx: FnCtxt, diagnostic: Diagnostic, expected: TermOf<"param">): void {
  const { tcx, owner, frame } = fcx;
  const param = tcx.genericsOf(owner).all[expected.index];
  if (owner.kind !== "fn" || frame.decl?.output === undefined || frame.node.node !== "item" || param.def === undefined)
    return;
  if (tcx.fnSigOf(owner).inputs.includes(expected)) return;
  const isElsewhere = tcx
    .ownClausesOf(owner)
    .some(({ predicate }) => predicate.parts[0] !== expected && mentions(predicate.parts[0], expected));
  const bounds = boundListsOf(tcx, owner, param.def)
    .flatMap((list) => list.bounds)
    .filter(({ kind }) => kind === "trait");
  if (isElsewhere || bounds.length === 0) return;
  const text = `impl ${bounds.map(({ span }) => span.snippet).join(" + ")}`;
  diagnostic.suggest(frame.decl.output.span, "consider using an impl return type", text, "MaybeIncorrect");
}

/** A block that should have no value ends in one of the type that the function returns, or that its loop gives. */
export function suggestReturnOrBreak(fcx: FnCtxt, diagnostic: Diagnostic, expr: Expr, expected: Ty, found: Ty): void {
  const { frame } = fcx;
  if (expected !== UNIT) return;
  const isInLet = ancestorsOf(fcx, expr).some((node) => node.node === "stmt" && node.kind === "let");
  if (isInLet && frame.breakables.findLast((each) => isLoop(each.expr))?.expr.kind === "loop") {
    const edits = [insertBefore(expr, "break "), insertAfter(expr, ";")];
    diagnostic.suggestEdits("you might have meant to break the loop with this value", edits, "MaybeIncorrect");
    return;
  }
  const isDeclared = frame.decl?.output !== undefined;
  const returned = isDeclared ? frame.declaredOutput : frame.node.node === "expr" ? frame.returns?.expected : undefined;
  const span = expr.span.ancestorInside(frame.node.span);
  if (returned === undefined || span === undefined || !mayCoerce(fcx, found, returned)) return;
  // The body of a `for` is an arm of the `match` that the loop stands for.
  const holder = fcx.parentOf(blockEndingIn(fcx, expr) ?? expr);
  const isArm =
    holder?.node === "expr" &&
    (holder.kind === "for" || (holder.kind === "block" && fcx.parentOf(holder)?.node === "arm"));
  const edits = [insertBefore({ span }, "return "), ...(isArm ? [] : [insertAfter({ span }, ";")])];
  diagnostic.suggestEdits("you might have meant to return this value", edits, "MaybeIncorrect");
}
