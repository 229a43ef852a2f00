/** E0271: an associated type is not the type that a bound says it is. */

import { error, MultiSpan } from "../../diagnostics/diagnostic.js";
import {
  type Obligation,
  ObligationCtxt,
  select,
  type TypeMismatch,
  unlessOverflow,
  withPredicate,
} from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { mkProjection } from "../../types/make.js";
import { mkTraitPredicate } from "../../types/predicates.js";
import { FORCE_TRIMMED } from "../../types/print.js";
import type { ProjectionPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { noteTypeError, type TyPair } from "../mismatch/index.js";
import { closureExprOf, tailOf } from "../syntax.js";
import { noteObligationCause } from "./notes/cause.js";

export function reportProjectionError(ecx: ExplainCtxt, obligation: Obligation, given: TypeMismatch): void {
  const { infcx } = ecx;
  const { cause, env } = obligation;
  const predicate = infcx.resolve(obligation.predicate);
  infcx.probe(() => {
    let [values, mismatch]: [TyPair | undefined, TypeMismatch] = [undefined, given];
    let headline: Headline | undefined;
    if (predicate.kind === "projects") {
      const goal = infcx.instantiateWithFresh(cause.span, predicate);
      const ocx = new ObligationCtxt(infcx);
      const actual = ocx.normalize<Ty>(cause, env, mkProjection(goal.def, goal.args));
      // The goals that fail here are not reported: the others only help to fill in variables.
      ocx.selectWherePossible();
      const error = ocx.eq(cause, env, goal.ty, actual);
      if (error !== undefined) {
        [values, mismatch] = [{ expected: goal.ty, found: infcx.resolve(actual) }, error];
        headline = headlineFor(ecx, cause.span, goal, actual);
      }
    }
    const resolving = `type mismatch resolving \`${ecx.print(predicate, FORCE_TRIMMED)}\``;
    const span = headline?.span ?? cause.span;
    const diagnostic = error(headline?.spans ?? span, headline?.message ?? resolving, "E0271");
    const definition = predicate.kind === "projects" ? definitionOf(ecx, obligation, predicate) : undefined;
    const secondary = definition && { span: definition, text: resolving, swap: true };
    noteTypeError(ecx, diagnostic, cause, values, mismatch, { secondary, overrideSpan: span });
    noteObligationCause(ecx, diagnostic, obligation);
    ecx.report(diagnostic);
  });
}

interface Headline {
  readonly message: string;
  readonly span?: Span;
  readonly spans?: MultiSpan;
}

function headlineFor(ecx: ExplainCtxt, span: Span, goal: ProjectionPredicate, actual: Ty): Headline | undefined {
  const selfTy = selfTyOf(goal);
  const [subject, expected, found] = [selfTy, goal.ty, actual].map((ty) => `\`${ecx.print(ty, FORCE_TRIMMED)}\``);
  if (goal.def.flags.langItem === "future_output") {
    return { message: `expected ${subject} to be a future that resolves to ${expected}, but it resolves to ${found}` };
  }
  if (goal.def.parent?.flags.diagnosticItem === "Iterator") {
    return { message: `expected ${subject} to be an iterator that yields ${expected}, but it yields ${found}` };
  }
  if (goal.def.flags.langItem !== "fn_once_output") return undefined;
  const item = selfTy.kind === "fnDef" ? `\`${selfTy.def.name || selfTy.def.parent?.name}\`` : subject;
  const message = `expected ${item} to return ${expected}, but it returns ${found}`;
  const closure = selfTy.kind === "closure" && ecx.tcx.isLocal(selfTy.def) ? closureExprOf(selfTy.def) : undefined;
  if (closure === undefined) return { message };
  const { body, decl, headSpan } = closure;
  const last = body.kind === "block" ? (tailOf(body.block) ?? body.block.stmts.at(-1)) : undefined;
  const result = (decl.output ?? last ?? body).span;
  const spans = new MultiSpan(result).label(headSpan, "this closure");
  if (!span.overlaps(closure.headSpan)) spans.label(span, "closure used here");
  return { message, span: result, spans };
}

/** The type that a local impl gives to the associated type. */
function definitionOf(
  { infcx, tcx }: ExplainCtxt,
  obligation: Obligation,
  goal: ProjectionPredicate,
): Span | undefined {
  const { def, args } = tcx.traitRefOfItem(goal);
  const traitGoal = withPredicate(obligation, mkTraitPredicate(def, args, goal.vars));
  const selection = infcx.probe(() => unlessOverflow(infcx, () => select(infcx, traitGoal)));
  if (selection?.kind !== "selected" || selection.source.kind !== "impl") return undefined;
  const item = tcx.implItemFor(selection.source.impl, goal.def);
  const isFinal = item !== undefined && !item.flags.isDefault && !selection.source.impl.flags.isDefault;
  const node = isFinal && tcx.isLocal(item) ? item.node : undefined;
  return node?.node === "item" && node.kind === "typeAlias" ? node.ty?.span : undefined;
}
