/** The path of a definition, with its generic arguments. */

import type { Def } from "../../resolve/def.js";
import { canBeRaw, reservationOf } from "../../syntax/token-classes.js";
import { subst } from "../fold.js";
import { principalOf } from "../inspect.js";
import { NONE } from "../make.js";
import { parentOf, type Tcx } from "../tcx.js";
import type { GenericArgs, Ty } from "../terms.js";
import { isNoStd, uniqueNameOf, visibleParentOf } from "./names.js";
import type { Printer } from "./printer.js";

/** The arguments for the definition's own parameters, without a trait's `Self` and the trailing ones left at their default. */
export function ownArgsWithoutDefaults(tcx: Tcx, def: Def, args: GenericArgs): GenericArgs {
  const generics = tcx.genericsOf(def);
  const start = generics.hasSelf && generics.parent === undefined ? 1 : generics.parentCount;
  let end = generics.all.length;
  for (; end > start; end--) {
    const fallback = tcx.defaultOf(generics.all[end - 1]);
    if (fallback === undefined || subst(fallback, args) !== args[end - 1]) break;
  }
  return args.slice(start, end);
}

/** Where it is defined, whatever re-exports it. */
export function definingPath(def: Def): string {
  return def.parent === undefined ? def.crate.name : `${definingPath(def.parent)}::${def.name}`;
}

export function printPath(printer: Printer, def: Def, args: GenericArgs): string {
  const { tcx } = printer;
  if (args.length === 0) {
    const short = trimmedPath(printer, def) ?? visiblePath(printer, def);
    if (short !== undefined) return short;
  }
  if (def.parent === undefined) return cratePath(printer, def);
  if (def.kind === "impl") return implPath(printer, def, args);
  if (def.kind === "ctor" || def.kind === "foreignMod") return printPath(printer, def.parent, args);
  if (args.length === 0 || def.kind === "variant")
    return append(printer, printPath(printer, def.parent, args), segment(tcx, def));

  const generics = tcx.genericsOf(def);
  const parentArgs = args.slice(0, generics.parentCount);
  const isAnonymous = def.kind === "closure" || def.kind === "anonConst";
  if (generics.own.length > 0 && args.length >= generics.all.length && !isAnonymous) {
    const prefix = printPath(printer, def, parentArgs);
    const own = ownArgsWithoutDefaults(tcx, def, args);
    return own.length === 0
      ? prefix
      : `${prefix}${printer.inValue ? "::" : ""}${printer.angled(() => printer.list(own))}`;
  }
  const prefix =
    def.parent.kind === "trait" && parentArgs.length > 0
      ? printer.qualified({ def: def.parent, args: parentArgs })
      : printPath(printer, def.parent, parentArgs);
  return append(printer, prefix, segment(tcx, def));
}

export function withRawPrefix({ name, nameSpan }: Def): string {
  return reservationOf(name, nameSpan) !== undefined && canBeRaw(name) ? `r#${name}` : name;
}

/** `name` is printed only after the separator has been decided. */
function append(printer: Printer, prefix: string, name: string | (() => string)): string {
  const separator = printer.isPathEmpty ? "" : "::";
  const path = prefix + separator + (typeof name === "string" ? name : name());
  printer.isPathEmpty = false;
  return path;
}

const ANONYMOUS_KINDS: Partial<Record<Def["kind"], string>> = {
  closure: "closure",
  opaqueTy: "opaque",
  anonConst: "constant",
  inlineConst: "constant",
};

function segment(tcx: Tcx, def: Def): string {
  if (def.kind === "assocTy" && def.flags.isSynthetic) return anonymousAssocName(tcx, def);
  const word = ANONYMOUS_KINDS[def.kind];
  if (word === undefined) return withRawPrefix(def);
  const siblings = def.crate.isLibrary
    ? [def]
    : tcx
        .homeOf(def)
        .resolutions.defs.filter(({ parent, kind }) => parent === def.parent && ANONYMOUS_KINDS[kind] === word);
  return `{${word}#${Math.max(siblings.indexOf(def), 0)}}`;
}

/** The type that stands for an `impl Trait` in a method's return type is named after the method. */
function anonymousAssocName(tcx: Tcx, def: Def): string {
  const { members } = parentOf(def);
  const methodOf = (each: Def): Def | undefined => members.find(({ node }) => node?.span.contains(each.span));
  const method = methodOf(def);
  const siblings = tcx.syntheticTypesOf(parentOf(def)).filter((each) => methodOf(each) === method);
  return `${method === undefined ? "" : `${method.name}::`}{anon_assoc#${Math.max(siblings.indexOf(def), 0)}}`;
}

function cratePath(printer: Printer, root: Def): string {
  const { tcx, options } = printer;
  const name = !tcx.isLocal(root) ? root.crate.name : options.cratePrefix && tcx.sess.edition >= 2018 ? "crate" : "";
  printer.isPathEmpty = name === "";
  return name;
}

/** A crate that an `extern crate` item brings in goes by the path of that item. */
function externCratePath(printer: Printer, root: Def): string | undefined {
  const { resolutions } = printer.tcx;
  const item = printer.tcx.isLocal(root) ? undefined : resolutions.externCrateOf(root.crate)?.item;
  if (item?.kind !== "externCrate" || item.span.isDummy) return undefined;
  // The implied `extern crate std` comes before any that is written.
  if (root.crate.name === "std" && !isNoStd(printer.tcx)) return undefined;
  let scope = resolutions.parentOf(item);
  while (scope !== undefined && resolutions.findDef(scope) === undefined) scope = resolutions.parentOf(scope);
  const parent = scope === undefined ? resolutions.crate.root : resolutions.defOf(scope);
  return append(printer, printPath(printer, parent, NONE), item.ident.name);
}

const NAMED_ALONE: ReadonlySet<Def["kind"]> = new Set([
  "struct",
  "union",
  "enum",
  "trait",
  "tyAlias",
  "fn",
  "const",
  "static",
]);

function trimmedPath({ tcx, options, isForceTrimmed }: Printer, def: Def): string | undefined {
  if (options.paths === "full" || options.paths === "defining" || options.cratePrefix) return undefined;
  const unique = uniqueNameOf(tcx, def);
  if (!isForceTrimmed || (def.kind === "variant" && unique !== undefined))
    return unique === def.name ? withRawPrefix(def) : unique;
  const nameOf = (each: Def): string => visibleParentOf(tcx, each)?.name ?? each.name;
  if (def.kind === "variant" || def.parent?.kind === "trait") return `${nameOf(parentOf(def))}::${segment(tcx, def)}`;
  return NAMED_ALONE.has(def.kind) ? nameOf(def) : unique;
}

/** The shortest public path to another crate's definition. */
function visiblePath(printer: Printer, def: Def): string | undefined {
  if (printer.options.paths === "defining") return undefined;
  if (def.parent === undefined) return externCratePath(printer, def) ?? cratePath(printer, def);
  const visible = visibleParentOf(printer.tcx, def.kind === "ctor" ? def.parent : def);
  const prefix = visible && visiblePath(printer, visible.parent);
  return visible === undefined || prefix === undefined ? undefined : append(printer, prefix, visible.name);
}

/** The definition that a type is mostly about, which decides whether an impl lies beside its type. */
function characteristicDef(ty: Ty): Def | undefined {
  if (ty.kind === "dyn") return principalOf(ty)?.def;
  if (ty.kind === "tuple") return ty.elements.map(characteristicDef).find((def) => def !== undefined);
  if ("element" in ty) return characteristicDef(ty.element);
  if ("pointee" in ty) return characteristicDef(ty.pointee);
  return "def" in ty && ty.kind !== "projection" && ty.kind !== "opaque" ? ty.def : undefined;
}

const PATH_LIKE: ReadonlySet<Ty["kind"]> = new Set(["adt", "foreign", "bool", "char", "int", "float", "str"]);

function implPath(printer: Printer, impl: Def, given: GenericArgs): string {
  const { tcx } = printer;
  const args = given.length >= tcx.genericsOf(impl).all.length ? given : undefined;
  const selfTy = tcx.typeOf(impl, args);
  const traitRef = tcx.implTraitRefOf(impl, args);
  if (characteristicDef(selfTy)?.parent !== impl.parent && traitRef?.def.parent !== impl.parent) {
    const header = (): string =>
      `impl ${traitRef === undefined ? "" : `${printer.path(traitRef.def, traitRef.args)} for `}${printer.term(selfTy)}`;
    return append(printer, printPath(printer, parentOf(impl), NONE), () => printer.angled(header));
  }
  if (traitRef !== undefined) return printer.qualified(traitRef);
  return PATH_LIKE.has(selfTy.kind) ? printer.term(selfTy) : printer.angled(() => printer.term(selfTy));
}
