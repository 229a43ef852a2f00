/** The state of printing one term: the names given to bound lifetimes, and how many types have been written. */

import type { Def } from "../../resolve/def.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import { subterms } from "../fold.js";
import { selfTyOf } from "../generics.js";
import { isSigned } from "../inspect.js";
import { Has } from "../intern.js";
import { NONE, UNIT } from "../make.js";
import { mkWellFormed } from "../predicates.js";
import type { Tcx } from "../tcx.js";
import type {
  BoundVar,
  Const,
  FnPtrTy,
  GenericArgs,
  Predicate,
  Region,
  Term,
  TermOf,
  TraitPredicate,
  TraitRef,
  Ty,
} from "../terms.js";
import { aliasOfOpaque, printAliasedOpaque } from "./aliased.js";
import { printDynBounds, printOpaque } from "./bounds.js";
import { printPath } from "./paths.js";

export interface PrintOptions {
  /** `trimmed`, the default, drops the path of a name that only one visible item has. `defining` ignores re-exports. */
  readonly paths?: "trimmed" | "forceTrimmed" | "full" | "defining";
  /** Whether local paths begin with `crate::`, in the editions that have it. */
  readonly cratePrefix?: boolean;
  /** After this many types, the longer ones become `...`. */
  readonly typeLimit?: number;
  /** A name for a variable that would be `_`, or for a lifetime to highlight. */
  readonly nameOf?: (term: Ty | Const | Region) => string | undefined;
}

/** rustc's default `type_length_limit` is far higher, but a type that doubles at each step must not hang the printer. */
const DEFAULT_TYPE_LIMIT = 1 << 16;
const NEVER_TRUNCATED: ReadonlySet<Ty["kind"]> = new Set([
  "bool",
  "char",
  "str",
  "never",
  "int",
  "float",
  "infer",
  "array",
  "slice",
]);
const VALUE_KINDS: ReadonlySet<Def["kind"]> = new Set([
  "fn",
  "const",
  "static",
  "ctor",
  "field",
  "assocFn",
  "assocConst",
  "closure",
  "anonConst",
  "inlineConst",
]);

export class Printer {
  /** Whether generic arguments need a turbofish here. */
  inValue = false;
  /**
   * Whether the next segment needs no `::`, because only the nameless root of this crate comes before it. A trimmed name
   * leaves this as it is, so that rustc prints `<impl shapesCircle>` for an impl at the root, and so do we.
   */
  isPathEmpty = false;
  #typeCount = 0;
  /** The names of each open binder's variables, innermost last. */
  readonly #binders: string[][] = [];
  #usedNames: ReadonlySet<string | undefined> = new Set();
  readonly #placeholderNames = new Map<string, string>();

  constructor(
    readonly tcx: Tcx,
    readonly options: PrintOptions = {},
  ) {}

  get isForceTrimmed(): boolean {
    return this.options.paths === "forceTrimmed";
  }

  term(term: Term): string {
    switch (term.sort) {
      case "ty":
        return this.#ty(term);
      case "region":
        return this.#regionName(term) ?? "'_";
      case "const":
        return this.#const(term);
      case "predicate":
        return this.inBinder(term, () => this.#predicate(term));
      case "dynBound":
        return printDynBounds(this, [term]);
      default:
        return assertNever(term);
    }
  }

  list(terms: readonly Term[]): string {
    return terms.map((term) => this.term(term)).join(", ");
  }

  path(def: Def, args: GenericArgs = NONE): string {
    return printPath(this, def, args);
  }

  pathInOwnNamespace(def: Def, args: GenericArgs): string {
    return this.#withInValue(VALUE_KINDS.has(def.kind), () => this.path(def, args));
  }

  angled(print: () => string): string {
    return `<${this.#withInValue(false, print)}>`;
  }

  qualified(traitRef: TraitRef): string {
    return this.angled(() => `${this.term(selfTyOf(traitRef))} as ${this.path(traitRef.def, traitRef.args)}`);
  }

  sugaredTrait(traitRef: TraitRef | TraitPredicate): string {
    const { def, args } = traitRef;
    const polarity = "isNegative" in traitRef && traitRef.isNegative ? "!" : "";
    if (hasParenSugar(def) && args[1]?.kind === "tuple") {
      return `${polarity}${def.name}(${this.list(args[1].elements)})`;
    }
    return polarity + this.path(def, args);
  }

  /** `(A, B) -> C`. */
  signature(inputs: readonly Ty[], output: Ty, isVariadic = false): string {
    const params = this.list(inputs) + (isVariadic ? `${inputs.length > 0 ? ", " : ""}...` : "");
    return `(${params})${output === UNIT ? "" : ` -> ${this.term(output)}`}`;
  }

  tyInBinder(ty: Ty, vars: readonly BoundVar[]): string {
    return this.inBinder(mkWellFormed(ty, vars), () => this.term(ty));
  }

  inBinderOf(traitRef: TraitRef | TraitPredicate, print: () => string): string {
    return "vars" in traitRef ? this.inBinder(traitRef, print) : print();
  }

  /** Names the variables that `binder` uses, in the order of their first use, and puts `for<..>` before the text. */
  inBinder(binder: Term, print: () => string): string {
    if (this.#binders.length === 0 && (binder.flags & (Has.boundRegion | Has.placeholder)) !== 0) {
      this.#usedNames = new Set(subterms(binder).map((each) => (each.sort === "region" ? writtenName(each) : "")));
      this.#placeholderNames.clear();
    }
    // Each binder starts again from `'a`, even within another.
    const unused = this.#unusedNames();
    const names: string[] = [];
    const introduced: string[] = [];
    const visit = (term: Term, depth: number): void => {
      if (term.escapes <= depth && (term.flags & Has.placeholder) === 0) return;
      if (term.kind === "placeholder" && this.#needsName(term)) {
        const name = nameOfVar(term.variable) ?? unused.next().value;
        this.#placeholderNames.set(placeholderKey(term), name);
        if (!introduced.includes(name)) introduced.push(name);
      }
      if (term.kind === "bound" && term.depth === depth && names[term.index] === undefined) {
        names[term.index] = nameOfVar(term.variable) ?? unused.next().value;
        if (!introduced.includes(names[term.index])) introduced.push(names[term.index]);
      }
      for (const part of term.parts) visit(part, term.shape.isBinder ? depth + 1 : depth);
    };
    for (const part of binder.parts) visit(part, 0);
    this.#binders.push(names);
    const text = print();
    this.#binders.pop();

    return introduced.length === 0 || this.isForceTrimmed ? text : `for<${introduced.join(", ")}> ${text}`;
  }

  /** Prints as if the innermost binder had made up no names for its variables. */
  withWrittenNames(print: () => string): string {
    const names = this.#binders.splice(-1, 1, []);
    const text = print();
    this.#binders.splice(-1, 1, ...names);
    return text;
  }

  /** A lifetime that stands for any is shown as bound by the outermost binder around it. */
  #needsName(region: TermOf<"placeholder">): boolean {
    return (
      region.universe > 0 && !this.#placeholderNames.has(placeholderKey(region)) && this.options.nameOf === undefined
    );
  }

  *#unusedNames(): Generator<string, never> {
    for (let index = 0; ; index++) {
      const name = index < 26 ? `'${String.fromCharCode(97 + index)}` : `'z${index - 26}`;
      if (!this.#usedNames.has(name)) yield name;
    }
  }

  #withInValue(inValue: boolean, print: () => string): string {
    const before = this.inValue;
    this.inValue = inValue;
    const text = print();
    this.inValue = before;
    return text;
  }

  #regionName(region: Region): string | undefined {
    const given =
      region.kind === "bound"
        ? this.#binders.at(-1 - region.depth)?.[region.index]
        : region.kind === "placeholder"
          ? this.#placeholderNames.get(placeholderKey(region))
          : undefined;
    return this.options.nameOf?.(region) ?? given ?? writtenName(region);
  }

  /** The lifetime of a reference or a `dyn` type, if it is worth showing. */
  #optionalRegion(region: Region): string | undefined {
    return this.isForceTrimmed ? this.options.nameOf?.(region) : this.#regionName(region);
  }

  get #isOverLimit(): boolean {
    return this.#typeCount > (this.options.typeLimit ?? DEFAULT_TYPE_LIMIT);
  }

  #ty(ty: Ty): string {
    if (this.#isOverLimit && ty !== UNIT && !NEVER_TRUNCATED.has(ty.kind)) return "...";
    this.#typeCount++;
    switch (ty.kind) {
      case "bool":
      case "char":
      case "str":
        return ty.kind;
      case "never":
        return "!";
      case "int":
      case "float":
      case "param":
        return ty.name;
      case "adt":
        return this.path(ty.def, ty.args);
      case "foreign":
        return this.path(ty.def);
      case "array":
        return `[${this.#ty(ty.element)}; ${this.#const(ty.length)}]`;
      case "slice":
        return `[${this.#ty(ty.element)}]`;
      case "tuple":
        return `(${this.list(ty.elements)}${ty.elements.length === 1 ? "," : ""})`;
      case "ref": {
        const region = this.#optionalRegion(ty.region);
        return `&${region === undefined ? "" : `${region} `}${ty.isMutable ? "mut " : ""}${this.#ty(ty.pointee)}`;
      }
      case "ptr":
        return `*${ty.isMutable ? "mut" : "const"} ${this.#ty(ty.pointee)}`;
      case "fnDef": {
        const sig = this.#fnPtr(this.tcx.fnSigOf(ty.def, ty.args));
        return `${sig} {${this.pathInOwnNamespace(ty.def, ty.args)}}`;
      }
      case "fnPtr":
        return this.#fnPtr(ty);
      case "dyn": {
        const region = this.#optionalRegion(ty.region);
        const text = `dyn ${printDynBounds(this, ty.bounds)}`;
        return region === undefined ? text : `(${text} + ${region})`;
      }
      case "closure":
        return `{${isAsyncClosure(ty.def) ? "async " : ""}closure@${this.#isOverLimit ? "..." : this.#origin(ty.def, ty.def.span, this.isForceTrimmed)}}`;
      case "coroutine":
        return this.#coroutine(ty.def);
      case "projection":
        return ty.def.flags.isSynthetic ? printOpaque(this, ty) : this.path(ty.def, ty.args);
      case "opaque": {
        const alias = aliasOfOpaque(ty.def);
        return alias === undefined ? printOpaque(this, ty) : printAliasedOpaque(this, alias, ty);
      }
      case "infer":
        if (ty.flavor === "int" || ty.flavor === "freshInt") return "{integer}";
        if (ty.flavor === "float" || ty.flavor === "freshFloat") return "{float}";
        return this.options.nameOf?.(ty) ?? "_";
      case "error":
        return "{type error}";
      default:
        return assertNever(ty);
    }
  }

  #fnPtr(sig: FnPtrTy): string {
    const header = `${sig.isUnsafe ? "unsafe " : ""}${sig.abi === "Rust" ? "" : `extern "${sig.abi}" `}`;
    return this.inBinder(sig, () => `${header}fn${this.signature(sig.inputs, sig.output, sig.isVariadic)}`);
  }

  #coroutine(def: Def): string {
    const node = def.node;
    if (node?.node === "expr" && node.kind === "closure")
      return `{async closure body@${this.#origin(def, node.body.span)}}`;
    if (node?.node === "expr") return `{async block@${this.#origin(def, def.span)}}`;
    const owner = def.kind === "closure" ? (def.parent ?? def) : def;
    return `{async fn body of ${this.path(owner, this.tcx.identityArgs(owner))}()}`;
  }

  /** Where a closure or `async` block is written, or its path if that is in another crate. */
  #origin(def: Def, { file, lo, hi }: Span, isShort = false): string {
    if (!this.tcx.isLocal(def)) return this.path(def);
    const [start, end] = [lo, hi].map((at) => file.positionAt(at)).map(({ line, column }) => `${line}:${column + 1}`);
    return isShort ? `${file.name.replace(/^.*[\\/]/, "")}:${start}` : `${file.name}:${start}: ${end}`;
  }

  #const(value: Const): string {
    switch (value.kind) {
      case "value":
        return printValue(value);
      case "constParam":
        return value.name;
      case "constVar":
        return this.options.nameOf?.(value) ?? "_";
      case "unevaluated":
        if (value.def.kind === "anonConst") return value.def.span.snippet ?? this.path(value.def);
        return this.pathInOwnNamespace(value.def, value.args);
      case "constError":
        return "{const error}";
      default:
        return assertNever(value);
    }
  }

  #predicate(predicate: Predicate): string {
    switch (predicate.kind) {
      case "trait":
        return `${this.#ty(selfTyOf(predicate))}: ${this.sugaredTrait(predicate)}`;
      case "projects": {
        const { def, args, ty } = predicate;
        const alias = def.flags.isSynthetic ? printOpaque(this, predicate) : this.path(def, args);
        this.#typeCount = 0;
        return `${alias} == ${this.#ty(ty)}`;
      }
      case "typeOutlives":
        return `${this.#ty(predicate.ty)}: ${this.term(predicate.region)}`;
      case "regionOutlives":
        return `${this.term(predicate.longer)}: ${this.term(predicate.region)}`;
      case "constHasType":
        return `the constant \`${this.#const(predicate.value)}\` has type \`${this.#ty(predicate.ty)}\``;
      case "wellFormed":
        return `${this.term(predicate.arg)} well-formed`;
      case "dynCompatible":
        return `the trait \`${this.path(predicate.def)}\` is dyn compatible`;
      case "subtype":
        return `${this.#ty(predicate.sub)} <: ${this.#ty(predicate.sup)}`;
      case "coerce":
        return `${this.#ty(predicate.from)} -> ${this.#ty(predicate.to)}`;
      case "ambiguous":
        return "ambiguous";
      default:
        return assertNever(predicate);
    }
  }
}

/** The placeholders made for one variable at different depths of a proof share a name. */
function placeholderKey({ variable, index }: TermOf<"placeholder">): string {
  return `${variable.def?.id} ${index}`;
}

export function isAsyncClosure({ node }: Def): boolean {
  return node?.node === "expr" && node.kind === "closure" && node.isAsync;
}

function hasParenSugar(trait: Def): boolean {
  return trait.flags.internal?.rustc_paren_sugar !== undefined;
}

function nameOfVar({ name }: Pick<BoundVar, "name">): string | undefined {
  return name === "'_" || name === "" ? undefined : name;
}

function writtenName(region: Region): string | undefined {
  if (region.kind === "static") return "'static";
  if (region.kind === "early") return nameOfVar(region);
  return "variable" in region ? nameOfVar(region.variable) : undefined;
}

const CHAR_ESCAPES: Readonly<Record<string, string>> = {
  "\0": "\\0",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "'": "\\'",
  "\\": "\\\\",
};

function printValue({ ty, value }: TermOf<"value">): string {
  if (ty.kind === "bool") return String(value !== 0n);
  if (ty.kind === "char") {
    const char = String.fromCodePoint(Number(value));
    return `'${CHAR_ESCAPES[char] ?? (/\p{C}/u.test(char) ? `\\u{${value.toString(16)}}` : char)}'`;
  }
  if (ty.kind !== "int") return String(value);
  const limit = 1n << BigInt((Number(ty.name.slice(1)) || 64) - Number(isSigned(ty)));
  if (value === limit - 1n) return `${ty.name}::MAX`;
  return value === -limit ? `${ty.name}::MIN` : String(value);
}
