/** The generic parameters of a definition, and argument lists for them. */
import type { Def } from "../resolve/def.js";
import { bug } from "../source/assert.js";
import { mkConstParam, mkEarlyRegion, mkParam } from "./make.js";
import type { Applied, Const, GenericArg, GenericArgs, Region, Ty } from "./terms.js";

export interface GenericParamDef {
  readonly sort: GenericArg["sort"];
  readonly name: string;
  /** Its position among all parameters in scope, the parent's first. */
  readonly index: number;
  /** The definition that declares it. */
  readonly owner: Def;
  /** Absent for `Self` and in the standard library. */
  readonly def: Def | undefined;
  readonly hasDefault: boolean;
  /** The parameter of an `impl Trait` argument, whose name is that text. */
  readonly isSynthetic: boolean;
}

/** Late-bound lifetimes are not here: they are the `vars` of a function's signature. */
export class Generics {
  readonly parentCount: number;
  /** The parent's parameters, then its own. */
  readonly all: readonly GenericParamDef[];
  #identity: GenericArgs | undefined;

  constructor(
    readonly parent: Generics | undefined,
    /** `Self` if this is a trait, then lifetimes, then types and consts. */
    readonly own: readonly GenericParamDef[],
    /** Whether the first parameter in scope is a trait's `Self`. */
    readonly hasSelf: boolean,
  ) {
    this.parentCount = parent?.all.length ?? 0;
    this.all = parent === undefined ? own : [...parent.all, ...own];
  }

  /** Each parameter as its own argument. */
  get identity(): GenericArgs {
    this.#identity ??= this.all.map(paramAsArg);
    return this.#identity;
  }

  /** Extends `given` to a full list. `argFor` sees the arguments before the one it makes. */
  makeArgs(argFor: (param: GenericParamDef, before: GenericArgs) => GenericArg, given: GenericArgs = []): GenericArgs {
    const args = [...given];
    while (args.length < this.all.length) args.push(argFor(this.all[args.length], args));
    return args;
  }
}

export function paramAsArg({ sort, index, name }: GenericParamDef): GenericArg {
  return sort === "ty"
    ? mkParam(index, name)
    : sort === "region"
      ? mkEarlyRegion(index, name)
      : mkConstParam(index, name);
}

export function tyAt(args: GenericArgs, index: number): Ty {
  const arg = args.at(index);
  return arg?.sort === "ty" ? arg : bug(`argument ${index} is not a type`);
}

export function regionAt(args: GenericArgs, index: number): Region {
  const arg = args.at(index);
  return arg?.sort === "region" ? arg : bug(`argument ${index} is not a lifetime`);
}

export function constAt(args: GenericArgs, index: number): Const {
  const arg = args.at(index);
  return arg?.sort === "const" ? arg : bug(`argument ${index} is not a constant`);
}

/** The `Self` of a trait reference or a projection. */
export function selfTyOf({ args }: Applied): Ty {
  return tyAt(args, 0);
}

export function tysOf(args: GenericArgs): Ty[] {
  return args.filter((arg) => arg.sort === "ty");
}
