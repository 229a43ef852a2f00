/** Relates a mismatch in a returned value to the function's return type. */
import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import { boundListsOf } from "../../explain/generics-syntax.js";
import { suggestableTy } from "../../explain/mismatch/suggestable.js";
import { tailOf } from "../../explain/syntax.js";
import { normalizeQuietly } from "../../explain/traits/failure.js";
import type { Span } from "../../source/span.js";
import type { Expr, Node } from "../../syntax/ast.js";
import { mentions } from "../../types/fold.js";
import { closureParts } from "../../types/inspect.js";
import { mkProjection, UNIT } from "../../types/make.js";
import type { TermOf, Ty } from "../../types/terms.js";
import { mayCoerce } from "../coerce/coerce.js";
import type { FnCtxt } from "../context.js";
import { insertAfter, insertBefore, withDefaultNumbers } from "./common.js";

/** Whether the node's value may be the one that the function or closure being checked returns. */
export function isReturned(fcx: FnCtxt, start: Node): boolean {
  const { body, node: owner } = fcx.frame;
  for (
    let node: Node | undefined = start;
    node !== undefined && node !== body && node !== owner;
    node = fcx.parentOf(node)
  ) {
    if (node.node === "expr" && node.kind === "return") return true;
    if (node.node === "expr" && node.kind === "for" && node !== start) return false;
    if (node.node !== "stmt") continue;
    const block = fcx.parentOf(node);
    if (node.kind !== "expr" || block?.node !== "block" || tailOf(block) !== node.expr) return false;
    if (node.expr.kind === "if" && node.expr.otherwise === undefined) return false;
  }
  return fcx.frame.decl !== undefined;
}

/** Gives whether it pointed at the return type, or at the place for one. */
export function explainReturnType(fcx: FnCtxt, diagnostic: Diagnostic, expected: Ty, foundTy: Ty): boolean {
  const { decl, node, declaredOutput } = fcx.frame;
  if (decl === undefined || declaredOutput === undefined) return false;
  const found = withDefaultNumbers(fcx, foundTy);
  if (decl.output === undefined) {
    if (node.node !== "item" || expected !== UNIT) return false;
    suggestReturnType(fcx, diagnostic, decl.outputSpan, found);
    return true;
  }
  if (!mayCoerce(fcx, expected, declaredOutput)) return false;
  diagnostic.label(decl.output.span, `expected \`${fcx.show(expected)}\` because of return type`);
  if (expected.kind === "param") {
    suggestImplTraitReturn(fcx, diagnostic, expected, found);
    if (!mentions(found, expected))
      diagnostic.note(
        `the caller chooses a type for \`${expected.name}\` which can be different from \`${fcx.show(found)}\``,
      );
  }
  return true;
}

function suggestReturnType(fcx: FnCtxt, diagnostic: Diagnostic, span: Span, found: Ty): void {
  const { owner, tcx } = fcx;
  const isFixed = owner === tcx.resolutions.main?.def || owner.parent?.flags.isTraitImpl === true;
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
  if (ty.kind === "closure") {
    const { inputs, output } = closureParts(ty).sig;
    if (![...inputs, output].every((each) => suggestableTy(fcx.tcx, withDefaultNumbers(fcx, each)) !== undefined))
      return undefined;
    const show = (each: Ty): string => fcx.show(withDefaultNumbers(fcx, each));
    return `impl Fn(${inputs.map(show).join(", ")})${output === UNIT ? "" : ` -> ${show(output)}`}`;
  }
  for (const [trait, name] of [
    ["iterator", "Item"],
    ["future_trait", "Output"],
  ]) {
    const def = fcx.tcx.langItem(trait);
    const assoc = def.members.find((member) => member.name === name);
    if (assoc === undefined || !fcx.implements(ty, def)) continue;
    const value = suggestableTy(
      fcx.tcx,
      withDefaultNumbers(fcx, normalizeQuietly<Ty>(fcx.ecx, fcx.env, mkProjection(assoc, [ty]))),
    );
    if (value !== undefined) return `impl ${def.name}<${name} = ${fcx.show(value)}>`;
  }
  return undefined;
}

/** A parameter that appears only as the return type was probably meant as `impl Trait`. */
function suggestImplTraitReturn(fcx: FnCtxt, diagnostic: Diagnostic, expected: TermOf<"param">, found: Ty): void {
  const { tcx, owner, frame } = fcx;
  const param = tcx.genericsOf(owner).all[expected.index];
  if (owner.kind !== "fn" || frame.decl?.output === undefined || frame.node.node !== "item" || param.def === undefined)
    return;
  if (tcx.fnSigOf(owner).inputs.some((input) => mentions(input, expected)) || mentions(found, expected)) return;
  const isElsewhere = tcx
    .ownClausesOf(owner)
    .some(({ predicate }) => predicate.parts[0] !== expected && mentions(predicate, expected));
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
  const ancestors: Node[] = [];
  for (let node = fcx.parentOf(expr); node !== undefined && node !== frame.node; node = fcx.parentOf(node))
    ancestors.push(node);
  const isInLet = ancestors.some((node) => node.node === "stmt" && node.kind === "let");
  const wrapIn = (keyword: string): Edit[] => [insertBefore(expr, `${keyword} `), insertAfter(expr, ";")];
  if (isInLet && frame.breakables.at(-1)?.expr.kind === "loop") {
    diagnostic.suggestEdits(
      "you might have meant to break the loop with this value",
      wrapIn("break"),
      "MaybeIncorrect",
    );
    return;
  }
  const isInStatement = ancestors.some((node, index) => {
    const block = ancestors.at(index + 1);
    if (node.node === "expr") return node.kind === "for" || node.kind === "while" || node.kind === "loop";
    return (
      node.node === "stmt" &&
      node.kind !== "let" &&
      block?.node === "block" &&
      (node.kind !== "expr" || tailOf(block) !== node.expr)
    );
  });
  const returned = frame.declaredOutput;
  if (
    !isInStatement ||
    returned === undefined ||
    (frame.decl?.output === undefined && frame.node.node === "item") ||
    !mayCoerce(fcx, found, returned)
  )
    return;
  const span = expr.span.ancestorInside(frame.body.span) ?? expr.span;
  const isArm = fcx.parentOf(expr)?.node === "arm";
  const edits = [insertBefore({ span }, "return "), ...(isArm ? [] : [insertAfter({ span }, ";")])];
  diagnostic.suggestEdits("you might have meant to return this value", edits, "MaybeIncorrect");
}
