/** For a future that lacks an auto trait: the value that it captures, or keeps across an `await`, which is to blame. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import { MultiSpan } from "../../../diagnostics/diagnostic.js";
import type { Def } from "../../../resolve/def.js";
import type { CauseCode, Obligation } from "../../../solve/index.js";
import { peelDerives } from "../../../solve/index.js";
import type { Span } from "../../../source/span.js";
import { eraseRegions } from "../../../types/fold.js";
import { selfTyOf } from "../../../types/generics.js";
import { ERASED, mkRef } from "../../../types/make.js";
import { printTraitSugared } from "../../../types/print.js";
import type { TraitPredicate, Ty } from "../../../types/terms.js";
import type { ExplainCtxt, HeldValues } from "../../context.js";
import { bodyOwnerOf, closureExprOf } from "../../syntax.js";
import { parentGoals } from "../failure.js";

interface CoroutineSource {
  readonly kind: "fn" | "closure" | "block";
  readonly span: Span;
}

export function describeCoroutine({ node, span }: Def): CoroutineSource {
  if (node?.node === "item" && node.kind === "fn") return { kind: "fn", span: node.body?.span ?? span };
  if (node?.node === "expr" && node.kind === "closure") return { kind: "closure", span: node.body.span };
  return { kind: node === undefined ? "fn" : "block", span };
}

interface Chain {
  /** The goal about what the innermost future holds. */
  readonly goal: TraitPredicate;
  readonly innermost: Def;
  readonly outermost: Def;
  /** Why the outermost type needs the trait. */
  readonly root: CauseCode;
}

function chainOf(ecx: ExplainCtxt, { predicate, cause }: Obligation): Chain | undefined {
  if (predicate.kind !== "trait") return undefined;
  const parents = parentGoals(ecx, cause.code);
  const coroutines = parents.map(selfTyOf).filter((ty) => ty.kind === "coroutine");
  if (coroutines.length === 0) return undefined;
  // The goal just before the future's is about the tuple of all that it holds.
  const within = [ecx.infcx.resolve(predicate), ...parents].slice(0, parents.map(selfTyOf).indexOf(coroutines[0]));
  // rustc takes the first tuple on the way out for that one, even if it is a value's own type.
  const firstTuple = within.findIndex((each, index) => index > 0 && selfTyOf(each).kind === "tuple");
  const held = within.at(firstTuple !== -1 && firstTuple === within.length - 1 ? -2 : -1);
  return (
    held && {
      goal: held,
      innermost: coroutines[0].def,
      outermost: coroutines[coroutines.length - 1].def,
      root: peelDerives(cause.code),
    }
  );
}

/** Gives the part of the cause that is left to note, or nothing if no future is to blame. */
export function noteAsyncCause(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  obligation: Obligation,
): CauseCode | undefined {
  const chain = chainOf(ecx, obligation);
  if (chain === undefined || !ecx.tcx.isLocal(chain.innermost)) return undefined;
  const { goal, innermost } = chain;
  const ty = selfTyOf(goal);
  const isAtFault = (other: Ty): boolean => eraseRegions(ecx.infcx.resolve(other)) === eraseRegions(ty);
  const kept = ecx.body?.heldAcrossAwait.get(innermost) ?? ecx.tcx.bodies.heldAcrossAwait(innermost);
  const held = kept.find((each) => isAtFault(each.ty));
  const captured = capturesOf(ecx, innermost).find(
    (each) => isAtFault(each.ty) || (ty.kind === "ref" && isAtFault(mkRef(ERASED, each.ty, ty.isMutable))),
  );
  const blamed = held ?? captured;
  if (blamed === undefined) return undefined;
  const lack = rewordForThreads(diagnostic, chain) ?? `does not implement \`${printTraitSugared(ecx.tcx, goal)}\``;
  if (held === undefined) noteCaptured(ecx, diagnostic, blamed.span, ty, lack);
  else noteHeld(diagnostic, held, ecx.print(ty), lack);
  return chain.root;
}

function noteCaptured(ecx: ExplainCtxt, diagnostic: Diagnostic, span: Span, ty: Ty, lack: string): void {
  let [message, label] = [`captured value ${lack}`, `has type \`${ecx.print(ty)}\` which ${lack}`];
  if (ty.kind === "ref") {
    const [kind, trait] = ty.isMutable ? ["&mut", "Send"] : ["&", "Sync"];
    message += ` because \`${kind}\` references cannot be sent unless their referent is \`${trait}\``;
    label += `, because \`${ecx.print(ty.pointee)}\` is not \`${trait}\``;
  }
  diagnostic.note(message, new MultiSpan(span).label(span, label));
}

function noteHeld(
  diagnostic: Diagnostic,
  { span, awaitSpan, local }: HeldValues[number],
  ty: string,
  lack: string,
): void {
  if (local === undefined) {
    const spans = new MultiSpan(span).label(span, `await occurs here on type \`${ty}\`, which ${lack}`);
    diagnostic.note(`future ${lack} as it awaits another future which ${lack}`, spans);
    return;
  }
  const value = span.isMultiline || span.snippet === undefined ? "the value" : `\`${span.snippet}\``;
  const spans = new MultiSpan(awaitSpan)
    .label(awaitSpan, `await occurs here, with ${value} maybe used later`)
    .label(span, `has type \`${ty}\` which ${lack}`);
  diagnostic.note(`future ${lack} as this value is used across an await`, spans);
}

/** The variables that an `async` block mentions, or the parameters of an `async fn`. */
function capturesOf(ecx: ExplainCtxt, coroutine: Def): { ty: Ty; span: Span }[] {
  const { tcx } = ecx;
  const { node } = coroutine;
  const owner = bodyOwnerOf(coroutine);
  const params =
    (node?.node === "item" && node.kind === "fn" ? node.sig.decl : closureExprOf(coroutine)?.decl)?.params ?? [];
  const variables = [
    ...params.flatMap(({ pat }) => (pat.kind === "ident" ? { local: pat, span: pat.span } : [])),
    ...(node?.node === "expr" ? tcx.resolutions.upvarsOf(node) : []),
  ];
  return variables.flatMap(({ local, span }) => {
    const ty = ecx.body?.owner === owner ? ecx.typeOf(local) : tcx.bodies.typeOfLocal(owner, local);
    return ty === undefined ? [] : { ty, span };
  });
}

/** `Send` and `Sync` get a message of their own. Gives what the notes say of a value that lacks the trait. */
function rewordForThreads(diagnostic: Diagnostic, { goal, outermost }: Chain): string | undefined {
  const name = goal.def.flags.diagnosticItem;
  const span = diagnostic.primarySpan;
  if ((name !== "Send" && name !== "Sync") || span === undefined) return undefined;
  const { kind } = describeCoroutine(outermost);
  const origin = kind === "fn" ? `returned by \`${bodyOwnerOf(outermost).name}\`` : `created by async ${kind}`;
  diagnostic.code = undefined;
  diagnostic.message = `future cannot be ${name === "Send" ? "sent" : "shared"} between threads safely`;
  diagnostic.at(span).label(span, `future ${origin} is not \`${name}\``);
  return `is not \`${name}\``;
}
