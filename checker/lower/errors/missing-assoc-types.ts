/** E0191: a `dyn` type that leaves out the value of an associated type. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Node, TraitBound } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { printDefPath, printTraitSugared } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { NeededType } from "../dyn.js";
import { writtenArgs } from "../syntax-of.js";
import { ancestorsOf } from "./surroundings.js";

export interface MissingTypes {
  readonly node: Node;
  /** Of the principal trait's bound. */
  readonly span: Span;
  readonly missing: readonly NeededType[];
  /** How many generic arguments the trait was given too many, which may have been meant as these types. */
  readonly surplus: number;
  readonly bounds: readonly { readonly bound: TraitBound; readonly trait: Def }[];
}

/** The names among those that rustc knows from the start that an associated type is likely to have. */
const PREDEFINED_NAMES = `Alignment Array Bool Borrow Break C Cell Char Clone Const Context Continue Copy Debug Default Deref Display
  Enum Eq Equal Err Float Fn Formatter Forward From Hash Hasher Input Int Into IntoFuture IntoIterator Item Iterator Layout
  Lifetime Mutex None Normal Ok Option Ord Ordering Other Output Pending Pointer Poll Range Rc Ready RefCell Reference Result
  Send Slice Some Source Str String Struct Sync Target This Trait Try TryFrom Tuple Ty Type Union Vec Wrapper`;

/** rustc sorts names by when it first met them: its own, then those of the source, then those of other crates. */
function inInterningOrder(names: readonly string[], source: string): string[] {
  const text = `${PREDEFINED_NAMES} ${source.replaceAll(/\/\/.*/g, "")} ${names.join(" ")}`;
  const positionOf = (name: string): number => text.search(new RegExp(`(?<!\\p{XIDC})${name}(?!\\p{XIDC})`, "u"));
  return names.toSorted((a, b) => positionOf(a) - positionOf(b));
}

export function missingAssocTypes(tcx: Tcx, { node, span, missing, surplus, bounds }: MissingTypes): Diagnostic {
  const s = plural(missing.length);
  const byTrait = [...new Set(missing.map(({ traitRef }) => traitRef))].map((traitRef) => {
    const names = missing.filter((each) => each.traitRef === traitRef).map(({ item }) => item.name);
    return `${list(inInterningOrder(names, span.sourceCallSite.file.text).map(quoted))} in \`${printTraitSugared(tcx, traitRef)}\``;
  });
  const diagnostic = error(
    span,
    `the value of the associated type${s} ${byTrait.sort().join(", ")} must be specified`,
    "E0191",
  );
  const given = bounds.flatMap(({ bound, trait }) => {
    const { constraints } = writtenArgs(tcx, lastSegment(bound.path), trait);
    return trait.members.filter(
      ({ kind, name }) => kind === "assocTy" && constraints.some(({ ident }) => ident.name === name),
    );
  });
  const isRepeated = ({ item }: NeededType): boolean =>
    missing.filter((each) => each.item.name === item.name).length > 1;
  const shadowOf = ({ item }: NeededType): Def | undefined =>
    given.find((each) => each.name === item.name && each !== item);
  // From the first name that is not unique on, every name is given with its trait.
  let isQualified = false;
  for (const type of missing) {
    const { item, traitRef } = type;
    const shadow = shadowOf(type);
    isQualified ||= isRepeated(type) || shadow !== undefined;
    const name = quoted(isQualified ? `${printDefPath(tcx, traitRef.def)}::${item.name}` : item.name);
    const rename = ", consider renaming it";
    if (shadow !== undefined)
      diagnostic.label(shadow.span, `${name} shadowed here${tcx.isLocal(shadow) ? rename : ""}`);
    if (tcx.isLocal(item)) diagnostic.label(item.span, `${name} defined here${shadow ? rename : ""}`);
  }
  const snippet = span.snippet;
  if (
    surplus !== missing.length &&
    snippet !== undefined &&
    !missing.some((type) => isRepeated(type) || shadowOf(type))
  ) {
    const types = missing.map(({ item }) => `${item.name} = /* Type */`).join(", ");
    const holder = [...ancestorsOf(tcx, node)].find(
      (each) => !["genericArgs", "segment", "path"].includes(each.node),
    )?.node;
    const turbofish = bounds.length === 1 && (holder === "expr" || holder === "pat") ? "::" : "";
    const text = snippet.endsWith(">") ? `${snippet.slice(0, -1)}, ${types}>` : `${snippet}${turbofish}<${types}>`;
    return diagnostic.suggestEdits(`specify the associated type${s}`, [{ span, text }], "HasPlaceholders");
  }
  if (surplus !== missing.length && missing.some(isRepeated)) {
    diagnostic.help(
      "consider introducing a new type parameter, adding `where` constraints using the fully-qualified path to the associated types",
    );
  }
  const names = missing.map(
    (type) =>
      quoted(type.item.name) + (isRepeated(type) ? ` (from trait \`${printTraitSugared(tcx, type.traitRef)}\`)` : ""),
  );
  return diagnostic.label(span, `associated type${s} ${names.join(", ")} must be specified`);
}
