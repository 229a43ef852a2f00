/** Suggestions to add, remove or change the `&` before a value. */
import type { Edit } from "../../../diagnostics/diagnostic.js";
import { type CauseCode, mkObligation, mustHold, type Obligation } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import type { Expr, TyNode } from "../../../syntax/ast.js";
import { selfTyOf } from "../../../types/generics.js";
import { hasInfer } from "../../../types/inspect.js";
import { ERASED, mkRef } from "../../../types/make.js";
import { dynBoundFor } from "../../../types/predicates.js";
import { printTraitSugared } from "../../../types/print.js";
import type { TraitPredicate, Ty } from "../../../types/terms.js";
import {
  asWritten,
  declarationOf,
  findExpr,
  isFollowedByDot,
  needsParensAfterPrefix,
  parentNode,
  peelParens,
  walkBody,
  wrap,
} from "../../syntax.js";
import { type Failure, holdsFor, parentGoals } from "../failure.js";

/** A reference has these whatever it points to, so borrowing would silence the error without helping. */
const NEVER_BORROWED_FOR = ["Copy", "Clone", "Unpin", "Sized", "Send"];

/** If it suggests anything, it also words the error's label, and nothing but the cause should be added. */
export function suggestBorrowing(failure: Failure, hasCustomWording: boolean): boolean {
  const { ecx, obligation, goal } = failure;
  const { span, code: outer } = obligation.cause;
  let code: CauseCode = outer;
  if (outer.kind === "functionArg") code = outer.parent;
  else if (outer.kind === "whereClause" && outer.expr?.span.lo === span.lo) {
    if (suggestQualifiedReference(failure, outer.expr as Expr)) return false;
  } else if (!span.isDesugaring("forLoop")) return false;
  if (code.kind === "implDerived") return tryBorrowing(failure, ecx.infcx.resolve(code.parentTrait), hasCustomWording);
  const isPointless = goal.def.crate.isLibrary && NEVER_BORROWED_FOR.includes(goal.def.name);
  return code.kind === "whereClause" && !isPointless && tryBorrowing(failure, goal, hasCustomWording);
}

/** `&str::from(x)` is a borrow of `str::from(x)`. */
function suggestQualifiedReference({ ecx, diagnostic, obligation, goal }: Failure, callee: Expr): boolean {
  const call = parentNode(ecx.tcx, callee);
  const borrow = call?.node === "expr" && call.kind === "call" ? parentNode(ecx.tcx, call) : undefined;
  if (callee.kind !== "path" || borrow?.node !== "expr" || borrow.kind !== "borrow") return false;
  const { span } = obligation.cause;
  if (callee.qself !== undefined || span.hi >= callee.span.hi) return false;
  if (holdsFor(ecx, obligation.env, goal, mkRef(ERASED, selfTyOf(goal), borrow.mutable))) {
    const [name, ty] = [callee.path.segments.at(-1)?.ident.name, ecx.print(selfTyOf(goal))];
    diagnostic.suggestEdits(
      `you likely meant to call the associated function \`${name}\` for type \`&${borrow.mutable ? "mut " : ""}${ty}\`, but the code as written calls associated function \`${name}\` on type \`${ty}\``,
      wrap(borrow.span.withHi(span.hi), "<", ">"),
      "MachineApplicable",
    );
  }
  return true;
}

function tryBorrowing(
  { ecx, diagnostic, obligation }: Failure,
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
  const isReceiver = isFollowedByDot(span);
  const isType = expr === undefined && cause.code.kind === "whereClause";
  if (!isReceiver && !isType && (expr === undefined || expr.kind === "borrow")) return false;

  const message = `the trait bound \`${ecx.printShort(goal)}\` is not satisfied`;
  if (hasCustomWording) diagnostic.note(message);
  else diagnostic.message = message;
  diagnostic.label(
    span,
    `the trait \`${printTraitSugared(ecx.tcx, goal)}\` is not implemented for \`${ecx.printShort(selfTy)}\``,
  );
  const editsFor = (prefix: string): Edit[] => {
    if (isReceiver) return wrap(span, `(${prefix}`, ")");
    if (isType && span.file.text.startsWith("::", span.hi)) return wrap(span, `<${prefix}`, ">");
    return expr !== undefined && needsParensAfterPrefix(expr) ? wrap(span, `${prefix}(`, ")") : wrap(span, prefix, "");
  };
  const prefixes = [...(isShared ? ["&"] : []), ...(isUnique ? ["&mut "] : [])];
  diagnostic.suggestAlternatives(
    `consider ${isShared ? "" : "mutably "}borrowing here`,
    prefixes.map(editsFor),
    "MaybeIncorrect",
  );
  return true;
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
  const goal = parentGoals(ecx, cause.code).at(-1) ?? leaf;
  const span = asWritten(cause.span);
  const edits: Edit[] = [];
  let ty = selfTyOf(goal);
  const peel = (removed: Span): boolean => {
    if (ty.kind !== "ref") return false;
    ty = ty.pointee;
    edits.push({ span: removed, text: "" });
    if (!holdsFor(ecx, env, goal, ty)) return false;
    const message =
      edits.length === 1
        ? "consider removing the leading `&`-reference"
        : `consider removing ${edits.length} leading \`&\`-references`;
    diagnostic.suggestEdits(message, edits, "MachineApplicable");
    return true;
  };
  const peelType = (node: TyNode): boolean =>
    node.kind === "ref" && (peel(node.span.until(node.ty.span)) || peelType(node.ty));

  let written: TyNode | undefined;
  walkBody(cause.body, (node) => {
    if (node.node === "ty" && node.span.equals(span)) written ??= node;
  });
  if (written !== undefined) return peelType(written);
  let expr = findExpr(cause.body, span);
  while (expr !== undefined) {
    if (expr.kind === "borrow") {
      if (!expr.span.contains(expr.operand.span) || expr.span.fromExpansion) return false;
      if (peel(expr.span.until(expr.operand.span))) return true;
      expr = peelParens(expr.operand);
      continue;
    }
    const declaration = declarationOf(ecx.tcx, expr);
    if (declaration?.node === "param") return peelType(declaration.ty);
    expr = declaration?.ty === undefined ? declaration?.init : undefined;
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
