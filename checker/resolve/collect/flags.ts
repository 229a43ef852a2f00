/** Reads what an item's keywords and attributes say about its definition. */
import type { Attribute, Item, VariantData } from "../../syntax/ast.js";
import { metaList, stringValue } from "../../syntax/attributes.js";
import type { Def, DefFlags } from "../def.js";

type Flags = { -readonly [Key in keyof DefFlags]: DefFlags[Key] };

export function shapeOf(data: VariantData): "named" | "tuple" | "unit" {
  return data.kind === "struct" ? "named" : data.kind;
}

export function flagsOfItem(item: Item, parent: Def): DefFlags {
  // The use of a macro is checked during expansion, which knows only its own attributes.
  const flags = flagsOfAttributes(item.attrs, item.kind === "macroRules" ? undefined : parent);
  const isForeign = parent.kind === "foreignMod";
  if (isForeign) flags.isForeign = true;
  if (item.defaultSpan !== undefined) flags.isDefault = true;
  if (item.finalSpan !== undefined) flags.isFinal = true;
  switch (item.kind) {
    case "fn": {
      const { header, decl } = item.sig;
      flags.isUnsafe = isForeign ? header.safety?.kind !== "safe" : header.safety?.kind === "unsafe";
      flags.isConst = header.constSpan !== undefined;
      flags.isAsync = header.asyncSpan !== undefined;
      flags.hasSelf = decl.params[0]?.selfKind !== undefined;
      flags.hasValue = item.body !== undefined || parent.kind === "impl";
      break;
    }
    case "const":
      flags.hasValue = item.value !== undefined || parent.kind === "impl";
      break;
    case "typeAlias":
      flags.hasValue = item.ty !== undefined || parent.kind === "impl";
      if (flags.isFinal && item.ty !== undefined) flags.normalizesToDefault = true;
      break;
    case "static":
      flags.isMutable = item.mutable;
      flags.isUnsafe = isForeign && item.safety?.kind !== "safe";
      break;
    case "struct":
    case "union":
      flags.shape = shapeOf(item.data);
      break;
    case "trait":
      flags.isUnsafe = item.safety?.kind === "unsafe";
      flags.isAuto = item.isAuto;
      break;
    case "impl":
      flags.isUnsafe = item.safety?.kind === "unsafe";
      flags.isTraitImpl = item.trait !== undefined;
      flags.isNegative = item.negativeSpan !== undefined;
      break;
    case "macroRules":
      flags.macroKind = "bang";
      break;
    default:
  }
  return flags;
}

/** Deprecation is inherited from `parent`. */
export function flagsOfAttributes(attrs: readonly Attribute[], parent: Def | undefined): Flags {
  const flags: Flags = {};
  if (parent?.flags.deprecated !== undefined) flags.deprecated = parent.flags.deprecated;
  for (const attr of attrs) {
    if (attr.isDocComment) continue;
    if (attr.name === "non_exhaustive") flags.isNonExhaustive = true;
    else if (attr.name === "fundamental") flags.isFundamental = true;
    else if (attr.name === "marker") flags.isMarker = true;
    else if (attr.name === "automatically_derived") flags.isDerived = true;
    else if (attr.name === "repr") flags.repr = [...(flags.repr ?? []), ...words(attr).map(({ name }) => name)];
    else if (attr.name === "deprecated") flags.deprecated = deprecationOf(attr);
    else if (attr.name === "doc") readDocAttribute(attr, flags);
  }
  return flags;
}

function words(attr: Attribute) {
  return (metaList(attr) ?? []).filter((nested) => nested.kind === "meta");
}

function deprecationOf(attr: Attribute): NonNullable<DefFlags["deprecated"]> {
  const valueNamed = (name: string) =>
    words(attr).flatMap((word) => (word.name === name ? (stringValue(word) ?? []) : []))[0];
  const [since, note] = [valueNamed("since"), stringValue(attr) ?? valueNamed("note")];
  return { ...(since !== undefined && { since }), ...(note !== undefined && { note }) };
}

function readDocAttribute(attr: Attribute, flags: Flags): void {
  for (const word of words(attr)) {
    if (word.name === "hidden") flags.isDocHidden = true;
    if (word.name !== "alias") continue;
    const listed = (metaList(word) ?? []).flatMap((it) =>
      it.kind === "literal" && it.literal.kind === "str" ? [it.literal.value] : [],
    );
    const single = stringValue(word);
    flags.docAliases = [...(flags.docAliases ?? []), ...(single === undefined ? listed : [single])];
  }
}
