/** Ribs: the nested scopes of locals, generic parameters, lifetimes and labels within an item. */
import type { Span, SyntaxContext } from "../../source/span.js";
import type { Expr, Ident, Item, Node, PatOf } from "../../syntax/ast.js";
import type { Module } from "../graph.js";
import type { LifetimeRes, Res } from "../resolutions.js";

/** Why an anonymous constant may not use generic parameters. */
export type GenericsBan = "constArgument" | "discriminant";

export type RibKind =
  | { readonly kind: "normal" }
  | { readonly kind: "block"; readonly module: Module }
  | { readonly kind: "module"; readonly module: Module }
  | { readonly kind: "macroDefinition"; readonly definition: Item }
  /** An item that is not associated, and so sees nothing of the function or the generics around it. */
  | { readonly kind: "item"; readonly item: Item; readonly genericsSpan: Span | undefined }
  | { readonly kind: "associatedItem" }
  | { readonly kind: "closure"; readonly closure: Expr }
  /** The value of a `const` or `static` item, or an anonymous constant. */
  | {
      readonly kind: "constant";
      readonly item: Item | undefined;
      readonly ban: GenericsBan | undefined;
      /** A repeat count may mention types as long as its value does not depend on them, which is checked later. */
      readonly allowsTypes?: boolean;
    }
  /** Its names are the parameters that a default may not use yet. */
  | { readonly kind: "forwardBan" }
  | { readonly kind: "constParamType" };

export const NORMAL_RIB: RibKind = { kind: "normal" };

export interface Named<T> {
  /** Where the rib first bound the name, which is what rustc's errors point at even once it is shadowed. */
  readonly ident: Ident;
  readonly hygiene: SyntaxContext;
  readonly value: T;
  /** An earlier one of the same spelling. */
  readonly shadowed: Named<T> | undefined;
  /** The one bound just before it. */
  readonly previous: Named<T> | undefined;
}

/** Up to this many names are found sooner by going through them than by making a table. */
const MAX_UNINDEXED_NAMES = 8;

export class Rib<T = Res> {
  /** The name bound last, which leads to the others. */
  last: Named<T> | undefined = undefined;
  /** The struct patterns with `..` or a syntax error that bound names here, for errors to point at. */
  patternsWithRest: PatOf<"struct">[] | undefined = undefined;
  private count = 0;
  private index: Map<string, Named<T>> | undefined = undefined;

  constructor(readonly is: RibKind) {}

  /** The last of each spelling, in the order in which the spellings first appeared. */
  get names(): Map<string, Named<T>> {
    const all: Named<T>[] = [];
    for (let named = this.last; named !== undefined; named = named.previous) all.push(named);
    return new Map(all.reverse().map((named) => [named.ident.name, named]));
  }

  bind(ident: Ident, hygiene: SyntaxContext, value: T): void {
    const shadowed = this.last && this.find(ident.name);
    const first = shadowed && this.find(ident.name, hygiene);
    this.last = { ident: first?.ident ?? ident, hygiene, value, shadowed, previous: this.last };
    if (this.index !== undefined) this.index.set(ident.name, this.last);
    else if (++this.count > MAX_UNINDEXED_NAMES) this.index = this.names;
  }

  /** Without `hygiene`, any will do. */
  find(name: string, hygiene?: SyntaxContext): Named<T> | undefined {
    let named = this.index === undefined ? this.last : this.index.get(name);
    while (named !== undefined && named.ident.name !== name) named = named.previous;
    while (named !== undefined && hygiene !== undefined && named.hygiene !== hygiene) named = named.shadowed;
    return named;
  }
}

/** What declares lifetime parameters. */
export type BinderKind =
  "item" | "function" | "impl" | "associatedType" | "constItem" | "fnPtr" | "bound" | "whereBound" | "closure";

export type ParamRes = Extract<LifetimeRes, { kind: "param" }>;

export interface GenericsRib {
  readonly kind: "generics";
  readonly binder: Node;
  readonly binderKind: BinderKind;
  /** The `<..>` of an item or the parameters within `for<..>`; empty where they would go. */
  readonly span: Span;
  readonly params: Map<string, { readonly ident: Ident; readonly res: LifetimeRes }>;
}

/** All but `generics` and the bans say what a lifetime that is left out means. */
export type LifetimeRib =
  | GenericsRib
  | { readonly kind: "fresh"; readonly binder: Node; readonly forbidsHiddenInPaths: boolean }
  | { readonly kind: "elided"; readonly res: LifetimeRes }
  | { readonly kind: "forbidden" }
  /** The type of an associated constant. */
  | { readonly kind: "staticUnlessNamed" }
  /** A return type whose parameters have no one lifetime to give it. */
  | { readonly kind: "elisionFailure" }
  | { readonly kind: "constParamType" }
  | { readonly kind: "concreteConstant"; readonly ban: GenericsBan }
  | { readonly kind: "item" };

export const STATIC: LifetimeRes = { kind: "static" };
export const LIFETIME_ERROR: LifetimeRes = { kind: "error" };
export const INFERRED_RIB: LifetimeRib = { kind: "elided", res: { kind: "infer" } };
export const STATIC_RIB: LifetimeRib = { kind: "elided", res: STATIC };
export const FORBIDDEN_RIB: LifetimeRib = { kind: "forbidden" };

/** A place where lifetimes are left out. */
export interface MissingLifetime {
  readonly span: Span;
  /** `brackets` is a path without `<..>`, and `comma` one that has other arguments. */
  readonly form: "underscore" | "ampersand" | "comma" | "brackets";
  readonly count: number;
}

/** A parameter whose type has lifetimes. */
export interface ElisionParameter {
  readonly index: number;
  readonly name: string | undefined;
  readonly lifetimeCount: number;
  readonly span: Span;
}

/** Why a return type has no lifetime to take. */
export interface ElisionInputs {
  readonly missing: readonly MissingLifetime[];
  readonly parameters: readonly ElisionParameter[];
}

/** Whether `break` and `continue` cannot leave it. */
export function isLabelBarrier({ kind }: RibKind): boolean {
  return kind !== "normal" && kind !== "macroDefinition";
}
