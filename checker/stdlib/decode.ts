/** Turns records into definitions, spans and terms, each on its first use. */
import { type Crate, type Def, type DefFlags, type DefKind, nextDefId, type Visibility } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import { TextlessFile } from "../source/file.js";
import { Span, SyntaxContext } from "../source/span.js";
import { constAt, regionAt, tyAt } from "../types/generics.js";
import * as make from "../types/make.js";
import * as predicates from "../types/predicates.js";
import type { BoundVar, DynBound, GenericArgs, Term, TraitPredicate, Ty } from "../types/terms.js";
import type { DefRecord, ExpansionRecord, Ref, SignatureRecord, SpanRecord, TermRecord } from "./format.js";
import { decodedOnce, type FactTable } from "./table.js";

const DEPENDENCIES: Readonly<Record<string, readonly string[]>> = { alloc: ["core"], std: ["core", "alloc"] };

export class LibraryDef implements Def {
  readonly id = nextDefId();
  readonly kind: DefKind;
  readonly name: string;
  readonly parent: LibraryDef | undefined;
  readonly crate: Crate;
  readonly flags: DefFlags;
  readonly node = undefined;
  readonly record: DefRecord;
  readonly #decoder: Decoder;
  #span: Span | undefined;
  #members: readonly Def[] | undefined;
  #signature: SignatureRecord | undefined;
  #traitRef: TraitPredicate | undefined;

  constructor(
    decoder: Decoder,
    readonly ref: Ref,
  ) {
    const record = decoder.table.record<DefRecord>(ref);
    this.#decoder = decoder;
    this.record = record;
    this.kind = record[0];
    this.name = record[1];
    this.parent = record[2] === null ? undefined : decoder.def(record[2]);
    this.flags = decoder.shared<DefFlags>(record[4]);
    this.crate = this.parent?.crate ?? {
      name: this.name,
      edition: 2024,
      root: this,
      isLibrary: true,
      dependencies: (DEPENDENCIES[this.name] ?? []).flatMap((name) => decoder.crateNamed(name) ?? []),
    };
  }

  get span(): Span {
    this.#span ??= this.#decoder.span(this.record[3]);
    return this.#span;
  }

  get nameSpan(): Span {
    const { span, name } = this;
    const lo = span.lo + this.record[3][3];
    return name === "" ? span : new Span(span.file, lo, lo + name.length, span.context);
  }

  get visibility(): Visibility {
    return this.#decoder.optionalDef(this.record[6]) ?? "public";
  }

  get members(): readonly Def[] {
    this.#members ??= this.record[8]?.map(this.#decoder.def) ?? make.NONE;
    return this.#members;
  }

  get ctor(): Def | undefined {
    return this.#decoder.optionalDef(this.record[9]);
  }

  get signature(): SignatureRecord {
    this.#signature ??= this.#decoder.shared<SignatureRecord>(this.record[5]);
    return this.#signature;
  }

  /** Of a trait impl. The solver asks for it more than for anything else. */
  get traitRef(): TraitPredicate | undefined {
    if (this.#traitRef !== undefined) return this.#traitRef;
    const { trait } = this.signature;
    this.#traitRef = trait === undefined ? undefined : this.#decoder.term<TraitPredicate>(trait);
    return this.#traitRef;
  }
}

export class Decoder {
  readonly def: (ref: Ref) => LibraryDef = decodedOnce((ref) => new LibraryDef(this, ref));
  readonly #shared = decodedOnce((ref) => this.table.record<unknown>(ref));
  readonly #term = decodedOnce((ref) => this.#decodeTerm(this.table.record<TermRecord>(ref)));
  readonly #file = decodedOnce((ref) => new TextlessFile(this.table.record<string>(ref)));
  readonly #context = decodedOnce((ref) => {
    const [kind, name, callSite, definition] = this.table.record<ExpansionRecord>(ref);
    const sites = { callSite: this.span(callSite), definitionSite: this.span(definition) };
    return SyntaxContext.ROOT.mark({
      kind,
      name,
      ...sites,
      edition: 2024,
      transparency: "semiOpaque",
      isLibrary: true,
    });
  });

  constructor(readonly table: FactTable) {}

  /** A record that is used as it stands. */
  shared<T>(ref: Ref): T {
    return this.#shared(ref) as T;
  }

  optionalDef(ref: Ref | null | undefined): LibraryDef | undefined {
    return ref === null || ref === undefined ? undefined : this.def(ref);
  }

  crateNamed(name: string): Crate | undefined {
    return this.optionalDef(this.table.keyed("crate", name))?.crate;
  }

  span([file, lo, length, , expansion]: SpanRecord): Span {
    return new Span(this.#file(file), lo, lo + length, expansion === undefined ? undefined : this.#context(expansion));
  }

  term<T extends Term>(ref: Ref): T {
    return this.#term(ref) as T;
  }

  #decodeTerm([kind, partRefs, data = {}]: TermRecord): Term {
    const parts = partRefs.map(this.#term);
    const args = parts as GenericArgs;
    const { index = 0, isMutable } = data;
    const name = data.name ?? "";
    const vars = data.vars?.map(boundVar) ?? make.NONE;
    const def = (): Def => this.optionalDef(data.def) ?? bug(`a ${kind} term names no definition`);
    switch (kind) {
      case "never":
        return make.NEVER;
      case "adt":
        return make.mkAdt(def(), args);
      case "foreign":
        return make.mkForeign(def());
      case "array":
        return make.mkArray(tyAt(args, 0), constAt(args, 1));
      case "slice":
        return make.mkSlice(tyAt(args, 0));
      case "tuple":
        return make.mkTuple(parts as Ty[]);
      case "ref":
        return make.mkRef(regionAt(args, 0), tyAt(args, 1), isMutable);
      case "ptr":
        return make.mkPtr(tyAt(args, 0), isMutable);
      case "fnPtr": {
        const { isUnsafe = false, isVariadic = false, abi = "Rust" } = data;
        return make.mkFnPtr(parts.slice(0, -1) as Ty[], tyAt(args, -1), vars, { isUnsafe, isVariadic, abi });
      }
      case "dyn":
        return make.mkDyn(parts.slice(0, -1) as DynBound[], regionAt(args, -1));
      case "projection":
        return make.mkProjection(def(), args);
      case "opaque":
        return make.mkOpaque(def(), args);
      case "param":
        return make.mkParam(index, name);
      case "static":
        return make.STATIC;
      case "early":
        return make.mkEarlyRegion(index, name);
      case "bound":
        return make.mkBoundRegion(data.depth ?? 0, index, boundVar(data.name));
      case "value":
        return make.mkConstValue(tyAt(args, 0), BigInt(data.value ?? 0));
      case "constParam":
        return make.mkConstParam(index, name);
      case "dynTrait":
        return predicates.mkDynTrait(def(), args, vars);
      case "dynProjection":
        return predicates.mkDynProjection(def(), args.slice(0, -1), tyAt(args, -1), vars);
      case "dynAuto":
        return predicates.mkDynAuto(def());
      case "trait":
        return predicates.mkTraitPredicate(def(), args, vars, data.isNegative);
      case "projects":
        return predicates.mkProjects(def(), args.slice(0, -1), tyAt(args, -1), vars);
      case "typeOutlives":
        return predicates.mkTypeOutlives(tyAt(args, 0), regionAt(args, 1), vars);
      case "regionOutlives":
        return predicates.mkRegionOutlives(regionAt(args, 0), regionAt(args, 1), vars);
      case "constHasType":
        return predicates.mkConstHasType(constAt(args, 0), tyAt(args, 1));
      default:
        return make.PRIMITIVES.get(name || kind) ?? bug(`the library has a term of the unknown kind ${kind}`);
    }
  }
}

function boundVar(name: string | null | undefined): BoundVar {
  return name ? { name, def: undefined } : make.ANONYMOUS_VAR;
}
