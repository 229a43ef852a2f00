/** A lifetime that is undeclared (E0261), or left out where it must be named (E0637, E0726). */
import { type Diagnostic, type Edit, error, MultiSpan, warning } from "../../diagnostics/diagnostic.js";
import { editDistance } from "../../diagnostics/similar-names.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Ident, ItemOf, Node, Path } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import type { LateContext } from "../late/context.js";
import type { GenericsRib, MissingLifetime } from "../late/ribs.js";

const HIGHER_RANKED_NOTE =
  "for more information on higher-ranked polymorphism, visit https://doc.rust-lang.org/nomicon/hrtb.html";

/** The edit that writes `name` where a lifetime is left out. */
export function fillIn({ span, form, count }: MissingLifetime, name: string): Edit {
  const names = new Array<string>(count).fill(name).join(", ");
  if (form === "underscore") return { span, text: name };
  return {
    span: span.shrinkToHi(),
    text: { ampersand: `${name} `, comma: `${names}, `, brackets: `<${names}>` }[form],
  };
}

/**
 * Suggests declaring a lifetime at each binder that could, from the innermost out, along with the edits that use it.
 * One that has no `name` yet is offered no further out than the nearest item.
 */
export function suggestNewLifetime(
  late: LateContext,
  diagnostic: Diagnostic,
  name: string | undefined,
  uses: readonly Edit[],
): void {
  let hasBlamedMacro = false;
  for (const rib of late.lifetimeRibs.toReversed()) {
    if (rib.kind === "item" || rib.kind === "constParamType") break;
    if (rib.kind !== "generics" || rib.binderKind === "constItem" || rib.binderKind === "associatedType") continue;
    if (!rib.span.canBeUsedForSuggestions && name !== undefined && !hasBlamedMacro) {
      hasBlamedMacro = true;
      diagnostic.label(rib.span, `lifetime \`${name}\` is missing in item created through this procedural macro`);
      continue;
    }
    const isHigherRanked = rib.binderKind === "fnPtr" || rib.binderKind === "bound" || rib.binderKind === "whereBound";
    let message =
      name === undefined
        ? "consider introducing a named lifetime parameter"
        : `consider introducing lifetime \`${name}\` here`;
    if (isHigherRanked) {
      message = `consider making the ${rib.binderKind === "fnPtr" ? "type" : "bound"} lifetime-generic with a new \`${name ?? "'a"}\` lifetime`;
      if (!diagnostic.children.some((note) => note.message === HIGHER_RANKED_NOTE))
        diagnostic.noteOnce(HIGHER_RANKED_NOTE);
    }
    diagnostic.suggestEdits(message, [...declaration(rib, name ?? "'a", isHigherRanked), ...uses], "MaybeIncorrect");
    if (name === undefined && !isHigherRanked) break;
  }
}

function declaration({ span, binder }: GenericsRib, name: string, isHigherRanked: boolean): Edit[] {
  if (!span.isEmpty)
    return [{ span: span.withLo(span.lo + (span.snippet?.indexOf("<") ?? 0) + 1).shrinkToLo(), text: `${name}, ` }];
  if (!isHigherRanked) return [{ span, text: `<${name}>` }];
  // Binders may not nest, so those of a predicate's bounds move to the new one.
  const bounds = binder.node === "wherePredicate" && binder.kind === "bound" ? binder.bounds : [];
  const nested = bounds.flatMap((bound) => (bound.kind === "trait" && bound.span.lo < bound.path.span.lo ? bound : []));
  const names = new Set([name, ...nested.flatMap((bound) => bound.binder.map(({ ident }) => ident.name))]);
  return [
    { span, text: `for<${[...names].join(", ")}> ` },
    ...nested.map((bound) => ({ span: bound.span.until(bound.path.span), text: "" })),
  ];
}

export function undeclaredLifetime(late: LateContext, { name, span }: Ident): Diagnostic {
  const outer = late.lifetimeRibs
    .flatMap((rib) => (rib.kind === "generics" ? (rib.params.get(name) ?? []) : []))
    .at(-1);
  const diagnostic =
    outer === undefined
      ? error(span, `use of undeclared lifetime name \`${name}\``, "E0261").label(span, "undeclared lifetime")
      : error(span, "can't use generic parameters from outer item", "E0401")
          .label(span, "use of generic parameter from outer item")
          .label(outer.ident.span, "lifetime parameter from outer item");
  if (editDistance(name, "'static", 2) !== undefined) {
    return diagnostic.suggest(
      span,
      "you may have misspelled the `'static` lifetime",
      "'static",
      "MachineApplicable",
      "verbose",
    );
  }
  suggestNewLifetime(late, diagnostic, name, []);
  return diagnostic;
}

function forbiddenText({ form }: MissingLifetime): string {
  return `${form === "ampersand" ? "`&` without an explicit lifetime name" : "`'_`"} cannot be used here`;
}

/** `ribIndex` is that of the rib which forbids it. */
export function anonymousLifetimeForbidden(late: LateContext, missing: MissingLifetime, ribIndex: number): Diagnostic {
  const { span, form } = missing;
  const diagnostic = error(span, forbiddenText(missing), "E0637");
  if (form !== "ampersand") return diagnostic.label(span, "`'_` is a reserved lifetime name");
  const { impl, associatedItem } = late.around;
  const outer = late.lifetimeRibs[ribIndex - 1];
  if (
    impl !== undefined &&
    late.implemented !== undefined &&
    associatedItem?.kind === "typeAlias" &&
    associatedItem.generics.params.length === 0 &&
    outer?.kind === "generics" &&
    outer.binderKind === "associatedType"
  ) {
    return elidedInAssociatedType(late, impl, missing);
  }
  diagnostic.label(span, "explicit lifetime name needed here");
  const binder = late.lifetimeRibs
    .slice(ribIndex)
    .findLast((rib) => rib.kind === "generics" && (rib.binderKind === "bound" || rib.binderKind === "whereBound"));
  if (binder?.kind !== "generics") return diagnostic;
  const edits = [{ span: binder.span.shrinkToLo(), text: "for<'a> " }, fillIn(missing, "'a")];
  return diagnostic.suggestEdits("consider introducing a higher-ranked lifetime here", edits, "MachineApplicable");
}

function elidedInAssociatedType(late: LateContext, impl: ItemOf<"impl">, missing: MissingLifetime): Diagnostic {
  const { span } = missing;
  const consequence =
    "is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type";
  if (late.implemented?.trait.flags.diagnosticItem === "Iterator") {
    const note =
      "you can't create an `Iterator` that borrows each `Item` from itself, but you can instead create a new type that borrows your existing type and implement `Iterator` for that new type";
    return error(span, `associated type \`Iterator::Item\` ${consequence}`).note(note, impl.selfTy.span);
  }
  const { owner, implemented } = late;
  const declared = implemented?.trait.members.find(({ kind, name }) => kind === "assocTy" && name === owner.name);
  const isForeign = declared?.parent !== undefined && !late.cx.isLocal(declared);
  const diagnostic = error(span, "missing lifetime in associated type")
    .label(span, "this lifetime must come from the implemented type")
    .note(
      `in the trait the associated type ${consequence}`,
      isForeign ? new MultiSpan(declared.span).label(declared.parent.span, "") : undefined,
    );
  const { generics } = impl;
  const named = generics.params.filter(({ kind }) => kind === "lifetime");
  if (named.length > 0) {
    const [verb, noun, them] = named.length === 1 ? ["is a", "lifetime", "the"] : ["are", "lifetimes", "the"];
    diagnostic.label(generics.span, `there ${verb} named ${noun} specified on ${them} impl block you could use`);
    if (named.length > 1) return diagnostic;
    return diagnostic.suggestEdits(
      "consider using the lifetime from the impl block",
      [fillIn(missing, named[0].ident.name)],
      "MaybeIncorrect",
    );
  }
  const inSelfTy = firstElided(impl.selfTy);
  const anonymous = inSelfTy ?? (impl.trait && firstElided(impl.trait));
  if (anonymous === undefined) {
    return diagnostic.label(
      generics.span,
      "you could add a lifetime on the impl block, if the trait or the self type could have one",
    );
  }
  const message = `add a lifetime to the impl block and use it in the ${inSelfTy ? "self type" : "trait"} and associated type`;
  return diagnostic.suggestEdits(
    message,
    [{ span: generics.span, text: "<'a>" }, fillIn(anonymous, "'a"), fillIn(missing, "'a")],
    "MaybeIncorrect",
  );
}

function firstElided(root: Node): MissingLifetime | undefined {
  let found: MissingLifetime | undefined;
  walk(root, (node) => {
    const { span } = node;
    if (node.node === "lifetime" && node.ident.name === "'_") found ??= { span, form: "underscore", count: 1 };
    else if (node.node === "ty" && node.kind === "ref" && node.lifetime === undefined)
      found ??= { span: span.withHi(span.lo + 1), form: "ampersand", count: 1 };
    return found === undefined;
  });
  return found;
}

export function elidedInAssociatedConstant(missing: MissingLifetime, inScope: readonly Span[]): Diagnostic {
  return warning(missing.span, forbiddenText(missing))
    .note("cannot automatically infer `'static` because of other lifetimes in scope", inScope)
    .suggestEdits("use the `'static` lifetime", [fillIn(missing, "'static")], "MachineApplicable");
}

function indicateHidden(diagnostic: Diagnostic, path: Path, missing: MissingLifetime): Diagnostic {
  const s = plural(missing.count);
  diagnostic.label(path.span, `expected lifetime parameter${s}`);
  return diagnostic.suggestEdits(`indicate the anonymous lifetime${s}`, [fillIn(missing, "'_")], "MachineApplicable");
}

export function hiddenLifetimeForbidden(path: Path, missing: MissingLifetime): Diagnostic {
  return indicateHidden(error(path.span, "implicit elided lifetime not allowed here", "E0726"), path, missing);
}

export function hiddenLifetimesDeprecated(path: Path, missing: MissingLifetime): Diagnostic {
  return indicateHidden(warning(missing.span, "hidden lifetime parameters in types are deprecated"), path, missing);
}
