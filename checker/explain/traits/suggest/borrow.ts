/** Suggestions to add, remove or change the `&` before a value. */

import type { Edit } from "../../../diagnostics/diagnostic.js";
import type { Cause } from "../../../solve/index.js";
import { type CauseCode, mkObligation, mustHold, type Obligation } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import type { Node, TyNode } from "../../../syntax/ast.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasInfer } from "../../../types/inspect.js";
import { ERASED, mkRef } from "../../../types/make.js";
import { dynBoundFor, withSelfTy } from "../../../types/predicates.js";
import { printBoundSelfTy, printTraitSugared } from "../../../types/print.js";
import type { TraitPredicate, Ty } from "../../../types/terms.js";
import type { ExplainCtxt } from "../../context.js";
import {
  asWritten,
  bodyNodeOf,
  declarationOf,
  findExpr,
  findWrittenType,
  isReceiver,
  needsParensAfterPrefix,
  parentNode,
  peelParens,
  wrap,
} from "../../syntax.js";
import { type Failure, holdsFor, mayHoldQuietly, parentGoals } from "../failure.js";

/** A reference has these whatever it points to, so borrowing would silence the error without helping. */
const NEVER_BORROWED_FOR = ["Copy", "Clone", "Unpin", "Sized", "Send"];

/** If it suggests anything, it also words the error's label, and nothing but the cause should be added. */
export function suggestBorrowing(failure: Failure, hasCustomWording: boolean): boolean {
  const { ecx, obligation, goal } = failure;
  const { span, code: outer } = obligation.cause;
  let code: CauseCode = outer;
  if (outer.kind === "functionArg") code = outer.parent;
  else if (outer.kind === "whereClause" && outer.expr?.span.lo === span.lo) {
    if (suggestQualifiedReference(failure, outer.expr)) return false;
  } else if (!span.isDesugaring("forLoop")) return false;
  if (code.kind === "implDerived") return tryBorrowing(failure, ecx.infcx.resolve(code.parentTrait), hasCustomWording);
  const isPointless = goal.def.crate.isLibrary && NEVER_BORROWED_FOR.includes(goal.def.name);
  return code.kind === "whereClause" && !isPointless && tryBorrowing(failure, goal, hasCustomWording);
}

/** `&str::from(x)` is a borrow of `str::from(x)`. */
function suggestQualifiedReference({ ecx, diagnostic, obligation, goal }: Failure, callee: Node): boolean {
  const call = parentNode(ecx.tcx, callee);
  const borrow = call?.node === "expr" && call.kind === "call" ? parentNode(ecx.tcx, call) : undefined;
  if (callee.node !== "expr" || callee.kind !== "path" || borrow?.node !== "expr" || borrow.kind !== "borrow")
    return false;
  const { span } = obligation.cause;
  if (callee.qself !== undefined || span.hi >= callee.span.hi) return false;
  const isMutable = [borrow.mutable, !borrow.mutable].find((each) =>
    holdsFor(ecx, obligation.env, goal, mkRef(ERASED, selfTyOf(goal), each)),
  );
  if (isMutable === undefined) return true;
  const [name, ty] = [callee.path.segments.at(-1)?.ident.name, ecx.print(selfTyOf(goal))];
  const opening =
    isMutable === borrow.mutable
      ? { span: borrow.span.shrinkToLo(), text: "<" }
      : { span: borrow.span.until(span), text: isMutable ? "<&mut " : "<&" };
  diagnostic.suggestEdits(
    `you likely meant to call the associated function \`${name}\` for type \`&${borrow.mutable ? "mut " : ""}${ty}\`, but the code as written calls associated function \`${name}\` on type \`${ty}\``,
    [opening, { span: span.shrinkToHi(), text: ">" }],
    "MachineApplicable",
  );
  return true;
}

function tryBorrowing(
  { ecx, diagnostic, obligation, goal: leaf }: Failure,
  goal: TraitPredicate,
  hasCustomWording: boolean,
): boolean {
  const { env, cause } = obligation;
  const { span } = cause;
  const selfTy = selfTyOf(goal);
  const [sharedHolds, uniqueHolds] = [false, true].map((isMutable) =>
    holdsFor(ecx, env, goal, mkRef(ERASED, selfTy, isMutable)),
  );
  const written = cause.code.kind === "whereClause" && selfTy.kind === "ref" ? selfTy : undefined;
  const isShared = sharedHolds || (written?.isMutable === false && holdsFor(ecx, env, goal, written.pointee));
  const isUnique = uniqueHolds || written?.isMutable === true;
  if (!isShared && !isUnique) return false;
  if (span.snippet === undefined || (span.fromExpansion && !span.isDesugaring("forLoop"))) return false;
  const expr = findExpr(cause.body, span);
  // The type that a path such as `str::from` begins with has no node of its own.
  const isType = expr === undefined && beginsPath(ecx, cause);
  if (!isType && (expr === undefined || expr.kind === "borrow")) return false;

  const message = `the trait bound \`${ecx.print(goal)}\` is not satisfied`;
  const isSized = leaf.def.flags.langItem === "sized";
  if (hasCustomWording) diagnostic.note(isSized ? "the trait bound `Sized` is not satisfied" : message);
  else diagnostic.message = message;
  diagnostic.label(
    span,
    `the trait \`${isSized ? "Sized" : printTraitSugared(ecx.tcx, goal)}\` is not implemented for \`${printBoundSelfTy(ecx.tcx, goal)}\``,
  );
  const editsFor = (prefix: string): Edit[] => {
    if (expr === undefined) return wrap(span, `<${prefix}`, ">");
    const [open, close] = needsParensAfterPrefix(expr) ? [`${prefix}(`, ")"] : [prefix, ""];
    return isReceiver(ecx.tcx, expr) ? wrap(span, `(${open}`, `${close})`) : wrap(span, open, close);
  };
  const prefixes = [...(isShared ? ["&"] : []), ...(isUnique ? ["&mut "] : [])];
  diagnostic.suggestAlternatives(
    `consider ${isShared ? "" : "mutably "}borrowing here`,
    prefixes.map(editsFor),
    "MaybeIncorrect",
  );
  return true;
}

function beginsPath({ tcx }: ExplainCtxt, { code, span }: Cause): boolean {
  const expr = code.kind === "whereClause" ? code.expr : undefined;
  if (expr?.node !== "expr" || expr.kind !== "path" || tcx.resolutions.resOf(expr.path).unresolved === 0) return false;
  return span.lo === expr.span.lo && span.hi < expr.span.hi;
}

export function suggestBorrowingForCast({ ecx, diagnostic }: Failure, root: Obligation, source: Ty, target: Ty): void {
  const [from, to] = [ecx.infcx.resolve(source), ecx.infcx.resolve(target)];
  if (to.kind !== "ref" || to.isMutable || to.pointee.kind !== "dyn") return;
  const borrowed = mkRef(ERASED, from);
  const holds = to.pointee.bounds.every((bound) =>
    mustHold(ecx.infcx, mkObligation(root.cause, root.env, dynBoundFor(bound, from))),
  );
  if (!holds) return;
  const message = `consider borrowing the value, since \`${ecx.print(borrowed)}\` can be coerced into \`${ecx.print(to)}\``;
  diagnostic.suggest(root.cause.span.shrinkToLo(), message, "&", "MaybeIncorrect", "verbose");
}

export function suggestRemovingReferences({ ecx, diagnostic, obligation, goal: leaf }: Failure): boolean {
  const { cause, env } = obligation;
  // rustc looks for the root goal, but not past the cause that names an argument.
  const goal = cause.code.kind === "functionArg" ? leaf : (parentGoals(ecx, cause.code).at(-1) ?? leaf);
  if (selfTyOf(goal).kind !== "ref") return false;
  const span = asWritten(cause.span);
  const edits: Edit[] = [];
  let ty = selfTyOf(goal);
  const peel = (removed: Span): boolean => {
    if (ty.kind !== "ref") return false;
    ty = ty.pointee;
    edits.push({ span: removed, text: "" });
    if (!mayHoldQuietly(ecx, env, withSelfTy(goal, ty))) return false;
    const message =
      edits.length === 1
        ? "consider removing the leading `&`-reference"
        : `consider removing ${edits.length} leading \`&\`-references`;
    diagnostic.suggestEdits(message, edits, "MachineApplicable");
    return true;
  };
  const peelType = (node: TyNode): boolean =>
    node.kind === "ref" && (peel(node.span.until(node.ty.span)) || peelType(node.ty));

  if (!bodyNodeOf(cause.body)?.span.sourceCallSite.contains(span.sourceCallSite)) return false;
  const written = findWrittenType(cause.body, span);
  if (written !== undefined) return peelType(written);
  let expr = findExpr(cause.body, span);
  while (expr !== undefined) {
    if (expr.kind === "borrow") {
      const operand = expr.operand.span.ancestorInside(expr.span);
      const borrow = operand && expr.span.withHi(operand.lo);
      if (!borrow?.snippet?.startsWith("&") || peelParens(expr.operand).kind === "range") return false;
      if (peel(borrow)) return true;
      expr = peelParens(expr.operand);
      continue;
    }
    const declaration = declarationOf(ecx.tcx, expr);
    expr = declaration?.node === "stmt" && declaration.ty === undefined ? declaration.init : undefined;
  }
  return false;
}

export function suggestChangingMutability({ ecx, diagnostic, obligation, goal }: Failure): void {
  const { cause, env } = obligation;
  const selfTy = selfTyOf(goal);
  const snippet = cause.span.snippet;
  if (snippet === undefined || selfTy.kind !== "ref" || hasInfer(goal)) return;
  const prefix = /^[&\s]*/.exec(snippet)?.[0] ?? "";
  if (snippet.startsWith("'", prefix.length)) return;
  const flipped = mkRef(selfTy.region, selfTy.pointee, !selfTy.isMutable);
  if (!holdsFor(ecx, env, goal, flipped)) return;
  if (cause.code.kind === "functionArg" && !selfTy.isMutable && prefix.includes("&")) {
    const span = cause.span.withHi(cause.span.lo + prefix.length);
    diagnostic.suggest(span, "consider changing this borrow's mutability", "&mut ", "MachineApplicable", "verbose");
    return;
  }
  diagnostic.note(
    `\`${printTraitSugared(ecx.tcx, goal)}\` is implemented for \`${ecx.print(flipped)}\`, but not for \`${ecx.print(selfTy)}\``,
  );
}
