/** Suggestions to pass another value than the one that lacks the trait: called, cloned, cast, sliced or wrapped. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Obligation } from "../../../solve/index.js";
import { Autoderef } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import { selfTyOf } from "../../../types/generics.js";
import { isIntegral } from "../../../types/inspect.js";
import { mkRef, mkTuple } from "../../../types/make.js";
import { mkTraitPredicate } from "../../../types/predicates.js";
import { printTraitSugared } from "../../../types/print.js";
import type { Ty } from "../../../types/terms.js";
import { suggestConstrainingParams } from "../../constrain-params.js";
import type { ExplainCtxt } from "../../context.js";
import { isSuggestable } from "../../mismatch/suggestable.js";
import { bodyOwnerOf, closureExprOf, findExpr, isFollowedByDot, parentNode, peelParens, wrap } from "../../syntax.js";
import { callableInfo } from "../callable.js";
import { type Failure, hasLangTrait, holdsFor, mayHoldQuietly } from "../failure.js";
import type { SimilarImpl } from "../similar-impls.js";
import { findSimilarImpls } from "../similar-impls.js";

export function suggestFloatLiteral({ diagnostic, obligation: { cause }, goal }: Failure): void {
  if (cause.code.kind !== "binaryOp" || cause.code.rhs.kind !== "literal" || selfTyOf(goal).kind !== "float") return;
  const rhs = goal.args.at(1);
  if (rhs?.kind !== "infer" || !isIntegral(rhs)) return;
  const message = "consider using a floating-point literal by writing it with `.0`";
  diagnostic.suggest(cause.code.rhs.span.shrinkToHi(), message, ".0", "MaybeIncorrect", "verbose");
}

export function suggestCalling({ ecx, diagnostic, obligation, goal }: Failure): boolean {
  const { cause, env } = obligation;
  if (ecx.body === undefined || goal.def.flags.langItem === "sized") return false;
  const selfTy = selfTyOf(ecx.infcx.instantiateWithFresh(cause.span, goal));
  const callable = callableInfo(ecx, cause.body, env, selfTy);
  if (callable === undefined || !holdsFor(ecx, env, goal, callable.output)) return false;
  const { def, name, inputs } = callable;
  const message = `use parentheses to ${def?.kind === "ctor" ? `construct this tuple ${def.parent?.kind}` : `call this ${name}`}`;
  const args = inputs.map((ty) => `/* ${isSuggestable(ecx.infcx.resolve(ty)) ? ecx.print(ty) : "value"} */`).join(", ");
  if (cause.code.kind === "functionArg" && cause.span.canBeUsedForSuggestions) {
    const { span } = cause;
    const edits = [
      span.snippet?.startsWith("|")
        ? { span, text: `(${span.snippet})(${args})` }
        : { span: span.shrinkToHi(), text: `(${args})` },
    ];
    diagnostic.suggestEdits(message, edits, "HasPlaceholders");
    return true;
  }
  if (def === undefined) return true;
  if (!ecx.tcx.isLocal(def)) return false;
  const closure = closureExprOf(def);
  if (closure !== undefined) {
    diagnostic.label(closure.headSpan, "consider calling this closure");
    const parent = parentNode(ecx.tcx, closure);
    if (parent?.node !== "stmt" || parent.kind !== "let" || parent.pat.kind !== "ident") return false;
    diagnostic.help(`${message}: \`${parent.pat.ident.name}(${args})\``);
  } else if (def.kind === "fn") {
    diagnostic.label(def.nameSpan, "consider calling this function").help(`${message}: \`${def.name}(${args})\``);
  } else if (def.kind === "ctor") {
    const path = ecx.printDef(def);
    diagnostic
      .label(def.span, `consider calling the constructor for \`${path}\``)
      .help(`${message}: \`${path}(${args})\``);
  } else return false;
  return true;
}

export function suggestCastToPointer({ ecx, diagnostic, obligation: { cause }, goal }: Failure): boolean {
  const similar = selfTyOf(goal).kind === "fnDef" ? findSimilarImpls(ecx, goal) : [];
  if (similar.length !== 1) return false;
  const { traitRef } = similar[0];
  if (selfTyOf(traitRef).kind !== "fnPtr") return false;
  const { span, body } = cause;
  const pointer = ecx.print(selfTyOf(traitRef));
  const expr = findExpr(body, span);
  const edits = isFollowedByDot(span)
    ? wrap(span, "(", ` as ${pointer})`)
    : expr?.kind === "borrow"
      ? wrap(expr.operand.span, "(", ` as ${pointer})`)
      : [{ span: span.shrinkToHi(), text: ` as ${pointer}` }];
  const message = `the trait \`${printTraitSugared(ecx.tcx, traitRef)}\` is implemented for fn pointer \`${pointer}\`, try casting using \`as\``;
  diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
  return true;
}

/** `From<&T>` does not look through `Deref`, though a cast of the reference would. */
export function suggestCastBeforeConverting(
  { ecx, diagnostic, obligation: { cause, env }, goal }: Failure,
  target: Ty,
): void {
  const conversions = ["From", "TryFrom"].map((name) => ecx.tcx.diagnosticItem(name));
  const source = goal.args.at(1);
  if (!conversions.includes(goal.def) || source?.kind !== "ref") return;
  const [, behind] = new Autoderef(ecx.infcx, env, cause.body, cause.span, source.pointee);
  if (behind === undefined) return;
  const cast = mkRef(source.region, behind, source.isMutable);
  if (conversions.some((trait) => holdsFor(ecx, env, mkTraitPredicate(trait, [target, cast]), target)))
    diagnostic.help(`consider casting the \`${ecx.print(source)}\` value to \`${ecx.print(cast)}\``);
}

/** For a reference to a type parameter, where the parameter itself would do. */
export function suggestCloning({ ecx, diagnostic, obligation: { cause, env }, goal }: Failure): boolean {
  const selfTy = selfTyOf(goal);
  if (cause.code.kind !== "functionArg" || cause.body === undefined) return false;
  if (selfTy.kind !== "ref" || selfTy.isMutable || selfTy.pointee.kind !== "param") return false;
  const param = selfTy.pointee;
  if (!mayHoldQuietly(ecx, env, mkTraitPredicate(goal.def, [param, ...goal.args.slice(1)], goal.vars))) return false;
  const { arg } = cause.code;
  const clone = ecx.tcx.langItem("clone");
  const isCloned = arg.kind === "methodCall" && arg.segment.ident.name === "clone" && arg.args.length === 0;
  const isClone = hasLangTrait(ecx, env, param, "clone");
  if (isCloned ? isClone : arg.kind !== "path") return false;
  if (!isClone) {
    const wanted = { param: param.name, constraint: "Clone", trait: clone };
    suggestConstrainingParams(ecx.tcx, diagnostic, bodyOwnerOf(cause.body), [wanted]);
  }
  if (isCloned) {
    const message = `this \`clone()\` copies the reference, which does not do anything, because \`${param.name}\` does not implement \`Clone\``;
    diagnostic.note(message, arg.segment.ident.span);
  } else
    diagnostic.suggest(cause.span.shrinkToHi(), "consider using clone here", ".clone()", "MaybeIncorrect", "verbose");
  return true;
}

export function suggestSlicing(
  { ecx, diagnostic, obligation: { cause }, goal }: Failure,
  similar: readonly SimilarImpl[],
): void {
  const { code } = cause;
  if (code.kind !== "binaryOp" && code.kind !== "functionArg") return;
  const span = code.kind === "binaryOp" ? code.rhs.span : cause.span;
  const selfTy = selfTyOf(goal);
  const array = selfTy.kind === "ref" ? selfTy.pointee : selfTy;
  if (array.kind !== "array") return;

  const fits = (ty: Ty): boolean =>
    ty.kind === "ref" &&
    ty.pointee.kind === "slice" &&
    ty.pointee.element === array.element &&
    (selfTy.kind !== "ref" || selfTy.isMutable === ty.isMutable);
  const slice = similar.map(({ traitRef }) => selfTyOf(traitRef)).find(fits);
  if (slice?.kind !== "ref") return;
  const message = `convert the array to a \`${ecx.print(slice)}\` slice instead`;
  if (span.snippet === undefined) {
    diagnostic.help(message, span);
    return;
  }
  const edits = [{ span: span.shrinkToHi(), text: "[..]" }];
  if (!span.snippet.startsWith("&")) edits.unshift({ span: span.shrinkToLo(), text: slice.isMutable ? "&mut " : "&" });
  diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
}

export function suggestUnaryTuple({ ecx, diagnostic, obligation }: Failure, root: Obligation): void {
  const goal = ecx.infcx.resolve(root.predicate);
  if (obligation.cause.code.kind !== "functionArg" || goal.kind !== "trait") return;
  const selfTy = selfTyOf(goal);
  if (!holdsFor(ecx, obligation.env, goal, mkTuple([selfTy]))) return;
  const { span } = obligation.cause.code.arg;
  diagnostic.suggestEdits("use a unary tuple instead", wrap(span, "(", ",)"), "MaybeIncorrect");
}

/** `-1` where an unsigned type was inferred. */
export function suggestSignedLiteral({ diagnostic, obligation: { cause }, goal }: Failure): boolean {
  const negation = cause.code.kind === "unaryOp" ? cause.code.expr : undefined;
  const operand = negation?.kind === "unary" && negation.operator === "-" ? peelParens(negation.operand) : undefined;
  const ty = selfTyOf(goal);
  if (operand?.kind !== "literal" || operand.literal.kind !== "int" || operand.literal.suffix !== undefined)
    return false;
  const suffix = ty.kind === "int" && ty.name !== "u128" ? ty.name.replace("u", "i") : "i64";
  const message = "consider specifying an integer type that can be negative";
  diagnostic.suggest(operand.span.shrinkToHi(), message, suffix, "MaybeIncorrect", "verbose");
  return true;
}

/** For an `==` that is implemented only the other way round. */
export function suggestSwappingOperands(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  { cause: { code }, predicate, env }: Obligation,
): void {
  if (code.kind !== "binaryOp" || predicate.kind !== "trait" || predicate.def.flags.langItem !== "eq") return;
  const [left, right] = [ecx.typeOf(code.lhs), ecx.typeOf(code.rhs)];
  if (left === undefined || right === undefined) return;
  if (holdsFor(ecx, env, mkTraitPredicate(predicate.def, [right, left]), right))
    suggestSwappedEquality(ecx, diagnostic, { span: code.lhs.span, ty: left }, { span: code.rhs.span, ty: right });
}

interface Operand {
  readonly span: Span;
  readonly ty: Ty;
}

export function suggestSwappedEquality(ecx: ExplainCtxt, diagnostic: Diagnostic, left: Operand, right: Operand): void {
  const [leftText, rightText] = [left.span.snippet, right.span.snippet];
  if (leftText === undefined || rightText === undefined) return;
  const edits = [
    { span: left.span, text: rightText },
    { span: right.span, text: leftText },
  ];
  diagnostic
    .note(`\`${ecx.print(right.ty)}\` implements \`PartialEq<${ecx.print(left.ty)}>\``)
    .suggestEdits("consider swapping the equality", edits, "MaybeIncorrect");
}
