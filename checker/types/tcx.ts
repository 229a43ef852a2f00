/** The type context: every phase's view of the crate being checked and of the crates that it uses. */

import type { Session } from "../diagnostics/session.js";
import type { Crate, Def } from "../resolve/def.js";
import type { LibraryNames } from "../resolve/library.js";
import type { Local, Resolutions } from "../resolve/resolutions.js";
import { bug } from "../source/assert.js";
import type { Span } from "../source/span.js";
import type { Expr } from "../syntax/ast.js";
import { subst } from "./fold.js";
import type { GenericParamDef, Generics } from "./generics.js";
import { NONE } from "./make.js";
import { Memo, NOT_COMPUTED } from "./memo.js";
import type { LibraryPaths } from "./print/visibility.js";
import type { Clause, Signatures, TypeHead } from "./signatures.js";
import type { Applied, Const, FnPtrTy, GenericArg, GenericArgs, TraitPredicate, TraitRef, Ty } from "./terms.js";

export interface Library extends LibraryNames, LibraryPaths, Signatures {
  /** Every trait of the library, for suggestions. */
  traits(): readonly Def[];
  /** The items of that name in the inherent impls of one of its types. It decodes no others. */
  inherentItemsNamed(head: TypeHead, name: string): readonly Def[];
}

/** What earlier phases ask of the checking of function bodies. The driver fills it. */
export interface BodyQueries {
  /** The type that its defining function gives an opaque type, in terms of the opaque type's parameters. */
  hiddenTypeOf(opaque: Def): Ty;
  /** Whether that function is being checked right now, so that asking for the hidden type would be a cycle. */
  isDefining(opaque: Def): boolean;
  /** The checked body of a constant or a function, for evaluation. Absent if it has errors. */
  typedBodyOf(def: Def): TypedBody | undefined;
  /** The return type of a function, or the type of a constant or static, that is written with `_`. */
  inferredTyOf(def: Def): Ty;
  /** What an `async` block or body keeps while it is suspended. Empty while the body around it is being checked. */
  heldAcrossAwait(coroutine: Def): readonly { ty: Ty; span: Span; awaitSpan: Span; local: unknown }[];
  /** The type of a variable in the body of `owner`, unless that body is being checked. */
  typeOfLocal(owner: Def, local: Local): Ty | undefined;
}

/** What earlier phases ask of the rules for items. The driver fills it. */
export interface RuleQueries {
  /** Whether the trait's impls pass the orphan and overlap rules. The first call reports those that do not. */
  isCoherent(trait: Def): boolean;
  /** The type that an impl's method gives to an `impl Trait` in the return type of the trait's. */
  implReturnTypeOf(synthetic: Def): Ty;
  /** Whether a static may have this type. It reports why not. */
  isValidStaticTy(def: Def, ty: Ty): boolean;
}

export interface TypedBody {
  tyOf(expr: Expr): Ty;
  /** What a path or a method call names, with its arguments. */
  targetOf(expr: Expr): Applied | undefined;
}

export interface TcxParts {
  readonly sess: Session;
  readonly crate: Crate;
  readonly resolutions: Resolutions;
  readonly library: Library;
  /** The source crates that this one depends on, directly or not, dependencies first. */
  readonly upstream: readonly Tcx[];
  readonly signatures: (tcx: Tcx) => Signatures;
  readonly bodies: (tcx: Tcx) => BodyQueries & RuleQueries;
}

export class Tcx {
  readonly sess: Session;
  readonly crate: Crate;
  readonly resolutions: Resolutions;
  readonly library: Library;
  readonly upstream: readonly Tcx[];
  readonly bodies: BodyQueries & RuleQueries;
  /** The tables of {@link query}, by its number. */
  readonly memos: (Memo<unknown, unknown> | undefined)[] = new Array(queryCount);
  readonly #own: Signatures;
  readonly #sourceSignatures: readonly Signatures[];
  readonly #allSignatures: readonly Signatures[];

  constructor(parts: TcxParts) {
    this.sess = parts.sess;
    this.crate = parts.crate;
    this.resolutions = parts.resolutions;
    this.library = parts.library;
    this.upstream = parts.upstream;
    this.#own = parts.signatures(this);
    this.bodies = parts.bodies(this);
    this.#sourceSignatures = [...this.upstream.map((tcx) => tcx.#own), this.#own];
    this.#allSignatures = [this.library, ...this.#sourceSignatures];
  }

  isLocal(def: Def): boolean {
    return def.crate === this.crate;
  }

  /** The context of the source crate that defines `def`. */
  homeOf(def: Def): Tcx {
    if (def.crate === this.crate) return this;
    return this.upstream.find(({ crate }) => crate === def.crate) ?? bug(`\`${def.name}\` is of no known source crate`);
  }

  #of(def: Def): Signatures {
    const { crate } = def;
    return crate === this.crate ? this.#own : crate.isLibrary ? this.library : this.homeOf(def).#own;
  }

  /** By rustc's name for it: `sized`, `copy`, `fn_once`, `owned_box`, `Option`. */
  langItem(name: string): Def {
    return this.library.langItem(name) ?? bug(`the library has no lang item \`${name}\``);
  }

  diagnosticItem(name: string): Def {
    return this.library.diagnosticItem(name) ?? bug(`the library has no diagnostic item \`${name}\``);
  }

  genericsOf(def: Def): Generics {
    return this.#of(def).genericsOf(def);
  }

  identityArgs(def: Def): GenericArgs {
    return this.genericsOf(def).identity;
  }

  ownClausesOf(def: Def): readonly Clause[] {
    return this.#of(def).ownClausesOf(def);
  }

  /** All that must hold to use `def`, its parent's clauses first: rustc's `predicates_of(def).instantiate(args)`. */
  clausesOf(def: Def, args?: GenericArgs): readonly Clause[] {
    const clauses = allClausesOf(this, def);
    return args === undefined ? clauses : substClauses(clauses, args);
  }

  superClausesOf(trait: Def): readonly Clause[] {
    return this.#of(trait).superClausesOf(trait);
  }

  impliedClausesOf(trait: Def): readonly Clause[] {
    return this.#of(trait).impliedClausesOf(trait);
  }

  itemBoundsOf(def: Def): readonly Clause[] {
    return this.#of(def).itemBoundsOf(def);
  }

  typeOf(def: Def, args?: GenericArgs): Ty {
    const ty = this.#of(def).typeOf(def);
    return args === undefined ? ty : subst(ty, args);
  }

  fnSigOf(def: Def, args?: GenericArgs): FnPtrTy {
    const sig = this.#of(def).fnSigOf(def);
    return args === undefined ? sig : subst(sig, args);
  }

  implTraitRefOf(impl: Def, args?: GenericArgs): TraitPredicate | undefined {
    const traitRef = this.#of(impl).implTraitRefOf(impl);
    return args === undefined || traitRef === undefined ? traitRef : subst(traitRef, args);
  }

  traitItemOf(implItem: Def): Def | undefined {
    return this.#of(implItem).traitItemOf(implItem);
  }

  syntheticTypesOf(traitOrImpl: Def): readonly Def[] {
    return this.#of(traitOrImpl).syntheticTypesOf(traitOrImpl);
  }

  /** The impl's own definition of an item of its trait. */
  implItemFor(impl: Def, traitItem: Def): Def | undefined {
    const items = traitItem.flags.isSynthetic ? this.syntheticTypesOf(impl) : impl.members;
    return items.find((item) => item.name === traitItem.name && this.traitItemOf(item) === traitItem);
  }

  /** The trait reference within a projection or a use of a trait's item. */
  traitRefOfItem({ def, args }: Applied): TraitRef {
    return { def: parentOf(def), args: args.slice(0, this.genericsOf(def).parentCount) };
  }

  defaultOf(param: GenericParamDef): GenericArg | undefined {
    return param.hasDefault ? this.#of(param.owner).defaultOf(param) : undefined;
  }

  constParamTyOf(param: GenericParamDef): Ty {
    return this.#of(param.owner).constParamTyOf(param);
  }

  evaluateConst(def: Def, args: GenericArgs): Const | undefined {
    return this.#of(def).evaluateConst(def, args);
  }

  /** Every impl of the trait in every crate, in rustc's order: blanket impls first, upstream before downstream. */
  allImplsOf(trait: Def): readonly Def[] {
    const indexes = this.#possibleImplementors(trait).map((signatures) => signatures.traitImplsOf(trait));
    return [
      ...indexes.flatMap((index) => index.blanket),
      ...indexes.flatMap((index) => index.all().slice(index.blanket.length)),
    ];
  }

  blanketImplsOf(trait: Def): readonly Def[] {
    return this.#gather(trait, (signatures) => signatures.traitImplsOf(trait).blanket);
  }

  implsWithHead(trait: Def, head: TypeHead): readonly Def[] {
    return this.#gather(trait, (signatures) => signatures.traitImplsOf(trait).withHead(head));
  }

  inherentImplsOf(head: TypeHead): readonly Def[] {
    return (typeof head === "string" ? this.library : this.#of(head)).inherentImplsOf(head);
  }

  #possibleImplementors(trait: Def): readonly Signatures[] {
    return trait.crate.isLibrary ? this.#allSignatures : this.#sourceSignatures;
  }

  #gather(trait: Def, select: (signatures: Signatures) => readonly Def[]): readonly Def[] {
    let found: readonly Def[] = NONE;
    for (const signatures of this.#possibleImplementors(trait)) {
      const more = select(signatures);
      if (more.length > 0) found = found.length === 0 ? more : [...found, ...more];
    }
    return found;
  }
}

let queryCount = 0;

const RUNNING = Symbol("running");

/**
 * A function that is computed once for each key in each crate. If it may come to depend on itself for the same key,
 * `onCycle` gives the inner answer, which is not kept.
 */
export function query<Key, Value>(
  compute: (tcx: Tcx, key: Key) => Value,
  onCycle?: (tcx: Tcx, key: Key) => Value,
): (tcx: Tcx, key: Key) => Value {
  const slot = queryCount++;
  return (tcx, key) => {
    tcx.memos[slot] ??= new Memo(tcx.crate);
    const memo = tcx.memos[slot] as Memo<Key, Value | typeof RUNNING>;
    const known = memo.get(key);
    if (onCycle !== undefined && known === RUNNING) return onCycle(tcx, key);
    if (known !== NOT_COMPUTED) return known as Value;
    if (onCycle !== undefined) memo.set(key, RUNNING);
    const value = compute(tcx, key);
    memo.set(key, value);
    return value;
  };
}

export function parentOf(def: Def): Def {
  return def.parent ?? bug(`\`${def.name}\` has no parent`);
}

export function substClauses(clauses: readonly Clause[], args: GenericArgs): Clause[] {
  return clauses.map(({ predicate, span }) => ({ predicate: subst(predicate, args), span }));
}

const allClausesOf = query((tcx, def: Def): readonly Clause[] => {
  const own = tcx.ownClausesOf(def);
  if (tcx.genericsOf(def).parent === undefined) return own;
  const inherited = tcx.clausesOf(parentOf(def));
  return own.length === 0 ? inherited : [...inherited, ...own];
});
