/** A type parameter that must outlive `'static`, or a lifetime of the function's signature, where it is used. */

import { ExplainCtxt } from "../../explain/context.js";
import { reportTooShortInBody } from "../../explain/regions/bodies.js";

import type { Def } from "../../resolve/def.js";
import {
  assumedWfTypes,
  elaborate,
  InferCtxt,
  itemBounds,
  mkCause,
  normalizeErasing,
  ObligationCtxt,
  objectRegionBounds,
  outlivesComponents,
  paramEnvOf,
  resolveRegions,
  spanOfOrigin,
  variancesOf,
} from "../../solve/index.js";
import { varianceOfPart } from "../../solve/variance.js";
import type { Span } from "../../source/span.js";
import type { Expr, ExprOf } from "../../syntax/ast.js";
import { instantiateBinder, instantiateWithErased, liberate } from "../../types/binders.js";
import { eraseRegions, findSubterm, subst } from "../../types/fold.js";
import { Has } from "../../types/intern.js";
import { ERASED } from "../../types/make.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { Applied, GenericArg, Region, Term, Ty } from "../../types/terms.js";
import type { BodyResults } from "../results.js";

const outlivesClausesOf = query((tcx, def: Def) => {
  const stated = tcx.clausesOf(def).map(({ predicate }) => predicate);
  return elaborate(tcx, stated, true).flatMap((each) =>
    each.kind === "typeOutlives" && each.vars.length === 0 ? [each] : [],
  );
});

export class OutlivesChecker {
  /** Absent for an `async fn`. */
  readonly returned: Ty | undefined;
  readonly #infcx: InferCtxt;
  /** The values that become the `dyn` type that the function returns. */
  readonly #returnedObjects = new Set<Span>();

  constructor(
    readonly tcx: Tcx,
    readonly results: BodyResults,
  ) {
    const { owner } = results;
    this.returned = owner.flags.isAsync ? undefined : liberate(tcx.fnSigOf(owner), owner).output;
    this.#infcx = new InferCtxt(tcx);
  }

  #require(unnormalized: Ty, region: Region, span: Span): void {
    if (!(unnormalized.flags & Has.param) || !(region.flags & Has.freeRegion)) return;
    const { owner } = this.results;
    const ty = normalizeErasing(this.tcx, paramEnvOf(this.tcx, owner), unnormalized);
    // What an `async` block captures is not told apart from what it merely holds for a while.
    if (findSubterm(ty, ({ kind }) => kind === "coroutine") !== undefined) return;
    for (const component of outlivesComponents(ty)) {
      if (component.kind !== "param" && component.kind !== "alias") continue;
      if (!(component.ty.flags & Has.erasedRegion))
        this.#infcx.typeOutlives.push({ ty: component.ty, region, cause: mkCause(span, owner) });
    }
  }

  /** Pairs each part of `declared` with that of `sink`, wherever the former's lifetimes must outlive the latter's. */
  #pair(declared: Term, sink: Term, visit: (part: Term, sinkPart: Term) => void): void {
    if (!(sink.flags & Has.freeRegion)) return;
    visit(declared, sink);
    if (declared.shape !== sink.shape || declared.parts.length !== sink.parts.length) return;
    if (declared.shape.isBinder || declared.kind === "projection" || declared.kind === "opaque") return;
    for (const [index, part] of declared.parts.entries()) {
      const variance = varianceOfPart(declared, index, (def) => variancesOf(this.tcx, def));
      if (variance === "covariant" || variance === "invariant") this.#pair(part, sink.parts[index], visit);
    }
  }

  /** Requires what a use of a function does, and gives the sinks of its operands. */
  call({ def, args }: Applied, span: Span, sink: Ty | undefined): readonly Ty[] {
    const declared = this.tcx.fnSigOf(def);
    const [early, late]: [GenericArg[], Region[]] = [[...args], []];
    if (sink !== undefined)
      this.#pair(declared.output, sink, (part, known) => {
        if (part.kind === "bound" && known.sort === "region") late[part.index] = known;
        else if (part.kind === "early" && known.sort === "region") early[part.index] = known;
        else if (part.kind === "param" && known.sort === "ty" && eraseRegions(known) === args[part.index])
          early[part.index] = known;
      });
    const sig = instantiateBinder(subst(declared, early), (_variable, index) => late[index] ?? ERASED);
    for (const clause of outlivesClausesOf(this.tcx, def))
      this.#require(subst(clause.ty, args), subst(clause.region, early), span);
    if (sig.output.kind === "ref") this.#require(sig.output.pointee, sig.output.region, span);
    return sig.inputs;
  }

  /** A cast coerces its operand, and the result is where rustc places the blame. */
  cast({ operand, span }: ExprOf<"cast">, to: Ty | undefined, sink: Ty | undefined): void {
    const from = this.results.nodeTypes.get(operand);
    if (sink === this.returned) this.#returnedObjects.add(span);
    if (from !== undefined && from.shape === to?.shape) this.#unsize(from, to, sink, span);
  }

  /** Requires what turning the value into a `dyn` or opaque type does, and gives the sink of the value as it was. */
  throughAdjustments(expr: Expr, sink: Ty | undefined): Ty | undefined {
    const own = this.results.nodeTypes.get(expr);
    const steps = this.results.adjustments.get(expr) ?? [];
    const last = steps.at(-1);
    if (own === undefined) return undefined;
    if (last?.kind === "unsize" && last.target === own) return sink;
    if (last?.kind === "unsize") {
      if (sink === this.returned) this.#returnedObjects.add(expr.span);
      this.#unsize(steps.at(-2)?.target ?? own, last.target, sink, expr.span);
      return undefined;
    }
    if (sink?.kind === "opaque" && expr.kind !== "block" && expr.kind !== "if" && expr.kind !== "match") {
      const isHidden = this.results.hiddenTypes.get(sink.def) === own;
      for (const bound of isHidden ? itemBounds(this.tcx, sink) : [])
        if (bound.kind === "typeOutlives" && bound.ty === sink)
          this.#require(own, instantiateWithErased(bound).region, expr.span);
      return undefined;
    }
    const isReborrow = steps.length === 2 && steps[0].kind === "deref" && last?.kind === "borrow";
    return steps.length === 0 || isReborrow ? sink : undefined;
  }

  #unsize(from: Ty, to: Ty, sink: Ty | undefined, span: Span): void {
    const index = to.parts.findIndex(({ kind }) => kind === "dyn");
    const [source, object] = [from.parts[index], to.parts[index]];
    if (object?.kind !== "dyn" || source?.sort !== "ty" || source.kind === "dyn") return;
    const wanted = sink?.shape === to.shape ? sink.parts[index] : undefined;
    const regions = wanted?.kind === "dyn" ? [wanted.region] : objectRegionBounds(this.tcx, object.bounds);
    for (const region of regions) this.#require(source, region, span);
  }

  report(): void {
    const infcx = this.#infcx;
    if (infcx.typeOutlives.length === 0) return;
    const { owner } = this.results;
    const env = paramEnvOf(this.tcx, owner);
    const required = infcx.typeOutlives.splice(0);
    const goals = new ObligationCtxt(infcx);
    const written = assumedWfTypes(this.tcx, owner).map(({ ty }) => ty);
    const normalized = written.map((ty) => goals.normalize(mkCause(owner.span, owner), env, ty));
    goals.selectAll();
    infcx.typeOutlives.splice(0, infcx.typeOutlives.length, ...required);
    for (const failure of resolveRegions(infcx, env, [...written, ...normalized])) {
      if (failure.kind !== "generic") continue;
      const span = spanOfOrigin(failure.origin);
      reportTooShortInBody(new ExplainCtxt(infcx), owner, { ...failure, span }, this.#returnedObjects.has(span));
    }
  }
}
