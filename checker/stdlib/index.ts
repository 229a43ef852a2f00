/**
 * The standard library, answered from the generated facts.
 *
 * Everything is decoded on first use and kept for the life of the process, so nothing here may hold a transient term.
 */

import type { Crate, Def } from "../resolve/def.js";
import type { Constructor, Export, Namespace } from "../resolve/library.js";
import { bug } from "../source/assert.js";
import { Span } from "../source/span.js";
import type { StrippedName } from "../syntax/ast.js";
import { type GenericParamDef, Generics } from "../types/generics.js";
import { mkAdt, mkFnDef, NONE, UNIT } from "../types/make.js";
import { nameKey, type VisibleParent } from "../types/print/visibility.js";
import type { Clause, ImplIndex, TypeHead } from "../types/signatures.js";
import { type Library, parentOf } from "../types/tcx.js";
import type { Const, FnPtrTy, GenericArg, Predicate, Term, TraitPredicate, Ty } from "../types/terms.js";
import { Decoder, LibraryDef } from "./decode.js";
import {
  type ExportRecord,
  headKey,
  type ImplsRecord,
  inheritsGenerics,
  LOAD_ORDER,
  memberKey,
  type ParamRecord,
  type Ref,
  type RemovedRecord,
  type SignatureRecord,
  type SpanRecord,
  type VisibleRecord,
} from "./format.js";
import { FactTable } from "./table.js";

/** `facts` is the content of `facts.txt`. */
export function openLibrary(facts: Buffer): Library {
  return new StandardLibrary(new FactTable(facts));
}

function libraryDef(def: Def): LibraryDef {
  return def instanceof LibraryDef ? def : bug(`\`${def.name}\` is not of the standard library`);
}

function perDef<T>(compute: (def: LibraryDef) => T): (def: Def) => T {
  const answers = new Map<Def, T>();
  return (def) => {
    let answer = answers.get(def);
    if (answer === undefined) {
      answer = compute(libraryDef(def));
      answers.set(def, answer);
    }
    return answer;
  };
}

function keyOf(head: TypeHead): string {
  return headKey(typeof head === "string" ? head : libraryDef(head).ref);
}

/** The library has no impl for a type of a source crate. */
function perHead(implsWithKey: (key: string) => readonly Def[]): (head: TypeHead) => readonly Def[] {
  const answers = new Map<TypeHead, readonly Def[]>();
  return (head) => {
    if (typeof head !== "string" && !(head instanceof LibraryDef)) return NONE;
    let impls = answers.get(head);
    if (impls === undefined) {
      impls = implsWithKey(keyOf(head));
      answers.set(head, impls);
    }
    return impls;
  };
}

class StandardLibrary implements Library {
  readonly #decoder: Decoder;
  readonly #langItems = new Map<string, Def | undefined>();

  constructor(private readonly table: FactTable) {
    this.#decoder = new Decoder(table);
  }

  crateNamed(name: string): Crate | undefined {
    return this.#decoder.crateNamed(name);
  }

  readonly exportsOf = perDef((scope): readonly Export[] =>
    this.#exportRecords(scope).map((each) => this.#export(each)),
  );

  lookup(scope: Def, name: string, namespace: Namespace): Export | undefined {
    const record = this.#exportsByName(scope)
      .get(name)
      ?.find((each) => each[1] === namespace);
    return record && this.#export(record);
  }

  strippedFrom(module: Def): StrippedName[] {
    return this.#list<RemovedRecord>(libraryDef(module).signature.removed).map(([name, span, gate]) => ({
      ident: { name, span: this.#decoder.span(span) },
      cfgSpan: this.#decoder.span(gate),
      feature: undefined,
    }));
  }

  #exportRecords({ signature }: LibraryDef): readonly ExportRecord[] {
    return this.#list<ExportRecord>(signature.exports);
  }

  readonly #exportsByName = perDef((scope) => {
    const byName = new Map<string, ExportRecord[]>();
    for (const record of this.#exportRecords(scope)) byName.set(record[0], [...(byName.get(record[0]) ?? []), record]);
    return byName;
  });

  readonly #exports = new Map<ExportRecord, Export>();

  #export(record: ExportRecord): Export {
    let found = this.#exports.get(record);
    if (found === undefined) {
      const decoder = this.#decoder;
      const [name, namespace, ref, span, visibility] = record;
      const def = decoder.def(ref);
      found = {
        name,
        namespace,
        def,
        visibility: decoder.optionalDef(visibility) ?? "public",
        span: typeof span === "number" ? decoder.span(decoder.shared<SpanRecord>(span)) : def.span,
      };
      this.#exports.set(record, found);
    }
    return found;
  }

  pathsNamed(name: string): { readonly path: readonly string[]; readonly export: Export }[] {
    return this.#defs(this.table.keyed("scopes", name)).flatMap((scope) => {
      const paths = [true, false].flatMap((hasStd) => this.#visiblePath(scope, hasStd)?.join("::") ?? []);
      const records = (this.#exportsByName(scope).get(name) ?? []).filter((record) => typeof record[4] !== "number");
      return [...new Set(paths)].flatMap((path) =>
        records.map((record) => ({ path: [...path.split("::"), name], export: this.#export(record) })),
      );
    });
  }

  #visiblePath(def: Def, hasStd: boolean): string[] | undefined {
    if (def.parent === undefined) return [def.name];
    const visible = this.visibleParentOf(def, hasStd);
    const prefix = visible && this.#visiblePath(visible.parent, hasStd);
    return visible && prefix && [...prefix, visible.name];
  }

  visibleParentOf(def: Def, hasStd: boolean): VisibleParent | undefined {
    const visible = this.#list<VisibleRecord[number]>(libraryDef(def).record[7])[hasStd ? 0 : 1];
    return visible ? { parent: this.#decoder.def(visible[0]), name: visible[1] ?? def.name } : undefined;
  }

  ownerOfName(name: string, namespace: Namespace): Def | "several" | undefined {
    const owner = this.table.keyed("owner", nameKey(name, namespace));
    return owner === null ? "several" : this.#decoder.optionalDef(owner);
  }

  readonly lifetimeCountOf = perDef((def) => this.#params(def).filter(([sort]) => sort === "region").length);

  constructorsOf(adt: Def): Constructor[] {
    return this.inherentImplsOf(adt)
      .flatMap(({ members }) => members)
      .flatMap((member) => {
        const sig = member.kind === "assocFn" && !member.flags.hasSelf ? this.fnSigOf(member) : undefined;
        return sig?.output.kind === "adt" && sig.output.def === adt
          ? { name: member.name, arity: sig.inputs.length }
          : [];
      });
  }

  cratesWithDefaultFor(adt: Def): Crate[] {
    const trait = this.diagnosticItem("Default") ?? bug("the library has no `Default`");
    return this.traitImplsOf(trait)
      .withHead(adt)
      .map(({ crate }) => crate);
  }

  langItem(name: string): Def | undefined {
    const known = this.#langItems.get(name);
    if (known !== undefined || this.#langItems.has(name)) return known;
    const def = this.#decoder.optionalDef(this.table.keyed("lang", name));
    this.#langItems.set(name, def);
    return def;
  }

  diagnosticItem(name: string): Def | undefined {
    return this.#decoder.optionalDef(this.table.keyed("diagnostic", name));
  }

  traits(): readonly Def[] {
    return LOAD_ORDER.flatMap((crate) => this.#defs(this.table.keyed("traits", crate)));
  }

  traitsNamed(name: string): readonly Def[] {
    return this.#defs(this.table.keyed("trait", name));
  }

  traitsWithItem(name: string): readonly Def[] {
    return this.#defs(this.table.keyed("item", name));
  }

  feature(name: string): { readonly stableSince: string | undefined } | undefined {
    const since = this.table.keyed("feature", name);
    return since === undefined ? undefined : { stableSince: since ?? undefined };
  }

  readonly genericsOf: (def: Def) => Generics = perDef((def) => {
    const parent = inheritsGenerics(def.kind) ? this.genericsOf(parentOf(def)) : undefined;
    const own = this.#params(def).map(
      ([sort, name, fallback], position): GenericParamDef => ({
        sort,
        name,
        index: (parent?.all.length ?? 0) + position,
        owner: def,
        def: undefined,
        hasDefault: typeof fallback === "number",
        isSynthetic: name.startsWith("impl "),
      }),
    );
    return new Generics(parent, own, parent?.hasSelf ?? (def.kind === "trait" || def.kind === "traitAlias"));
  });

  readonly ownClausesOf = perDef((def) => this.#clauses(def, def.signature.clauses));
  readonly itemBoundsOf = perDef((def) => this.#clauses(def, def.signature.bounds));
  readonly impliedClausesOf = this.itemBoundsOf;
  readonly superClausesOf = perDef((trait) =>
    this.impliedClausesOf(trait).filter(({ predicate }) => predicate.parts[0].kind === "param"),
  );

  readonly typeOf: (def: Def) => Ty = perDef((def) => {
    const { identity } = this.genericsOf(def);
    if (def.signature.sig !== undefined) return mkFnDef(def, identity);
    if (def.kind === "struct" || def.kind === "enum" || def.kind === "union") return mkAdt(def, identity);
    if (def.kind === "variant" || def.kind === "ctor") return this.typeOf(parentOf(def));
    return def.kind === "opaqueTy" ? UNIT : this.#required<Ty>(def, "ty");
  });

  readonly fnSigOf = perDef((def) => this.#required<FnPtrTy>(def, "sig"));

  implTraitRefOf(impl: Def): TraitPredicate | undefined {
    return libraryDef(impl).traitRef;
  }

  traitItemOf(implItem: Def): Def | undefined {
    const trait = this.implTraitRefOf(parentOf(implItem))?.def;
    return trait?.members.find(({ name, kind }) => name === implItem.name && kind === implItem.kind);
  }

  syntheticTypesOf(): readonly Def[] {
    return NONE;
  }

  defaultOf(param: GenericParamDef): GenericArg | undefined {
    return this.#optional(this.#paramRecord(param)[2]);
  }

  constParamTyOf(param: GenericParamDef): Ty {
    return this.#optional<Ty>(this.#paramRecord(param)[3]) ?? bug(`\`${param.name}\` is not a const parameter`);
  }

  evaluateConst(def: Def): Const | undefined {
    return this.#optional(libraryDef(def).signature.value);
  }

  readonly traitImplsOf = perDef(({ signature }): ImplIndex => {
    const byKey: ImplsRecord = signature.impls === undefined ? {} : this.table.record(signature.impls);
    const withKey = (key: string): readonly Def[] => this.#defs(byKey[key]);
    let all: readonly Def[] | undefined;
    return {
      blanket: withKey(""),
      withHead: perHead(withKey),
      all: () => {
        all ??= Object.keys(byKey).flatMap(withKey);
        return all;
      },
    };
  });

  readonly inherentImplsOf = perHead((key) => this.#defs(this.table.keyed("inherent", key)));

  inherentItemsNamed(head: TypeHead, name: string): readonly Def[] {
    return this.#defs(this.table.keyed("member", memberKey(keyOf(head), name)));
  }

  readonly #defLists = new Map<readonly Ref[], readonly Def[]>();

  #defs(refs: readonly Ref[] | undefined): readonly Def[] {
    if (refs === undefined) return NONE;
    let defs = this.#defLists.get(refs);
    if (defs === undefined) {
      defs = refs.map(this.#decoder.def);
      this.#defLists.set(refs, defs);
    }
    return defs;
  }

  #list<T>(ref: Ref | null | undefined): readonly T[] {
    return typeof ref === "number" ? this.#decoder.shared<readonly T[]>(ref) : NONE;
  }

  #params(def: Def): readonly ParamRecord[] {
    return this.#list(libraryDef(def).signature.params);
  }

  #paramRecord({ owner, index }: GenericParamDef): ParamRecord {
    return this.#params(owner)[index - this.genericsOf(owner).parentCount];
  }

  /**
   * Diagnostics cannot show the library's bounds, and point at the item instead. An implicit `Sized` bound has the
   * item's name for its place, and a trait's own `Self: Trait` has none.
   */
  #clauses(def: Def, ref: Ref | undefined): readonly Clause[] {
    const spanOf = (predicate: Predicate): Span => {
      if (predicate.kind !== "trait") return def.span;
      const [subject] = predicate.parts;
      if (subject.kind !== "param") return def.span;
      if (subject.name === "Self") return predicate.def === def ? Span.DUMMY : def.span;
      const isOwn = subject.index >= this.genericsOf(def).parentCount;
      return isOwn && predicate.def.flags.langItem === "sized" ? def.nameSpan : def.span;
    };
    return this.#list<Ref>(ref).map((each) => {
      const predicate = this.#decoder.term<Predicate>(each);
      return { predicate, span: spanOf(predicate) };
    });
  }

  #optional<T extends Term>(ref: Ref | null | undefined): T | undefined {
    return typeof ref === "number" ? this.#decoder.term<T>(ref) : undefined;
  }

  #required<T extends Term>(def: Def, field: keyof SignatureRecord): T {
    return (
      this.#optional<T>(libraryDef(def).signature[field]) ?? bug(`the ${def.kind} \`${def.name}\` has no ${field}`)
    );
  }
}
