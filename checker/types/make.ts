/** Constructors of types, lifetimes and constants. Those of predicates are in `predicates.ts`. */

import type { Def } from "../resolve/def.js";
import { TransientTable } from "../source/transient.js";
import { type Fields, Has, intern, newLeaf, newShape, type Shape, ShapeTable } from "./intern.js";
import type {
  Binder,
  BoundVar,
  Const,
  DynBound,
  FloatName,
  FnHeader,
  FnPtrTy,
  GenericArg,
  GenericArgs,
  InferFlavor,
  IntName,
  Region,
  Term,
  TermOf,
  Ty,
} from "./terms.js";

export const NONE: readonly never[] = [];

export function flagsOfDef(def: Def | undefined): number {
  return def === undefined || def.crate.isLibrary ? 0 : Has.transient;
}

export function flagsOfVars(vars: readonly BoundVar[]): number {
  return vars.reduce((flags, { def }) => flags | flagsOfDef(def), 0);
}

function keyOfVar({ name, def }: BoundVar): string {
  return `${name ?? ""}#${def?.id ?? ""}`;
}

export function keyOfVars(vars: readonly BoundVar[]): string {
  return vars.length === 0 ? "" : vars.map(keyOfVar).join();
}

/** A constructor for one kind of term that is a definition with arguments. */
function applied<Kind extends Term["kind"]>(
  sort: Term["sort"],
  kind: Kind,
  flags = 0,
): (def: Def, args: GenericArgs) => TermOf<Kind> {
  const shapes = new ShapeTable<Def>();
  const fields: Fields<Def> = (args, def) => ({ sort, kind, def, args });
  const add = (def: Def): Shape => shapes.add(def, newShape(flags | flagsOfDef(def), fields, def));
  return (def, args) => intern(shapes.get(def) ?? add(def), args);
}

/** A constructor for variables, which every check numbers from zero and so may share. */
function numbered<T extends Term>(flags: number, fields: object): (index: number) => T {
  const terms: T[] = [];
  return (index) => {
    while (terms.length <= index) terms.push(newLeaf(flags, { ...fields, index: terms.length }));
    return terms[index];
  };
}

function parameter<Kind extends Term["kind"]>(
  sort: Term["sort"],
  kind: Kind,
  flags: number,
): (index: number, name: string) => TermOf<Kind> {
  const byName = new Map<string, TermOf<Kind>[]>();
  return (index, name) => {
    let terms = byName.get(name);
    if (terms === undefined) {
      terms = [];
      byName.set(name, terms);
    }
    terms[index] ??= newLeaf(flags, { sort, kind, index, name });
    return terms[index];
  };
}

function primitives<Name extends string>(kind: "int" | "float", names: readonly Name[]): Readonly<Record<Name, Ty>> {
  return Object.fromEntries(names.map((name) => [name, newLeaf(0, { sort: "ty", kind, name })])) as Record<Name, Ty>;
}

export const BOOL: Ty = newLeaf(0, { sort: "ty", kind: "bool" });
export const CHAR: Ty = newLeaf(0, { sort: "ty", kind: "char" });
export const STR: Ty = newLeaf(0, { sort: "ty", kind: "str" });
export const NEVER: Ty = newLeaf(0, { sort: "ty", kind: "never" });
export const ERROR_TY: Ty = newLeaf(Has.error, { sort: "ty", kind: "error" });
export const INTS: Readonly<Record<IntName, Ty>> = primitives("int", [
  "i8",
  "i16",
  "i32",
  "i64",
  "i128",
  "isize",
  "u8",
  "u16",
  "u32",
  "u64",
  "u128",
  "usize",
]);
export const FLOATS: Readonly<Record<FloatName, Ty>> = primitives("float", ["f16", "f32", "f64", "f128"]);
export const PRIMITIVES: ReadonlyMap<string, Ty> = new Map(
  Object.entries({ bool: BOOL, char: CHAR, str: STR, ...INTS, ...FLOATS }),
);

export const mkAdt = applied("ty", "adt");
export const mkFnDef = applied("ty", "fnDef");
export const mkClosure = applied("ty", "closure", Has.closure);
export const mkCoroutine = applied("ty", "coroutine", Has.closure);
export const mkProjection = applied("ty", "projection", Has.projection);
export const mkOpaque = applied("ty", "opaque", Has.opaque);
export const mkParam = parameter("ty", "param", Has.param);
const foreign = applied("ty", "foreign");

export function mkForeign(def: Def): Ty {
  return foreign(def, NONE);
}

/** `Self` in a trait. */
export const SELF_PARAM: Ty = mkParam(0, "Self");

const inferOf = (flavor: InferFlavor, flags: number): ((index: number) => TermOf<"infer">) =>
  numbered(flags | Has.transient, { sort: "ty", kind: "infer", flavor });
const INFER = {
  general: inferOf("general", Has.infer),
  int: inferOf("int", Has.infer),
  float: inferOf("float", Has.infer),
  fresh: inferOf("fresh", Has.fresh),
  freshInt: inferOf("freshInt", Has.fresh),
  freshFloat: inferOf("freshFloat", Has.fresh),
};

export function mkInfer(flavor: InferFlavor, index: number): TermOf<"infer"> {
  return INFER[flavor](index);
}

function plainShape(fields: Fields): Shape {
  return newShape(0, fields, undefined);
}

const ARRAY = plainShape(([element, length]) => ({ sort: "ty", kind: "array", element, length }));
const SLICE = plainShape(([element]) => ({ sort: "ty", kind: "slice", element }));
const TUPLE = plainShape((elements) => ({ sort: "ty", kind: "tuple", elements }));
const DYN = plainShape((parts) => ({ sort: "ty", kind: "dyn", bounds: parts.slice(0, -1), region: parts.at(-1) }));
const [REF, REF_MUT] = [false, true].map((isMutable) =>
  plainShape((parts) => ({ sort: "ty", kind: "ref", region: parts[0], pointee: parts[1], isMutable })),
);
const [PTR, PTR_MUT] = [false, true].map((isMutable) =>
  plainShape(([pointee]) => ({ sort: "ty", kind: "ptr", pointee, isMutable })),
);

export function mkArray(element: Ty, length: Const): TermOf<"array"> {
  return intern(ARRAY, [element, length]);
}

export function mkSlice(element: Ty): TermOf<"slice"> {
  return intern(SLICE, [element]);
}

export function mkTuple(elements: readonly Ty[]): TermOf<"tuple"> {
  return intern(TUPLE, elements);
}

export const UNIT: Ty = mkTuple(NONE);

export function mkRef(region: Region, pointee: Ty, isMutable = false): TermOf<"ref"> {
  return intern(isMutable ? REF_MUT : REF, [region, pointee]);
}

export function mkPtr(pointee: Ty, isMutable = false): TermOf<"ptr"> {
  return intern(isMutable ? PTR_MUT : PTR, [pointee]);
}

const DYN_BOUND_RANK = { dynTrait: 0, dynProjection: 1, dynAuto: 2 };

function compareDefs(a: Def | undefined, b: Def | undefined): number {
  if (a === b || a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  return a.name === b.name ? compareDefs(a.parent, b.parent) : a.name < b.name ? -1 : 1;
}

/** Sorts the bounds and drops repeats, so that `dyn A + Send + Sync` is `dyn Sync + A + Send`. */
export function mkDyn(bounds: readonly DynBound[], region: Region): TermOf<"dyn"> {
  const sorted = [...new Set(bounds)].sort(
    (a, b) => DYN_BOUND_RANK[a.kind] - DYN_BOUND_RANK[b.kind] || compareDefs(a.def, b.def),
  );
  return intern(DYN, [...sorted, region]);
}

export const RUST_FN: FnHeader = { isUnsafe: false, abi: "Rust", isVariadic: false };
const fnShapes = new ShapeTable<Def | string>();

/** Most signatures that bind anything bind one lifetime, whose declaration is a cheaper key than text is. */
function onlyDeclarationOf(vars: readonly BoundVar[]): Def | undefined {
  const def = vars.length === 1 ? vars[0].def : undefined;
  return def !== undefined && (vars[0].name ?? "'_") === (def.name || "'_") ? def : undefined;
}

const fnPtrFields: Fields<Binder & FnHeader> = (parts, { vars, isUnsafe, abi, isVariadic }) => ({
  sort: "ty",
  kind: "fnPtr",
  inputs: parts.slice(0, -1),
  output: parts.at(-1),
  vars,
  isUnsafe,
  abi,
  isVariadic,
});

export function mkFnPtr(
  inputs: readonly Ty[],
  output: Ty,
  vars: readonly BoundVar[] = NONE,
  header: FnHeader = RUST_FN,
): FnPtrTy {
  const { isUnsafe, abi, isVariadic } = header;
  const isPlain = !isUnsafe && !isVariadic && abi === "Rust";
  const key = isPlain
    ? (onlyDeclarationOf(vars) ?? keyOfVars(vars))
    : `${isUnsafe} ${isVariadic} ${abi} ${keyOfVars(vars)}`;
  const shape =
    fnShapes.get(key) ??
    fnShapes.add(key, newShape(flagsOfVars(vars), fnPtrFields, { vars, isUnsafe, abi, isVariadic }, true));
  return intern(shape, inputs.concat(output));
}

export const STATIC: Region = newLeaf(Has.freeRegion, { sort: "region", kind: "static" });
export const ERASED: Region = newLeaf(Has.erasedRegion, { sort: "region", kind: "erased" });
export const ERROR_REGION: Region = newLeaf(Has.freeRegion | Has.error, { sort: "region", kind: "regionError" });
export const ANONYMOUS_VAR: BoundVar = { name: undefined, def: undefined };
export const mkEarlyRegion = parameter("region", "early", Has.earlyRegion | Has.freeRegion);
export const mkRegionVar = numbered<TermOf<"regionVar">>(Has.regionVar | Has.freeRegion | Has.transient, {
  sort: "region",
  kind: "regionVar",
});

type VariableRegion = TermOf<"bound" | "late" | "placeholder">;

/** By the scope or the declaration of the variable, or else by its place and name. Few lifetimes share a key. */
const variableRegions = new TransientTable<Def | string, VariableRegion[]>();
const libraryRegions = new Map<Def | string, VariableRegion[]>();

/** `place` is the depth, the scope's id or the universe. */
function regionOfVar(
  kind: VariableRegion["kind"],
  flags: number,
  place: number,
  index: number,
  variable: BoundVar,
  scope?: Def,
): Region {
  const allFlags = flags | flagsOfDef(variable.def) | flagsOfDef(scope);
  const table = allFlags & Has.transient ? variableRegions : libraryRegions;
  const key = scope ?? (kind === "bound" ? variable.def : undefined) ?? `${place} ${keyOfVar(variable)}`;
  const known: readonly VariableRegion[] = table.get(key) ?? NONE;
  for (const region of known)
    if (
      region.kind === kind &&
      region.index === index &&
      isSameVar(region.variable, variable) &&
      placeOf(region) === place
    )
      return region;
  const placed = kind === "bound" ? { depth: place } : kind === "late" ? { scope } : { universe: place };
  const fields = { sort: "region", kind, index, variable, ...placed };
  const region = newLeaf<VariableRegion>(allFlags, fields, kind === "bound" ? place + 1 : 0);
  table.set(key, known.concat(region));
  return region;
}

function isSameVar(a: BoundVar, b: BoundVar): boolean {
  return a.name === b.name && a.def === b.def;
}

function placeOf(region: VariableRegion): number {
  return region.kind === "bound" ? region.depth : region.kind === "late" ? region.scope.id : region.universe;
}

/** `depth` 0 is the innermost binder. */
export function mkBoundRegion(depth: number, index: number, variable: BoundVar): Region {
  return regionOfVar("bound", Has.boundRegion, depth, index, variable);
}

export function mkLateRegion(scope: Def, index: number, variable: BoundVar): Region {
  return regionOfVar("late", Has.lateRegion | Has.freeRegion, scope.id, index, variable, scope);
}

export function mkPlaceholderRegion(universe: number, index: number, variable: BoundVar): Region {
  return regionOfVar("placeholder", Has.placeholder | Has.freeRegion | Has.transient, universe, index, variable);
}

export const ERROR_CONST: Const = newLeaf(Has.error, { sort: "const", kind: "constError" });

/** Stands for an argument that was reported as wrong or missing. */
export function errorArgFor({ sort }: { readonly sort: GenericArg["sort"] }): GenericArg {
  return sort === "ty" ? ERROR_TY : sort === "region" ? ERROR_REGION : ERROR_CONST;
}

export const mkConstParam = parameter("const", "constParam", Has.param);
export const mkUnevaluated = applied("const", "unevaluated", Has.unevaluated);
export const mkConstVar = numbered<TermOf<"constVar">>(Has.infer | Has.transient, {
  sort: "const",
  kind: "constVar",
  isFresh: false,
});
export const mkFreshConst = numbered<TermOf<"constVar">>(Has.fresh | Has.transient, {
  sort: "const",
  kind: "constVar",
  isFresh: true,
});

const valueShapes = new ShapeTable<bigint>();
const valueFields: Fields<bigint> = ([ty], value) => ({ sort: "const", kind: "value", ty, value });

export function mkConstValue(ty: Ty, value: bigint): Const {
  return intern(valueShapes.get(value) ?? valueShapes.add(value, newShape(0, valueFields, value)), [ty]);
}

export function mkUsize(value: number | bigint): Const {
  return mkConstValue(INTS.usize, BigInt(value));
}
