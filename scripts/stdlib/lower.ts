/** Turns rustdoc's types and bounds, which are as written, into terms: defaults, elided lifetimes and aliases filled in. */
import { shiftIn, subst, subterms } from "../../checker/types/fold.js";
import { type GenericParamDef, paramAsArg, regionAt, selfTyOf } from "../../checker/types/generics.js";
import * as make from "../../checker/types/make.js";
import * as predicates from "../../checker/types/predicates.js";
import type {
  BoundVar,
  Const,
  DynBound,
  FnPtrTy,
  GenericArg,
  GenericArgs,
  Predicate,
  Region,
  TraitRef,
  Ty,
} from "../../checker/types/terms.js";
import { type Entry, entryOf } from "./entries.js";
import type { DocArg, DocArgs, DocBound, DocFunction, DocParam, DocPath, DocPolyTrait, DocType } from "./rustdoc.js";
import type { Signatures } from "./signatures.js";

/** Bounds that every type of this checker meets, or that concern constant evaluation alone. */
const UNMODELLED_BOUNDS = ["meta_sized", "pointee_sized", "destruct"];

export function boundVarsOf(params: readonly DocParam[]): BoundVar[] {
  return params.map(({ name }) => ({ name, def: undefined }));
}

/** The lifetime that an elided one in the result stands for. */
function elisionSource(inputs: readonly Ty[], hasSelf: boolean): Region | undefined {
  const isCandidate = (term: { sort: string }): term is Region => term.sort === "region";
  const ofSelf = hasSelf ? subterms(inputs[0]).find((term) => term.kind === "ref") : undefined;
  if (ofSelf?.kind === "ref") return ofSelf.region;
  return inputs
    .slice(hasSelf ? 1 : 0)
    .flatMap(subterms)
    .find(isCandidate);
}

export class Lowerer {
  /** What an elided lifetime means here. */
  elided: () => Region = () => make.STATIC;
  /** What `impl Trait` means here. */
  implTrait: (bounds: readonly DocBound[]) => Ty = () => this.fail("`impl Trait` in an unexpected place");
  /** The open binders, innermost last. */
  readonly #binders: BoundVar[][] = [];

  constructor(
    private readonly signatures: Signatures,
    readonly entry: Entry,
  ) {}

  fail(what: string): never {
    throw new Error(
      `${this.entry.path} (${this.entry.item.span?.filename}:${this.entry.item.span?.begin[0]}): ${what}`,
    );
  }

  resolve({ id }: DocPath): Entry | undefined {
    return this.signatures.tree.resolve(this.entry.doc, id);
  }

  inBinder<T>(vars: BoundVar[], lower: () => T): T {
    this.#binders.push(vars);
    const result = lower();
    this.#binders.pop();
    return result;
  }

  #param(name: string): GenericArg | undefined {
    const param = this.signatures.genericsOf(this.entry).all.findLast((each) => each.name === name);
    return param && paramAsArg(param);
  }

  region(name: string | null | undefined): Region {
    if (!name || name === "'_") return this.elided();
    if (name === "'static") return make.STATIC;
    for (const [depth, vars] of this.#binders.toReversed().entries()) {
      const index = vars.findIndex((variable) => variable.name === name);
      if (index !== -1) return make.mkBoundRegion(depth, index, vars[index]);
    }
    const param = this.#param(name);
    return param?.sort === "region" ? param : this.fail(`unknown lifetime ${name}`);
  }

  const(text: string, ty: Ty): Const {
    const expr = text.replace(/^\{\s*|\s*\}$/g, "");
    const param = this.#param(expr);
    if (param?.sort === "const") return param;
    // What is not a literal is the size of a private buffer, or an unstable type's option, on which no verdict hangs.
    return make.mkConstValue(ty, integerValue(expr) ?? 0n);
  }

  /** `objectDefault` is the lifetime of a `dyn` type that names none. */
  ty(node: DocType, objectDefault: Region = make.STATIC): Ty {
    if (node.primitive !== undefined) return make.PRIMITIVES.get(node.primitive) ?? make.NEVER;
    if (node.generic !== undefined) return this.#generic(node.generic);
    if (node.resolved_path) return this.#path(node.resolved_path);
    if (node.tuple) return make.mkTuple(node.tuple.map((each) => this.ty(each)));
    if (node.slice) return make.mkSlice(this.ty(node.slice));
    if (node.array) return make.mkArray(this.ty(node.array.type), this.const(node.array.len, make.INTS.usize));
    if (node.pat) return this.ty(node.pat.type);
    if (node.raw_pointer) return make.mkPtr(this.ty(node.raw_pointer.type), node.raw_pointer.is_mutable);
    if (node.impl_trait) return this.implTrait(node.impl_trait);
    if (node.function_pointer)
      return this.fnSig(node.function_pointer, boundVarsOf(node.function_pointer.generic_params));
    if (node.dyn_trait) return this.#dyn(node.dyn_trait.traits, node.dyn_trait.lifetime, objectDefault);
    if (node.qualified_path) return this.#projection(node.qualified_path);
    if (!node.borrowed_ref) return this.fail(`unknown type ${JSON.stringify(node)}`);
    const region = this.region(node.borrowed_ref.lifetime);
    return make.mkRef(region, this.ty(node.borrowed_ref.type, region), node.borrowed_ref.is_mutable);
  }

  #generic(name: string): Ty {
    const param = this.#param(name);
    if (param?.sort === "ty") return param;
    for (let at: Entry | undefined = this.entry; name === "Self" && at !== undefined; at = at.parent) {
      if (at.kind === "impl") return this.signatures.typeOf(at);
      if (["struct", "enum", "union"].includes(at.kind)) return make.mkAdt(at, this.signatures.genericsOf(at).identity);
    }
    return this.fail(`unknown type parameter ${name}`);
  }

  #path(path: DocPath): Ty {
    const def = this.resolve(path);
    if (def === undefined) return this.#standIn(path);
    if (def.kind === "foreignTy") return make.mkForeign(def);
    const args = this.args(def, path.args, []);
    return def.kind === "tyAlias" ? subst(this.signatures.typeOf(def), args) : make.mkAdt(def, args);
  }

  /**
   * A type of a crate that has no documentation here, such as an iterator of `hashbrown`, in a private field. It counts for auto traits
   * and variance only, and there it acts as its arguments do, or as a reference to them if it has a lifetime.
   */
  #standIn({ path, args }: DocPath): Ty {
    const written = args?.angle_bracketed?.args ?? [];
    const contents = make.mkTuple(written.flatMap(({ type }) => (type === undefined ? [] : this.ty(type))));
    const lifetime = written[0]?.lifetime;
    if (lifetime === undefined) return contents;
    if (/Drain/.test(path)) return make.mkTuple([make.mkRef(this.region(lifetime), make.UNIT), contents]);
    return make.mkRef(this.region(lifetime), contents, /Mut|Entry|Extract/.test(path));
  }

  args(def: Entry, node: DocArgs | null, given: GenericArgs): GenericArgs {
    const sugared: DocArg[] = node?.parenthesized ? [{ type: { tuple: node.parenthesized.inputs } }] : [];
    const written = node?.angle_bracketed?.args ?? sugared;
    const lifetimes = written.filter(({ lifetime }) => lifetime !== undefined);
    const others = written.filter(({ lifetime }) => lifetime === undefined);
    return this.signatures.genericsOf(def).makeArgs((param, before) => {
      if (param.sort === "region") return this.region(lifetimes.shift()?.lifetime);
      const arg = others.shift();
      if (arg !== undefined) return this.#arg(arg, param, before);
      return subst(
        this.signatures.defaultOf(param) ?? this.fail(`no argument for ${param.name} of ${def.path}`),
        before,
      );
    }, given);
  }

  #arg(arg: DocArg, param: GenericParamDef, before: GenericArgs): GenericArg {
    if (param.sort === "const") {
      return this.const(
        arg.const?.value ?? arg.const?.expr ?? arg.type?.generic ?? "",
        this.signatures.constTyOf(param),
      );
    }
    const outlived = this.signatures.objectDefaultOf(param);
    return this.ty(arg.type ?? this.fail("a constant for a type"), outlived && regionAt(before, outlived.index));
  }

  #projection({ name, args, self_type, trait }: NonNullable<DocType["qualified_path"]>): Ty {
    const def = trait && this.resolve(trait);
    if (!def) return make.UNIT;
    const selfTy = this.ty(self_type);
    const isImplicit = trait.path === "" && this.signatures.genericsOf(def).all.length > 1;
    const traitRef = isImplicit
      ? this.#boundNaming(def, self_type, selfTy)
      : { def, args: this.args(def, trait.args, [selfTy]) };
    return this.#assocTy(traitRef, name, args);
  }

  /** For `T::Name`: the use of `trait` among the bounds on `T` and their supertraits. */
  #boundNaming(trait: Entry, written: DocType, selfTy: Ty): TraitRef {
    const { signatures } = this;
    const fromBounds = (): TraitRef[] =>
      signatures.writtenBoundsOn(this.entry, written.generic ?? "").flatMap(({ trait_bound }) => {
        const def = trait_bound && this.resolve(trait_bound.trait);
        if (!def || !signatures.isSubtrait(def, trait)) return [];
        return this.#traitRefAndOutput(def, trait_bound.trait, selfTy, [], false).traitRef;
      });
    const own = written.generic === "Self" ? signatures.selfTraitOf(this.entry) : undefined;
    const candidates = own !== undefined && signatures.isSubtrait(entryOf(own.def), trait) ? [own] : fromBounds();
    const found = candidates.flatMap((each) => signatures.supertraitsOf(each)).find(({ def }) => def === trait);
    return found ?? this.fail(`no bound on ${JSON.stringify(written)} names ${trait.path}`);
  }

  #assocTy(traitRef: TraitRef, name: string, args: DocArgs | null): Extract<Ty, { kind: "projection" }> {
    const hasIt = ({ def }: TraitRef): boolean => def.members.some((member) => member.name === name);
    const owner = hasIt(traitRef) ? traitRef : this.signatures.supertraitsOf(traitRef).find(hasIt);
    const def = owner?.def.members.find((member) => member.name === name && member.kind === "assocTy");
    if (owner === undefined || def === undefined) return this.fail(`no associated type ${name}`);
    return make.mkProjection(def, this.args(entryOf(def), args, owner.args));
  }

  /** Lowers inputs and an output within the innermost binder, to which the inputs' elided lifetimes are added. */
  #inputsAndOutput(nodes: readonly DocType[], result: DocType | null, vars: BoundVar[], hasSelf: boolean): [Ty[], Ty] {
    const outer = this.elided;
    const level = this.#binders.length;
    this.elided = () =>
      make.mkBoundRegion(this.#binders.length - level, vars.push(make.ANONYMOUS_VAR) - 1, make.ANONYMOUS_VAR);
    const inputs = nodes.map((node) => this.ty(node));
    const source = elisionSource(inputs, hasSelf) ?? make.STATIC;
    this.elided = () => shiftIn(source, this.#binders.length - level);
    const output = result === null ? make.UNIT : this.ty(result);
    this.elided = outer;
    return [inputs, output];
  }

  fnSig({ sig, header }: DocFunction, vars: BoundVar[]): FnPtrTy {
    const nodes = sig.inputs.map(([, node]) => node);
    const hasSelf = sig.inputs[0]?.[0] === "self";
    const [inputs, output] = this.inBinder(vars, () => this.#inputsAndOutput(nodes, sig.output, vars, hasSelf));
    const named = header.abi === "Rust" ? "Rust" : header.abi.Other?.replaceAll('"', "");
    const abi = named ?? (header.abi !== "Rust" && header.abi.C?.unwind ? "C-unwind" : "C");
    return make.mkFnPtr(inputs, output, vars, { isUnsafe: header.is_unsafe, isVariadic: sig.is_c_variadic, abi });
  }

  #traitRefAndOutput(
    def: Entry,
    { args }: DocPath,
    selfTy: Ty,
    vars: BoundVar[],
    wantsOutput: boolean,
  ): { traitRef: TraitRef; output?: Ty } {
    const sugar = args?.parenthesized;
    if (sugar === undefined) return { traitRef: { def, args: this.args(def, args, [selfTy]) } };
    const [inputs, output] = this.#inputsAndOutput(sugar.inputs, wantsOutput ? sugar.output : null, vars, false);
    return { traitRef: { def, args: [selfTy, make.mkTuple(inputs)] }, output };
  }

  /** The trait predicate, then one for each constraint. `subject` is lowered within the binder. */
  #polyTrait({ trait, generic_params }: DocPolyTrait, subject: () => Ty, outer: readonly DocParam[]): Predicate[] {
    const def = this.resolve(trait);
    if (def === undefined || UNMODELLED_BOUNDS.includes(def.flags.langItem ?? "")) return [];
    const vars = boundVarsOf([...outer, ...generic_params]);
    return this.inBinder(vars, () => {
      const { traitRef, output } = this.#traitRefAndOutput(def, trait, subject(), vars, true);
      const found: Predicate[] = [predicates.mkTraitPredicate(def, traitRef.args, vars)];
      const equate = (alias: TraitRef, ty: Ty): number =>
        found.push(predicates.mkProjects(alias.def, alias.args, ty, vars));
      if (output !== undefined) equate(this.#assocTy(traitRef, "Output", null), output);
      for (const { name, args, binding } of trait.args?.angle_bracketed?.constraints ?? []) {
        const alias = this.#assocTy(traitRef, name, args);
        if (binding.equality?.type) equate(alias, this.ty(binding.equality.type));
        else found.push(...this.bounds(binding.constraint ?? [], () => alias, [...outer, ...generic_params]));
      }
      return found;
    });
  }

  bounds(bounds: readonly DocBound[], subject: () => Ty, binder: readonly DocParam[] = []): Predicate[] {
    return bounds.flatMap(({ trait_bound, outlives }) => {
      if (trait_bound) return trait_bound.modifier === "maybe" ? [] : this.#polyTrait(trait_bound, subject, binder);
      if (outlives === undefined) return [];
      const vars = boundVarsOf(binder);
      return this.inBinder(vars, () => predicates.mkTypeOutlives(subject(), this.region(outlives), vars));
    });
  }

  /** Whether the bounds lift the implicit `Sized`. */
  relaxesSized(bounds: readonly DocBound[]): boolean {
    return bounds.some(({ trait_bound }) => {
      const langItem = trait_bound && this.resolve(trait_bound.trait)?.flags.langItem;
      return trait_bound?.modifier === "maybe" || langItem === "meta_sized" || langItem === "pointee_sized";
    });
  }

  #dyn(traits: readonly DocPolyTrait[], lifetime: string | null, objectDefault: Region): Ty {
    const stated = traits.flatMap((trait) => this.#polyTrait(trait, () => make.UNIT, []));
    const inherited = stated.flatMap((each) => (each.kind === "trait" ? this.signatures.superClausesFor(each) : []));
    const bounds = [...stated, ...inherited.filter(({ kind }) => kind === "projects")].flatMap((each): DynBound[] => {
      if (each.kind === "projects")
        return [predicates.mkDynProjection(each.def, each.args.slice(1), each.ty, each.vars)];
      if (each.kind !== "trait" || selfTyOf(each) !== make.UNIT) return [];
      return [
        each.def.flags.isAuto
          ? predicates.mkDynAuto(each.def)
          : predicates.mkDynTrait(each.def, each.args.slice(1), each.vars),
      ];
    });
    const required = inherited.find((each) => each.kind === "typeOutlives")?.region;
    return make.mkDyn(bounds, lifetime === null ? (required ?? objectDefault) : this.region(lifetime));
  }
}

/** Of a literal such as `-1_000i32`, `0xff` or `true`. */
export function integerValue(text: string): bigint | undefined {
  if (text === "true" || text === "false") return BigInt(text === "true");
  const [, sign, digits] = /^(-?)(0x[\da-f]+|0b[01]+|\d+)(?:[iu](?:\d+|size))?$/i.exec(text.replaceAll("_", "")) ?? [];
  return digits === undefined ? undefined : BigInt(digits) * (sign === "-" ? -1n : 1n);
}
