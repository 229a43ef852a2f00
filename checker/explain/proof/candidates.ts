/** What a proof calls each way of proving a goal, and where that is written. */
import type { Def } from "../../resolve/def.js";
import { aliasBounds, type Candidate, elaborateClauses, objectBounds } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { printImplHeader } from "../../types/print.js";
import type { TraitPredicate } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import type { ProofCandidate, ProofPosition } from "./tree.js";

export type CandidateName = Pick<ProofCandidate, "kind" | "description" | "position">;

export function positionOf(span: Span | undefined): ProofPosition | undefined {
  if (span === undefined || span.isDummy) return undefined;
  const { line, column } = span.file.positionAt(span.lo);
  return { file: span.file.name, line, column: column + 1 };
}

export function nameCandidate(
  ecx: ExplainCtxt,
  scope: Def | undefined,
  goal: TraitPredicate,
  candidate: Candidate,
): CandidateName {
  const { tcx } = ecx;
  const selfTy = selfTyOf(goal);
  const builtin = (rule: string): CandidateName => ({ kind: "built-in", description: `built-in: ${rule}` });
  switch (candidate.kind) {
    case "impl": {
      const { impl } = candidate;
      const header = printImplHeader(tcx, impl).replace(/\n.*|;$/s, "");
      const description = impl.flags.isNegative ? header.replace(/^impl(<[^>]*>)? !?/, "impl$1 !") : header;
      return { kind: "impl", description, position: positionOf(impl.span) };
    }
    case "whereClause": {
      const stated =
        scope && elaborateClauses(tcx, tcx.clausesOf(scope)).find(({ predicate }) => predicate === candidate.clause);
      return {
        kind: "where-clause",
        description: `where ${ecx.print(candidate.clause)}`,
        position: positionOf(stated?.span),
      };
    }
    case "aliasBound": {
      const bound = aliasBounds(tcx, selfTy).bounds[candidate.index];
      const position = positionOf("def" in selfTy ? selfTy.def.span : undefined);
      return { kind: "bound", description: `the declared bound ${ecx.print(bound)}`, position };
    }
    case "object": {
      const bound = selfTy.kind === "dyn" ? objectBounds(tcx, selfTy)[candidate.index] : goal;
      return {
        ...builtin("a `dyn` type implements its trait and the supertraits"),
        position: positionOf(bound.def.span),
      };
    }
    case "traitAlias":
      return { kind: "bound", description: `trait alias ${goal.def.name}`, position: positionOf(goal.def.span) };
    case "upcast":
      return builtin("a `dyn` type upcasts to a supertrait");
    case "unsize":
      return builtin("unsizing");
    case "sized":
      return builtin("a type has a size if its last field has");
    case "structural":
      return builtin("it holds if it does for each element or capture");
    case "auto":
      return {
        ...builtin("an auto trait holds if it does for all that the type contains"),
        position: positionOf(selfTy.kind === "adt" ? selfTy.def.span : undefined),
      };
    case "callable":
    case "asyncCallable":
      return builtin("functions and closures can be called");
    case "trivial":
      return builtin("it holds for every type of this kind");
    default:
      return assertNever(candidate);
  }
}
