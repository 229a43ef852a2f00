/** What a proof calls each way of proving a goal, and where that is written. */

import type { Def } from "../../resolve/def.js";
import { aliasBounds, type Candidate, elaborateClauses, objectBounds } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import { selfTyOf } from "../../types/generics.js";
import { printImplHeader } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import type { ProofCandidate, ProofPosition } from "./tree.js";

export type CandidateName = Pick<ProofCandidate, "kind" | "description" | "position">;

/** The library's files are named as in rustc's own build, under a commit's hash. */
const LIBRARY_ROOT = /^\/rustc\/\w+\/library\//;

export function positionOf(span: Span | undefined): ProofPosition | undefined {
  if (span === undefined || span.isDummy) return undefined;
  const { line, column } = span.file.positionAt(span.lo);
  const file = span.file.name.replace(LIBRARY_ROOT, "");
  return file === span.file.name ? { file, line, column: column + 1 } : { file, line };
}

function describeAuto(ty: Ty, { name }: Def): string {
  if (ty.kind === "adt" && ty.def.flags.langItem !== "phantom_data")
    return `\`${ty.def.name}\` is \`${name}\` if its fields are`;
  return ty.kind === "opaque"
    ? `an \`impl Trait\` is \`${name}\` if the type that it hides is`
    : `a type is \`${name}\` if all that it holds is`;
}

function describeImpl(tcx: Tcx, impl: Def): string {
  const header = printImplHeader(tcx, impl).replace(/\n.*|;$/s, "");
  const signed = impl.flags.isNegative ? header.replace(/^impl(<[^>]*>)? !?/, "impl$1 !") : header;
  return impl.flags.isDerived ? `derived ${signed}` : signed;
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
      return { kind: "impl", description: describeImpl(tcx, impl), position: positionOf(impl.span) };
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
      return builtin(`a ${selfTy.kind === "tuple" ? "tuple" : "struct"} has a size if its last field has`);
    case "structural":
      return builtin("it holds if it does for each element or capture");
    case "auto":
      return {
        ...builtin(describeAuto(selfTy, goal.def)),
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
