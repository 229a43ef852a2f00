/** The generics, clauses and types of each definition, as rustc's queries of those names would give them. */
import { inheritsGenerics } from "../../checker/stdlib/format.js";
import { subst } from "../../checker/types/fold.js";
import { type GenericParamDef, Generics, paramAsArg, regionAt } from "../../checker/types/generics.js";
import { isSigned } from "../../checker/types/inspect.js";
import * as make from "../../checker/types/make.js";
import { mkConstHasType, mkRegionOutlives, mkTraitPredicate } from "../../checker/types/predicates.js";
import type {
  BoundVar,
  Const,
  FnPtrTy,
  GenericArg,
  Predicate,
  Region,
  TraitPredicate,
  TraitRef,
  Ty,
} from "../../checker/types/terms.js";
import { Entry, entryOf, type Tree } from "./entries.js";
import { boundVarsOf, integerValue, Lowerer } from "./lower.js";
import { type DocBound, type DocParam, docGenericsOf } from "./rustdoc.js";

function perEntry<T>(compute: (entry: Entry) => T): (entry: Entry) => T {
  const answers = new Map<Entry, T>();
  return (entry) => {
    if (!answers.has(entry)) answers.set(entry, compute(entry));
    return answers.get(entry) as T;
  };
}

function mentionsLifetime(syntax: unknown, name: string): boolean {
  return JSON.stringify(syntax).includes(`"${name}"`);
}

/** rustc's rule: a lifetime is early-bound if a clause names it, or if only the result does. */
function isLateBound({ inner }: Entry, { name, kind }: DocParam): boolean {
  if (inner.function === undefined || kind.lifetime === undefined) return false;
  const { generics, sig } = inner.function;
  const clauses = [generics.params.map((param) => param.kind), generics.where_predicates];
  if (kind.lifetime.outlives.length > 0 || mentionsLifetime(clauses, name)) return false;
  return mentionsLifetime(sig.inputs, name) || !mentionsLifetime(sig.output, name);
}

/** The elided lifetimes of an impl's header, each of which is a parameter. Those of function types bind their own. */
function countElided(syntax: unknown): number {
  if (typeof syntax !== "object" || syntax === null || "function_pointer" in syntax || "parenthesized" in syntax)
    return 0;
  const isElided = "lifetime" in syntax && (syntax.lifetime === "'_" || (syntax.lifetime === null && "type" in syntax));
  return Object.values(syntax).reduce((sum: number, each) => sum + countElided(each), Number(isElided));
}

interface Opaque {
  readonly captures: readonly string[];
  bounds: readonly Predicate[];
}

export class Signatures {
  readonly #opaques = new Map<Entry, Opaque>();
  readonly #sized: Entry;
  readonly #destruct: Entry;

  constructor(readonly tree: Tree) {
    this.#sized = tree.langItem("sized");
    this.#destruct = tree.langItem("destruct");
  }

  readonly genericsOf: (entry: Entry) => Generics = perEntry((entry) => {
    const parent = inheritsGenerics(entry.kind) && entry.parent ? this.genericsOf(entry.parent) : undefined;
    const isTrait = entry.kind === "trait" || entry.kind === "traitAlias";
    const written = docGenericsOf(entry.inner).params.filter((param) => !isLateBound(entry, param));
    const { impl } = entry.inner;
    const lifetimes = [
      ...(this.#opaques.get(entry)?.captures ?? written.filter(({ kind }) => kind.lifetime).map(({ name }) => name)),
      ...Array<string>(countElided([impl?.trait?.args?.parenthesized?.inputs ?? impl?.trait, impl?.for])).fill("'_"),
    ];
    const declared = [
      ...(isTrait ? [{ sort: "ty", name: "Self" } as const] : []),
      ...lifetimes.map((name) => ({ sort: "region", name }) as const),
      ...written.flatMap(({ name, kind }) =>
        kind.lifetime ? [] : ({ sort: kind.type ? "ty" : "const", name } as const),
      ),
    ];
    const own = declared.map((param, position) => ({
      ...param,
      index: (parent?.all.length ?? 0) + position,
      owner: entry,
      def: undefined,
      hasDefault: false,
      isSynthetic: param.name.startsWith("impl "),
    }));
    return new Generics(parent, own, parent?.hasSelf ?? isTrait);
  });

  #written({ owner, name }: GenericParamDef): DocParam["kind"] {
    return docGenericsOf(entryOf(owner).inner).params.find((param) => param.name === name)?.kind ?? {};
  }

  defaultOf(param: GenericParamDef): GenericArg | undefined {
    const { type, const: constant } = this.#written(param);
    const lowerer = new Lowerer(this, entryOf(param.owner));
    if (type?.default) return lowerer.ty(type.default);
    return constant?.default ? lowerer.const(constant.default, this.constTyOf(param)) : undefined;
  }

  constTyOf(param: GenericParamDef): Ty {
    return new Lowerer(this, entryOf(param.owner)).ty(this.#written(param).const?.type ?? {});
  }

  /** The lifetime parameter that a type parameter is declared to outlive. */
  objectDefaultOf({ owner, name }: GenericParamDef): GenericParamDef | undefined {
    const lifetime = this.writtenBoundsOn(entryOf(owner), name).find(({ outlives }) => outlives)?.outlives;
    return this.genericsOf(entryOf(owner)).all.find((param) => param.name === lifetime);
  }

  /** The bounds on the parameter `name` in an item and the items around it. */
  writtenBoundsOn(entry: Entry, name: string): DocBound[] {
    const { params, where_predicates } = docGenericsOf(entry.inner);
    return [
      ...params.flatMap((param) => (param.name === name ? (param.kind.type?.bounds ?? []) : [])),
      ...where_predicates.flatMap(({ bound_predicate: each }) => (each?.type.generic === name ? each.bounds : [])),
      ...(inheritsGenerics(entry.kind) && entry.parent ? this.writtenBoundsOn(entry.parent, name) : []),
    ];
  }

  /** The trait that `Self` is known to implement within an item. */
  selfTraitOf(entry: Entry): TraitRef | undefined {
    if (entry.kind === "trait") return { def: entry, args: this.genericsOf(entry).identity };
    return entry.kind === "impl" ? this.traitRefOf(entry) : entry.parent && this.selfTraitOf(entry.parent);
  }

  #writtenSupertraits(trait: Entry): readonly DocBound[] {
    return [
      ...(trait.inner.trait?.bounds ?? trait.inner.trait_alias?.params ?? []),
      ...this.writtenBoundsOn(trait, "Self"),
    ];
  }

  isSubtrait(trait: Entry, supertrait: Entry): boolean {
    const direct = this.#writtenSupertraits(trait).map(
      ({ trait_bound: each }) => each && this.tree.resolve(trait.doc, each.trait.id),
    );
    return trait === supertrait || direct.some((each) => each !== undefined && this.isSubtrait(each, supertrait));
  }

  /** The trait and all its supertraits. It looks at no constraint, since those may name the trait's own types. */
  supertraitsOf(traitRef: TraitRef): TraitRef[] {
    const trait = entryOf(traitRef.def);
    const lowerer = new Lowerer(this, trait);
    const direct = this.#writtenSupertraits(trait).flatMap(({ trait_bound: bound }) => {
      const def = bound && lowerer.resolve(bound.trait);
      if (!def || bound.generic_params.length > 0 || bound.trait.args?.parenthesized) return [];
      return {
        def,
        args: lowerer.args(def, bound.trait.args, [make.SELF_PARAM]).map((arg) => subst(arg, traitRef.args)),
      };
    });
    return [traitRef, ...direct.flatMap((each) => this.supertraitsOf(each))];
  }

  /** All that the trait implies of its `Self`, directly or not. */
  superClausesFor({ def, args }: TraitRef): Predicate[] {
    return this.boundsOf(entryOf(def))
      .map((clause) => subst(clause, args))
      .flatMap((clause) => (clause.kind === "trait" ? [clause, ...this.superClausesFor(clause)] : clause));
  }

  /** Of a trait, an associated type or an opaque type. */
  readonly boundsOf = perEntry((entry): readonly Predicate[] => {
    const lowerer = new Lowerer(this, entry);
    if (entry.kind === "opaqueTy") return this.#opaques.get(entry)?.bounds ?? [];
    if (entry.kind !== "assocTy") return lowerer.bounds(this.#writtenSupertraits(entry), () => make.SELF_PARAM);
    if (entry.parent?.kind !== "trait") return [];
    const alias = make.mkProjection(entry, this.genericsOf(entry).identity);
    const fromTrait = this.#writtenClausesOf(entry.parent).filter((clause) => clause.parts[0] === alias);
    return [...this.#sizedBounds(lowerer, entry.inner.assoc_type?.bounds ?? [], alias), ...fromTrait];
  });

  #sizedBounds(lowerer: Lowerer, bounds: readonly DocBound[], ty: Ty): Predicate[] {
    const sized = lowerer.relaxesSized(bounds) ? [] : [mkTraitPredicate(this.#sized, [ty])];
    return [...new Set([...sized, ...lowerer.bounds(bounds, () => ty)])];
  }

  #writtenClausesOf(entry: Entry): Predicate[] {
    const lowerer = new Lowerer(this, entry);
    const { params, where_predicates } = docGenericsOf(entry.inner);
    const own = this.genericsOf(entry).own;
    const synthetic = own.filter(({ isSynthetic }) => isSynthetic);
    const outlives = (longer: string, shorter: readonly string[]): Predicate[] =>
      shorter.map((each) => mkRegionOutlives(lowerer.region(longer), lowerer.region(each)));
    const implicit = own.flatMap((param): Predicate[] => {
      const arg = paramAsArg(param);
      if (arg.sort === "const") return [mkConstHasType(arg, this.constTyOf(param))];
      const isSized =
        arg.sort === "ty" && param.name !== "Self" && !lowerer.relaxesSized(this.writtenBoundsOn(entry, param.name));
      return isSized ? [mkTraitPredicate(this.#sized, [arg])] : [];
    });
    const inline = params.flatMap(({ name, kind }) => {
      if (kind.type === undefined) return outlives(name, kind.lifetime?.outlives ?? []);
      const param = kind.type.is_synthetic ? synthetic.shift() : undefined;
      const ty = param === undefined ? lowerer.ty({ generic: name }) : make.mkParam(param.index, name);
      lowerer.implTrait = (bounds) =>
        this.#syntheticParamFor(entry, bounds, new Set()) ?? lowerer.fail("no parameter for `impl Trait`");
      return lowerer.bounds(kind.type.bounds, () => ty);
    });
    const where = where_predicates.flatMap(({ bound_predicate: bound, lifetime_predicate: lifetime }) => {
      if (bound) return lowerer.bounds(bound.bounds, () => lowerer.ty(bound.type), bound.generic_params);
      return lifetime ? outlives(lifetime.lifetime, lifetime.outlives) : [];
    });
    const destruct = own.flatMap((param) => {
      const arg = paramAsArg(param);
      return arg.sort === "ty" && this.tree.needsDestruct(entry, param.name)
        ? mkTraitPredicate(this.#destruct, [arg])
        : [];
    });
    return [...implicit, ...inline, ...where, ...destruct];
  }

  readonly clausesOf = perEntry((entry): readonly Predicate[] => {
    const written = this.#writtenClausesOf(entry);
    if (entry.kind === "traitAlias") return [...this.boundsOf(entry), ...written];
    if (entry.kind !== "trait") return [...new Set(written)];
    const { identity } = this.genericsOf(entry);
    const isItemBound = ({ parts: [subject] }: Predicate): boolean =>
      subject.kind === "projection" && subject.def.parent === entry && subject.args[0] === make.SELF_PARAM;
    const own = written.filter((clause) => !isItemBound(clause));
    return [...new Set([...this.boundsOf(entry), ...own, mkTraitPredicate(entry, identity)])];
  });

  /** The parameter that rustdoc lists for an `impl Trait` argument, found by its bounds. */
  #syntheticParamFor(entry: Entry, bounds: readonly DocBound[], taken: Set<GenericParamDef>): Ty | undefined {
    const written = docGenericsOf(entry.inner).params.filter(({ kind }) => kind.type?.is_synthetic);
    const params = this.genericsOf(entry).own.filter(({ isSynthetic }) => isSynthetic);
    const hasBounds = (index: number): boolean =>
      JSON.stringify(written[index].kind.type?.bounds) === JSON.stringify(bounds);
    const param = params.find((each, index) => !taken.has(each) && hasBounds(index));
    if (param === undefined) return undefined;
    taken.add(param);
    return make.mkParam(param.index, param.name);
  }

  /** As in edition 2024, it captures every lifetime in scope. */
  #opaque(owner: Entry, bounds: readonly DocBound[], vars: readonly BoundVar[] = [], elided: Region = make.STATIC): Ty {
    const entry = new Entry("opaqueTy", "", owner, owner.doc, owner.item);
    const opaque: Opaque = { captures: vars.map(({ name }) => name ?? "'_"), bounds: [] };
    this.#opaques.set(entry, opaque);
    const { identity, parentCount } = this.genericsOf(entry);
    const lowerer = new Lowerer(this, entry);
    lowerer.elided = () => (elided.kind === "bound" ? regionAt(identity, parentCount + elided.index) : elided);
    lowerer.implTrait = (nested) => this.#opaque(entry, nested);
    opaque.bounds = this.#sizedBounds(lowerer, bounds, make.mkOpaque(entry, identity));
    const captured = vars.map((variable, index) => make.mkBoundRegion(0, index, variable));
    return make.mkOpaque(entry, [...identity.slice(0, parentCount), ...captured]);
  }

  readonly #headerOf = perEntry((impl): { selfTy: Ty; traitRef: TraitPredicate | undefined } => {
    const lowerer = new Lowerer(this, impl);
    const { trait, is_negative, for: self } = impl.inner.impl ?? lowerer.fail("not an impl");
    const elided = this.genericsOf(impl).identity.filter(
      (arg): arg is Region => arg.kind === "early" && arg.name === "'_",
    );
    lowerer.elided = () => elided.shift() ?? lowerer.fail("an elided lifetime that was not counted");
    const selfTy = lowerer.ty(self);
    this.#selfTys.set(impl, selfTy);
    const def = trait && lowerer.resolve(trait);
    return {
      selfTy,
      traitRef: def ? mkTraitPredicate(def, lowerer.args(def, trait.args, [selfTy]), [], is_negative) : undefined,
    };
  });

  /** An impl's trait may mention `Self`, which is known before the header is complete. */
  readonly #selfTys = new Map<Entry, Ty>();

  traitRefOf(impl: Entry): TraitPredicate | undefined {
    return this.#headerOf(impl).traitRef;
  }

  typeOf(entry: Entry): Ty {
    return this.declaredTypeOf(entry) ?? new Lowerer(this, entry).fail("it has no type");
  }

  declaredTypeOf(entry: Entry): Ty | undefined {
    if (entry.kind === "impl") return this.#selfTys.get(entry) ?? this.#headerOf(entry).selfTy;
    return entry.kind === "foreignTy" ? make.mkForeign(entry) : this.#writtenTypeOf(entry);
  }

  readonly #writtenTypeOf = perEntry((entry): Ty | undefined => {
    const { struct_field, type_alias, constant, static: global, assoc_const, assoc_type } = entry.inner;
    const node = struct_field ?? (type_alias ?? constant ?? global ?? assoc_const ?? assoc_type)?.type;
    const lowerer = new Lowerer(this, entry);
    lowerer.implTrait = (bounds) => this.#opaque(entry, bounds);
    return node ? lowerer.ty(node) : undefined;
  });

  readonly fnSigOf = perEntry((entry): FnPtrTy | undefined => {
    const { parent, inner } = entry;
    if (entry.kind === "ctor" && parent?.flags.shape === "tuple") {
      const adt = parent.kind === "variant" ? (parent.parent ?? parent) : parent;
      const fields = parent.members.map((field) => this.typeOf(field));
      return make.mkFnPtr(fields, make.mkAdt(adt, this.genericsOf(adt).identity));
    }
    if (inner.function === undefined) return undefined;
    const lowerer = new Lowerer(this, entry);
    const vars = boundVarsOf(inner.function.generics.params.filter((param) => isLateBound(entry, param)));
    const taken = new Set<GenericParamDef>();
    lowerer.implTrait = (bounds) =>
      this.#syntheticParamFor(entry, bounds, taken) ?? this.#opaque(entry, bounds, vars, lowerer.elided());
    return lowerer.fnSig(inner.function, vars);
  });

  /** Of an integer constant, which an array length or a const argument may use. */
  valueOf(entry: Entry): Const | undefined {
    const { constant, assoc_const } = entry.inner;
    const ty = constant || assoc_const ? this.typeOf(entry) : undefined;
    if (ty?.kind !== "int") return undefined;
    const owner = entry.parent?.kind === "impl" ? this.typeOf(entry.parent) : undefined;
    const value = limitOf(owner, entry.name) ?? integerValue(constant?.const.value ?? assoc_const?.value ?? "");
    return value === undefined ? undefined : make.mkConstValue(ty, value);
  }
}

/** rustdoc does not evaluate associated constants, and those of the integer types follow from their width. */
function limitOf(ty: Ty | undefined, name: string): bigint | undefined {
  if (ty?.kind !== "int") return undefined;
  const bits = BigInt(Number(ty.name.slice(1)) || 64);
  const limit = 1n << (isSigned(ty) ? bits - 1n : bits);
  return new Map([
    ["BITS", bits],
    ["MAX", limit - 1n],
    ["MIN", isSigned(ty) ? -limit : 0n],
  ]).get(name);
}
