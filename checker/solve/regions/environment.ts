/** What is known to outlive what inside an item: its written bounds, and those that its signature's types imply. */

import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { liberate, usesBoundVars } from "../../types/binders.js";
import { tysOf } from "../../types/generics.js";
import { Has } from "../../types/intern.js";
import { STATIC } from "../../types/make.js";
import { mkTypeOutlives } from "../../types/predicates.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Predicate, Region, TermOf, Ty } from "../../types/terms.js";
import { DUMMY_CAUSE } from "../cause.js";
import type { InferCtxt } from "../infer-context.js";
import type { ParamEnv } from "../obligation.js";
import { ObligationCtxt } from "../obligation-context.js";
import { WfCollector } from "../well-formed.js";
import { type OutlivesComponent, outlivesComponents } from "./components.js";
import { resolveEquatedRegions } from "./constraints.js";

/** The types that callers must prove well-formed, so that the item itself may assume them. Not normalized. */
export function assumedWfTypes(tcx: Tcx, def: Def): { readonly ty: Ty; readonly span: Span }[] {
  const item = def.node?.node === "item" ? def.node : undefined;
  if (def.kind === "impl") {
    const span = item?.kind === "impl" ? item.selfTy.span : def.span;
    return tysOf(tcx.implTraitRefOf(def)?.args ?? [tcx.typeOf(def)]).map((ty) => ({ ty, span }));
  }
  const isAssociated = def.kind === "assocFn" || def.kind === "assocTy" || def.kind === "assocConst";
  const inherited = isAssociated ? assumedWfTypes(tcx, parentOf(def)) : [];
  if (def.kind !== "fn" && def.kind !== "assocFn") return inherited;
  const { inputs, output } = liberate(tcx.fnSigOf(def), def);
  const decl = item?.kind === "fn" ? item.sig.decl : undefined;
  return [
    ...inherited,
    ...inputs.map((ty, index) => ({ ty, span: decl?.params[index]?.ty.span ?? def.span })),
    { ty: output, span: decl?.outputSpan ?? def.span },
  ];
}

export class OutlivesEnv {
  /** Each is about a parameter or an alias. */
  readonly typeBounds: TermOf<"typeOutlives">[] = [];
  /** For each lifetime, those that directly outlive it. */
  readonly #longer = new Map<Region, Region[]>();

  constructor(infcx: InferCtxt, env: ParamEnv, assumedWf: readonly Ty[]) {
    for (const clause of env.clauses) {
      if (clause.kind === "typeOutlives") this.typeBounds.push(clause);
      else if (clause.kind === "regionOutlives" && !usesBoundVars(clause)) this.#relate(clause.region, clause.longer);
    }
    for (const ty of new Set(assumedWf)) {
      const resolved = resolveEquatedRegions(infcx, ty);
      if (resolved.flags & (Has.freeRegion | Has.param) && !(resolved.flags & Has.infer))
        for (const implied of impliedBounds(infcx, env, resolved)) this.#assume(resolveEquatedRegions(infcx, implied));
    }
  }

  #assume(bound: Predicate): void {
    if (usesBoundVars(bound)) return;
    if (bound.kind === "regionOutlives") this.#relate(bound.region, bound.longer);
    if (bound.kind !== "typeOutlives") return;
    const add = (component: OutlivesComponent): void => {
      if (component.kind === "region") this.#relate(bound.region, component.region);
      else if (component.kind === "param" || component.kind === "alias")
        this.typeBounds.push(mkTypeOutlives(component.ty, bound.region));
    };
    outlivesComponents(bound.ty).forEach(add);
  }

  #relate(shorter: Region, longer: Region): void {
    if (isFree(shorter) && isFree(longer)) this.#longer.set(shorter, [...(this.#longer.get(shorter) ?? []), longer]);
  }

  /** The lifetime itself, and all that are declared to outlive it. */
  #upperBounds(region: Region): Set<Region> {
    const found = new Set([region]);
    for (const each of found) for (const longer of this.#longer.get(each) ?? []) found.add(longer);
    return found;
  }

  /** Neither is a variable. */
  outlives(longer: Region, shorter: Region): boolean {
    if (longer === shorter || longer === STATIC || isUnchecked(longer) || isUnchecked(shorter)) return true;
    return this.#upperBounds(shorter).has(longer) || this.#upperBounds(STATIC).has(longer);
  }

  /** The shortest lifetime that is known to outlive both. */
  leastUpperBound(a: Region, b: Region): Region {
    if (isUnchecked(a) || isUnchecked(b)) return isUnchecked(a) ? a : b;
    const ofSecond = this.#upperBounds(b);
    const common = [...this.#upperBounds(a)].filter((region) => ofSecond.has(region));
    return common.find((least) => common.every((other) => this.outlives(other, least))) ?? STATIC;
  }
}

function isFree({ kind }: Region): boolean {
  return kind === "early" || kind === "late" || kind === "static";
}

function isUnchecked({ kind }: Region): boolean {
  return kind === "regionError" || kind === "erased";
}

/** The conditions under which `ty`, as written and as normalized, is well-formed. */
function impliedBounds(infcx: InferCtxt, env: ParamEnv, ty: Ty): Predicate[] {
  const collector = new WfCollector(infcx, env, DUMMY_CAUSE, 0);
  collector.visit(ty);
  if (ty.flags & Has.projection) {
    const ocx = new ObligationCtxt(infcx);
    const pendingBefore = infcx.typeOutlives.length;
    const normalized = ocx.normalize(DUMMY_CAUSE, env, ty);
    if (ocx.selectAll().length === 0) collector.visit(resolveEquatedRegions(infcx, normalized));
    // What normalizing needs is checked where the type is written.
    infcx.typeOutlives.length = pendingBefore;
  }
  return collector.obligations.map(({ predicate }) => predicate);
}
