/** An associated item that the bounds in scope lack, or have more than once. */

import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { suggestConstrainingParams } from "../../explain/index.js";
import { wrap } from "../../explain/syntax.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { instantiateBinder, instantiateWithErased } from "../../types/binders.js";
import { mkEarlyRegion } from "../../types/make.js";
import { printDefPath, printTerm, printTraitPath, printTraitRef, printTraitSugared } from "../../types/print.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { TraitPredicate, Ty } from "../../types/terms.js";
import type { AssocSearch } from "../associated.js";
import type { Lowerer } from "../lowerer.js";
import { writtenBoundsOf } from "../object-defaults.js";
import { genericsNodeOf, traitOfBound } from "../syntax-of.js";
import { visibleTraits } from "./surroundings.js";

function kindName(kind: Def["kind"]): string {
  return kind === "assocTy" ? "type" : kind === "assocConst" ? "constant" : "function";
}

function subjectName(tcx: Tcx, { subject }: AssocSearch): string {
  return subject.kind === "param" ? subject.name : subject.kind === "trait" ? printDefPath(tcx, subject.def) : "Self";
}

function namesIn(traits: readonly Def[], kind: Def["kind"]): string[] {
  return traits.flatMap(({ members }) => members.filter((member) => member.kind === kind).map(({ name }) => name));
}

/** E0220. */
export function assocItemNotFound(lx: Lowerer, candidates: readonly TraitPredicate[], search: AssocSearch): Diagnostic {
  const { tcx } = lx;
  const { name, span } = search.name;
  const traits = candidates.map(({ def }) => def);
  const namesake = traits.flatMap(({ members }) => members).find((member) => member.name === name);
  if (namesake !== undefined) return wrongKind(namesake, search);
  const [kind, subject] = [kindName(search.kind), subjectName(tcx, search)];
  const diagnostic = error(span, `associated ${kind} \`${name}\` not found for \`${subject}\``, "E0220");
  const notFound = (): Diagnostic => diagnostic.label(span, `associated ${kind} \`${name}\` not found`);
  if (span === search.constraint?.span) return notFound();
  const names = namesIn(traits, search.kind);
  const similar = findBestMatch(names, name);
  if (similar !== undefined) {
    return diagnostic.suggest(span, `there is an associated ${kind} with a similar name`, similar, "MaybeIncorrect");
  }
  const visible = visibleTraits(lx);
  const elsewhere = findBestMatch(namesIn(visible, search.kind), name);
  const owners = visible.filter(
    (trait) => elsewhere !== undefined && namesIn([trait], search.kind).includes(elsewhere),
  );
  if (elsewhere !== undefined && owners.length === 1)
    return pointAtOtherTrait(tcx, diagnostic, search, owners[0], elsewhere);
  if (names.length !== 1) return notFound();
  return diagnostic.suggest(span, `\`${subject}\` has the following associated ${kind}`, names[0], "MaybeIncorrect");
}

function pointAtOtherTrait(
  tcx: Tcx,
  diagnostic: Diagnostic,
  search: AssocSearch,
  trait: Def,
  found: string,
): Diagnostic {
  const { name, subject } = search;
  const [kind, path, isSame] = [kindName(search.kind), printDefPath(tcx, trait), found === name.name];
  diagnostic.label(
    name.span,
    `there is ${isSame ? "an" : "a similarly named"} associated ${kind} \`${found}\` in the trait \`${path}\``,
  );
  const owner = subject.kind === "param" ? subject.def?.parent : undefined;
  if (subject.kind !== "param" || owner === undefined) return diagnostic;
  const rename = (message: string): Diagnostic =>
    diagnostic.suggest(name.span, message, found, "MaybeIncorrect", "verbose");
  if (writtenBoundsOf(tcx, owner, subject.def).some((bound) => traitOfBound(tcx, bound) === trait)) {
    return rename(`change the associated ${kind} name to use \`${found}\` from \`${path}\``);
  }
  const params = tcx
    .genericsOf(trait)
    .all.slice(1)
    .map((param) => param.name);
  const constraint = params.length === 0 ? path : `${path}</* ${params.join(", ")} */>`;
  if (owner.kind === "tyAlias") {
    const edits = [
      ...wrap(subject.span, "<", ` as ${constraint}>`),
      ...(isSame ? [] : [{ span: name.span, text: found }]),
    ];
    const message = `consider fully qualifying${isSame ? "" : " and renaming"} the associated ${kind}`;
    return diagnostic.suggestEdits(message, edits, params.length === 0 ? "MaybeIncorrect" : "HasPlaceholders");
  }
  const isConstrained = suggestConstrainingParams(tcx, diagnostic, owner, [{ param: subject.name, constraint, trait }]);
  return isConstrained && !isSame ? rename(`...and changing the associated ${kind} name`) : diagnostic;
}

function wrongKind(item: Def, { name, kind, constraint }: AssocSearch): Diagnostic {
  const term = constraint?.kind === "equality" ? constraint.term : undefined;
  const [expected, found] = (term === undefined ? [kind, item.kind] : [item.kind, kind]).map(kindName);
  const span = term?.span ?? name.span;
  const diagnostic = error(span, `expected ${expected}, found ${found}`).label(span, `unexpected ${found}`);
  if (constraint?.kind === "bound" && item.kind === "assocConst")
    diagnostic.label(constraint.span.withLo(name.span.hi), "bounds are not allowed on associated constants");
  if (term !== undefined) diagnostic.label(name.span, `expected a ${expected} because of this associated ${expected}`);
  return diagnostic.note(`the associated ${kindName(item.kind)} is defined here`, item.span);
}

/** E0221 and E0222. */
export function ambiguousAssocItem(
  lx: Lowerer,
  matches: readonly { readonly bound: TraitPredicate; readonly item: Def }[],
  search: AssocSearch,
): Diagnostic {
  const { tcx } = lx;
  const { span, name: ident, constraint } = search;
  const subject = subjectName(tcx, search);
  const what = `associated ${kindName(search.kind)} \`${ident.name}\``;
  const code = constraint?.kind === "equality" ? "E0222" : "E0221";
  const diagnostic = error(span, `ambiguous ${what} in bounds of \`${subject}\``, code).label(
    span,
    `ambiguous ${what}`,
  );
  const clauses: string[] = [];
  for (const { bound, item } of matches) {
    const trait = printTraitPath(tcx, bound);
    if (!tcx.isLocal(item)) {
      diagnostic.note(`${what} could derive from \`${trait}\``);
      continue;
    }
    diagnostic.label(item.span, `ambiguous \`${ident.name}\` from \`${printTraitSugared(tcx, bound)}\``);
    if (constraint === undefined) {
      const message = "use fully-qualified syntax to disambiguate";
      diagnostic.suggest(
        span.withHi(ident.span.lo),
        message,
        `<${subject} as ${trait}>::`,
        "MaybeIncorrect",
        "verbose",
      );
    } else if (constraint.kind === "equality") {
      const { term } = constraint;
      clauses.push(
        `        T: ${trait}::${ident.name} = ${term.node === "ty" ? printTerm(tcx, lx.lowerTy(term)) : term.span.snippet}`,
      );
    }
  }
  if (clauses.length === 0) return diagnostic;
  const advice = "consider introducing a new type parameter `T` and adding `where` constraints";
  return diagnostic.help(`${advice}:\n    where\n        T: ${subject},\n${clauses.join(",\n")}`);
}

/** E0624. */
export function privateAssocItem(span: Span, item: Def): Diagnostic {
  const kind = describeDef(item);
  return error(span, `${kind} \`${item.name}\` is private`, "E0624")
    .label(span, `private ${kind}`)
    .label(item.span, `the ${kind} is defined here`);
}

/** E0212. */
export function uninferredBoundParams(
  { tcx, host }: Lowerer,
  span: Span,
  bound: TraitPredicate,
  ident: Ident,
): Diagnostic {
  const diagnostic = error(
    span,
    "cannot use the associated type of a trait with uninferred generic parameters",
    "E0212",
  );
  const qualifier = span.withHi(ident.span.lo);
  const { owner } = host;
  if (owner.kind !== "field") {
    if (["struct", "enum", "union"].includes(owner.kind)) return diagnostic;
    const text = `${printTraitRef(tcx, instantiateWithErased(bound))}::`;
    return diagnostic.suggest(
      qualifier,
      "use a fully qualified path with inferred lifetimes",
      text,
      "MaybeIncorrect",
      "verbose",
    );
  }
  const variant = parentOf(owner);
  const generics = genericsNodeOf(variant.kind === "variant" ? parentOf(variant) : variant);
  if (generics === undefined) return diagnostic;
  const taken = new Set([...bound.vars.map(({ name }) => name), ...generics.params.map((param) => param.ident.name)]);
  const name = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `'${letter}`).find((each) => !taken.has(each)) ?? "'_";
  const first = generics.params.at(0);
  const edits = [
    first === undefined
      ? { span: generics.span, text: `<${name}>` }
      : { span: first.span.shrinkToLo(), text: `${name}, ` },
    {
      span: qualifier,
      text: `${printTraitRef(
        tcx,
        instantiateBinder(bound, () => mkEarlyRegion(0, name)),
      )}::`,
    },
  ];
  return diagnostic.suggestEdits("use a fully qualified path with explicit lifetimes", edits, "MaybeIncorrect");
}

export function ambiguousWithVariant(
  tcx: Tcx,
  span: Span,
  { variant, item, selfTy }: { readonly variant: Def; readonly item: Def; readonly selfTy: Ty },
): Diagnostic {
  const qualified = `<${printTerm(tcx, selfTy)} as ${parentOf(item).name}>::${item.name}`;
  return warning(span, "ambiguous associated item")
    .note(`\`${item.name}\` could refer to the variant defined here`, variant.span)
    .note(`\`${item.name}\` could also refer to the associated type defined here`, item.span)
    .suggest(span, "use fully-qualified syntax", qualified, "MachineApplicable");
}
