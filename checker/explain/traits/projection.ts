/** E0271: an associated type is not the type that a bound says it is. */
import { error, MultiSpan } from "../../diagnostics/diagnostic.js";
import {
  At,
  type Obligation,
  peelDerives,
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
import { noteTypeError, prefixString, type TyPair } from "../mismatch/index.js";
import { closureExprOf, peelBlocks } from "../syntax.js";
import { normalizeQuietly } from "./failure.js";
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
      const actual = normalizeQuietly<Ty>(ecx, env, mkProjection(goal.def, goal.args));
      const { kind } = peelDerives(cause.code);
      const boundIsExpected = kind === "whereClause" || kind === "coercion";
      const [expected, found] = boundIsExpected ? [goal.ty, actual] : [actual, goal.ty];
      const error = infcx.eq(new At(cause, env), expected, found);
      if (error !== undefined) {
        [values, mismatch] = [{ expected, found }, error];
        headline = headlineFor(ecx, cause.span, goal, actual);
      }
    }
    const resolving = `type mismatch resolving \`${ecx.printShort(predicate, FORCE_TRIMMED)}\``;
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
  const [subject, expected, found] = [selfTy, goal.ty, actual].map((ty) => `\`${ecx.printShort(ty, FORCE_TRIMMED)}\``);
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
  const result = (closure.decl.output ?? peelBlocks(closure.body)).span;
  const spans = new MultiSpan(result);
  const head = closure.decl.output === undefined ? closure.headSpan : closure.headSpan.withHi(closure.paramsSpan.hi);
  spans.label(head, `this ${prefixString(selfTy)}`);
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
  const node = item !== undefined && tcx.isLocal(item) ? item.node : undefined;
  return node?.node === "item" && node.kind === "typeAlias" ? node.ty?.span : undefined;
}
