/**
 * Inference variables and what is known of them.
 *
 * Invariant: every change made inside a snapshot is on the trail or at the end of a list, so rolling back leaves no
 * trace. A failed `eq` or `sub` is not rolled back by itself; wrap it in `commitIf` where that matters.
 */
import type { Def } from "../resolve/def.js";
import { Span } from "../source/span.js";
import { type BinderTerm, instantiateBinder } from "../types/binders.js";
import { type Folded, foldAll, foldBottomUp, foldParts } from "../types/fold.js";
import type { GenericParamDef } from "../types/generics.js";
import { Has, intern } from "../types/intern.js";
import { mkConstVar, mkInfer, mkPlaceholderRegion, mkRegionVar } from "../types/make.js";
import type { Tcx } from "../types/tcx.js";
import type { Const, GenericArg, GenericArgs, Region, Term, TermOf, Ty } from "../types/terms.js";
import type { AmbiguityCause } from "./coherence/knowable.js";
import type { At, TypeMismatch } from "./obligation.js";
import type { ProjectionCacheEntry } from "./project/cache.js";
import type { RegionConstraint, RegionOrigin, RegionVarOrigin, TypeOutlivesConstraint } from "./regions/constraints.js";
import { leakCheck } from "./regions/leak-check.js";
import { leastUpperBound } from "./relate/lattice.js";
import { relate } from "./relate/unify.js";
import type { GoalCache } from "./select/cache.js";
import { TALL } from "./shared-terms.js";

export interface VarOrigin {
  readonly span: Span;
  /** The generic parameter that the variable stands for. */
  readonly param: GenericParamDef | undefined;
}

export type Variable = TermOf<"infer" | "constVar">;

export interface InferOptions {
  /** `coherence` allows for the impls that other crates may add. `revealAll` sees through opaque types and `default`. */
  readonly mode?: "analysis" | "coherence" | "revealAll";
  /** Whether the body being checked may give this opaque type its hidden type. */
  readonly canDefine?: (opaque: Def) => boolean;
  /** For bodies, whose outlives goals are the borrow checker's business. */
  readonly ignoresRegions?: boolean;
}

export interface Snapshot {
  readonly trail: number;
  readonly variables: number;
  readonly regionVariables: number;
  readonly regionConstraints: number;
  readonly typeOutlives: number;
  readonly universe: number;
  readonly openSnapshots: number;
}

export interface OpaqueUse {
  /** Where `opaque` is used with these very lifetimes. `span` is the first use with any. */
  readonly latestSpan: Span;
  readonly opaque: TermOf<"opaque">;
  readonly hidden: Ty;
  readonly span: Span;
}

interface Slot {
  readonly variable: Variable;
  readonly origin: VarOrigin;
  universe: number;
  /** A type, a constant, or the older variable that this one was unified with. */
  value: GenericArg | undefined;
  /** An older variable that this one is a subtype or supertype of. */
  subLink: Slot | undefined;
}

interface RegionVariable {
  readonly origin: RegionVarOrigin;
  readonly universe: number;
  /** A lifetime that it was equated with. */
  value: Region | undefined;
}

const NO_ORIGIN: VarOrigin = { span: Span.DUMMY, param: undefined };

export class InferCtxt {
  readonly mode: NonNullable<InferOptions["mode"]>;
  readonly canDefine: InferOptions["canDefine"];
  readonly ignoresRegions: boolean;
  /** Set once an error is reported here, which silences ambiguity errors. */
  isTainted = false;
  /** How much the solver has done far down in its search. It is not rolled back. */
  deepSteps = 0;
  /** The newest universe. Entering a binder with placeholders opens one. */
  universe = 0;
  readonly regionVariables: RegionVariable[] = [];
  readonly regionConstraints: RegionConstraint[] = [];
  readonly typeOutlives: TypeOutlivesConstraint[] = [];
  /** The defining uses of opaque types so far, by the opaque type with its lifetimes erased. */
  readonly opaqueUses = new Map<Ty, OpaqueUse>();
  projectionCache: Map<object, Map<Ty, ProjectionCacheEntry>> | undefined;
  /** Answers that hold for this context alone. */
  goalCaches: Map<object, GoalCache> | undefined;
  /** In coherence, set this to learn why goals were ambiguous. */
  ambiguityCauses: AmbiguityCause[] | undefined;
  /** The index of each variable that has been given a value, in order, so that stalled goals can be woken. */
  readonly assigned: number[] = [];
  readonly #slots: Slot[] = [];
  readonly #trail: (Slot | (() => void))[] = [];
  #openSnapshots = 0;

  constructor(
    readonly tcx: Tcx,
    options: InferOptions = {},
  ) {
    this.mode = options.mode ?? "analysis";
    this.canDefine = options.canDefine;
    this.ignoresRegions = options.ignoresRegions ?? false;
  }

  #add<V extends Variable>(variable: V, origin: VarOrigin, universe: number): V {
    this.#slots.push({ variable, origin, universe, value: undefined, subLink: undefined });
    return variable;
  }

  newTyVar(span: Span, param?: GenericParamDef, universe = this.universe): Ty {
    return this.#add(mkInfer("general", this.#slots.length), { span, param }, universe);
  }

  newIntVar(): Ty {
    return this.#add(mkInfer("int", this.#slots.length), NO_ORIGIN, 0);
  }

  newFloatVar(span: Span = Span.DUMMY): Ty {
    return this.#add(mkInfer("float", this.#slots.length), { span, param: undefined }, 0);
  }

  newConstVar(span: Span, param?: GenericParamDef, universe = this.universe): Const {
    return this.#add(mkConstVar(this.#slots.length), { span, param }, universe);
  }

  newRegionVar(origin: Span | RegionVarOrigin, universe = this.universe): Region {
    const known: RegionVarOrigin = origin instanceof Span ? { kind: "misc", span: origin } : origin;
    return mkRegionVar(this.regionVariables.push({ origin: known, universe, value: undefined }) - 1);
  }

  varForParam(span: Span, param: GenericParamDef): GenericArg {
    if (param.sort === "region") return this.newRegionVar({ kind: "parameter", span, name: param.name });
    return param.sort === "ty" ? this.newTyVar(span, param) : this.newConstVar(span, param);
  }

  /** A variable for each generic parameter of `def` after the `given` ones. */
  freshArgs(span: Span, def: Def, given?: GenericArgs): GenericArgs {
    const { all } = this.tcx.genericsOf(def);
    const args = given === undefined ? [] : given.slice();
    while (args.length < all.length) args.push(this.varForParam(span, all[args.length]));
    return args;
  }

  /** Variables of every flavor share one numbering. */
  get variableCount(): number {
    return this.#slots.length;
  }

  originOf(variable: Variable): VarOrigin {
    return this.#slots[variable.index].origin;
  }

  universeOf(term: Variable | Region): number {
    if (term.sort !== "region") return this.#slots[term.index].universe;
    if (term.kind === "regionVar") return this.regionVariables[term.index].universe;
    return term.kind === "placeholder" ? term.universe : 0;
  }

  /** Every type variable without a value: the general ones, then integers, then floats. */
  unresolvedVariables(): TermOf<"infer">[] {
    const open: Record<string, TermOf<"infer">[]> = { general: [], int: [], float: [] };
    for (const { variable, value } of this.#slots) {
      if (variable.kind !== "infer" || (value !== undefined && value.kind !== "infer")) continue;
      const root = this.shallowResolve(variable);
      if (root.kind === "infer" && root.flavor === variable.flavor) open[variable.flavor].push(variable);
    }
    return open.general.concat(open.int, open.float);
  }

  /** Whether another number variable was unified with this one. It looks at every variable, so it is for errors only. */
  isSharedNumber(variable: Variable): boolean {
    const root = this.shallowResolve(variable);
    const isAlike = ({ variable: other }: Slot): boolean =>
      other !== variable && other.kind === "infer" && other.flavor !== "general" && this.shallowResolve(other) === root;
    return this.#slots.some(isAlike);
  }

  /** The value of a variable, or else the oldest variable that it has been unified with. */
  shallowResolve(term: Ty): Ty;
  shallowResolve(term: Const): Const;
  shallowResolve(term: GenericArg): GenericArg;
  shallowResolve(term: GenericArg): GenericArg {
    let current = term;
    while (current.flags & Has.infer && (current.kind === "infer" || current.kind === "constVar")) {
      const value = this.#slots[current.index].value;
      if (value === undefined) break;
      current = value;
    }
    return current;
  }

  /** Replaces every variable that has a value: rustc's `resolve_vars_if_possible`. */
  resolve<T extends Term>(term: T): Folded<T> {
    if (!(term.flags & Has.infer)) return term as Folded<T>;
    return (term.height > TALL ? this.#resolveShared(term, new Map()) : this.#resolveShort(term, TALL)) as Folded<T>;
  }

  resolveAll<T extends Term>(terms: readonly T[]): readonly T[] {
    return foldAll(terms, (term) => this.resolve(term));
  }

  /** `fuel` bounds the levels that are walked without a memo, since a variable's value may be tall. */
  #resolveShort(term: Term, fuel: number): Term {
    let value = term;
    while (value.parts.length === 0) {
      const next: Term | undefined = this.#slots[(value as Variable).index].value;
      if (next === undefined || !(next.flags & Has.infer)) return next ?? value;
      value = next;
    }
    const { parts } = value;
    if (fuel === 0) return this.#resolveShared(value, new Map());
    let changed: Term[] | undefined;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index].flags & Has.infer ? this.#resolveShort(parts[index], fuel - 1) : parts[index];
      if (part === parts[index]) continue;
      changed ??= parts.slice();
      changed[index] = part;
    }
    return changed === undefined ? value : intern(value.shape, changed);
  }

  #resolveShared(term: Term, memo: Map<Term, Term>): Term {
    const value = term.kind === "infer" || term.kind === "constVar" ? this.shallowResolve(term) : term;
    if (!(value.flags & Has.infer) || value.parts.length === 0) return value;
    const resolved = memo.get(value) ?? foldParts(value, (part) => this.#resolveShared(part, memo));
    memo.set(value, resolved);
    return resolved;
  }

  /** Gives a value to a variable that has none, with no check. */
  assign(variable: Variable, value: GenericArg): void {
    const slot = this.#slots[variable.index];
    slot.value = value;
    this.assigned.push(variable.index);
    if (this.#openSnapshots > 0) this.#trail.push(slot);
  }

  /** Makes two variables without values one. */
  unifyVariables(a: Variable, b: Variable): void {
    if (a === b) return;
    const [older, newer] = a.index < b.index ? [a, b] : [b, a];
    this.linkSubtypes(a, b);
    this.lowerUniverse(older, this.universeOf(newer));
    this.assign(newer, older);
  }

  lowerUniverse(variable: Variable, universe: number): void {
    const slot = this.#slots[variable.index];
    const before = slot.universe;
    if (universe >= before) return;
    slot.universe = universe;
    this.onRollback(() => {
      slot.universe = before;
    });
  }

  /** Notes that the two variables will have the same type but for lifetimes. */
  linkSubtypes(a: Variable, b: Variable): void {
    const [first, second] = [this.subRoot(a).index, this.subRoot(b).index];
    if (first === second) return;
    const newer = this.#slots[Math.max(first, second)];
    newer.subLink = this.#slots[Math.min(first, second)];
    this.onRollback(() => {
      newer.subLink = undefined;
    });
  }

  /** The same for all variables that are related by equality or subtyping. */
  subRoot(variable: Variable): Variable {
    let slot = this.#slots[variable.index];
    while (slot.subLink !== undefined) slot = slot.subLink;
    return slot.variable;
  }

  get inSnapshot(): boolean {
    return this.#openSnapshots > 0;
  }

  onRollback(undo: () => void): void {
    if (this.#openSnapshots > 0) this.#trail.push(undo);
  }

  startSnapshot(): Snapshot {
    return {
      trail: this.#trail.length,
      variables: this.#slots.length,
      regionVariables: this.regionVariables.length,
      regionConstraints: this.regionConstraints.length,
      typeOutlives: this.typeOutlives.length,
      universe: this.universe,
      openSnapshots: this.#openSnapshots++,
    };
  }

  rollBack(snapshot: Snapshot): void {
    while (this.#trail.length > snapshot.trail) {
      const change = this.#trail.pop();
      if (typeof change === "function") change();
      else if (change !== undefined) {
        change.value = undefined;
        this.assigned.pop();
      }
    }
    // Popping keeps a list's storage, which setting its length would give up.
    while (this.#slots.length > snapshot.variables) this.#slots.pop();
    while (this.regionVariables.length > snapshot.regionVariables) this.regionVariables.pop();
    while (this.regionConstraints.length > snapshot.regionConstraints) this.regionConstraints.pop();
    while (this.typeOutlives.length > snapshot.typeOutlives) this.typeOutlives.pop();
    this.universe = snapshot.universe;
    this.#openSnapshots = snapshot.openSnapshots;
  }

  commit(snapshot: Snapshot): void {
    this.#openSnapshots = snapshot.openSnapshots;
    if (this.#openSnapshots === 0) while (this.#trail.length > 0) this.#trail.pop();
  }

  /** Runs `attempt` and undoes all that it did. Its result must not mention variables that it made. */
  probe<T>(attempt: (snapshot: Snapshot) => T): T {
    const snapshot = this.startSnapshot();
    const result = attempt(snapshot);
    this.rollBack(snapshot);
    return result;
  }

  /** Runs `attempt`, and undoes it unless its result passes `isOk`. */
  commitIf<T>(attempt: (snapshot: Snapshot) => T, isOk: (result: T) => boolean): T {
    const snapshot = this.startSnapshot();
    const result = attempt(snapshot);
    if (isOk(result)) this.commit(snapshot);
    else this.rollBack(snapshot);
    return result;
  }

  /** A probe whose result outlives it: the variables that it made are replaced by new ones. */
  fudge<T extends Term>(attempt: () => readonly T[] | undefined): readonly T[] | undefined {
    const snapshot = this.startSnapshot();
    const result = attempt();
    const terms = result && this.resolveAll(result);
    const slots = this.#slots.slice(snapshot.variables);
    const regions = this.regionVariables.slice(snapshot.regionVariables);
    this.rollBack(snapshot);
    const renew = (term: Term): Term => {
      if (term.kind === "regionVar" && term.index >= snapshot.regionVariables)
        return this.newRegionVar(regions[term.index - snapshot.regionVariables].origin);
      if ((term.kind !== "infer" && term.kind !== "constVar") || term.index < snapshot.variables) return term;
      const { span, param } = slots[term.index - snapshot.variables].origin;
      if (term.kind === "constVar") return this.newConstVar(span, param);
      if (term.flavor === "general") return this.newTyVar(span, param);
      return term.flavor === "int" ? this.newIntVar() : this.newFloatVar(span);
    };
    return terms?.map((term) => foldBottomUp(term, Has.infer | Has.regionVar, renew));
  }

  /** Opens a binder for some choice of its lifetimes. */
  instantiateWithFresh<T extends BinderTerm>(span: Span, binder: T, assocTy?: Def): T {
    if (binder.vars.length === 0) return binder;
    return instantiateBinder(binder, ({ name }) => this.newRegionVar({ kind: "bound", span, name, assocTy }));
  }

  /** Opens a binder for every choice of its lifetimes: rustc's `enter_forall`. */
  instantiateWithPlaceholders<T extends BinderTerm>(binder: T): T {
    if (binder.vars.length === 0) return binder;
    const universe = ++this.universe;
    return instantiateBinder(binder, (variable, index) => mkPlaceholderRegion(universe, index, variable));
  }

  /** Requires that `sup` outlive `sub`. */
  subRegions(origin: RegionOrigin, sub: Region, sup: Region): void {
    if (sub !== sup && sup.kind !== "static") this.regionConstraints.push({ sub, sup, origin });
  }

  equateRegions(origin: RegionOrigin, a: Region, b: Region): void {
    this.subRegions(origin, a, b);
    this.subRegions(origin, b, a);
    const [first, second] = [this.resolveRegion(a), this.resolveRegion(b)];
    const isFirstNewer = first.kind === "regionVar" && (second.kind !== "regionVar" || first.index > second.index);
    const [variable, value] = isFirstNewer ? [first, second] : [second, first];
    if (variable.kind !== "regionVar" || variable === value) return;
    const slot = this.regionVariables[variable.index];
    if (slot.universe < this.universeOf(value)) return;
    slot.value = value;
    this.onRollback(() => {
      slot.value = undefined;
    });
  }

  /** The lifetime that a variable is known to equal, short of solving the constraints. */
  resolveRegion(region: Region): Region {
    const value = region.kind === "regionVar" ? this.regionVariables[region.index].value : undefined;
    return value === undefined ? region : this.resolveRegion(value);
  }

  /** Whether a placeholder of a universe after `outerUniverse` was required to outlive some other lifetime. */
  leakCheck(outerUniverse: number, since?: Snapshot): TypeMismatch | undefined {
    return this.universe === outerUniverse ? undefined : leakCheck(this, outerUniverse, since?.regionConstraints ?? 0);
  }

  /** Each of these gives the mismatch, if there is one. They take any two terms of one sort. */
  eq(at: At, expected: Term, found: Term, definesOpaques = true): TypeMismatch | undefined {
    return relate(this, at, "invariant", expected, found, definesOpaques);
  }

  /** Makes `expected` a subtype of `found`. */
  sub(at: At, expected: Term, found: Term, definesOpaques = true): TypeMismatch | undefined {
    return relate(this, at, "covariant", expected, found, definesOpaques);
  }

  /** Makes `found` a subtype of `expected`. */
  sup(at: At, expected: Term, found: Term, definesOpaques = true): TypeMismatch | undefined {
    return relate(this, at, "contravariant", expected, found, definesOpaques);
  }

  lub(at: At, expected: Ty, found: Ty): { readonly ty: Ty } | { readonly error: TypeMismatch } {
    return leastUpperBound(this, at, expected, found);
  }
}
