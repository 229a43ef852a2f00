/** A trait written as a type: E0782 from edition 2021 on, and the `bare_trait_objects` lint before. */

import { type Diagnostic, type Edit, error, warning } from "../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../diagnostics/similar-names.js";
import { paramInsertion } from "../../explain/generics-syntax.js";
import { wrap } from "../../explain/syntax.js";
import type { Def } from "../../resolve/def.js";
import { isDynCompatible } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Generics, Node, TyNode } from "../../syntax/ast.js";
import { PATH_ROOT } from "../../syntax/paths.js";
import type { Tcx } from "../../types/tcx.js";
import { guardedQuery } from "../cycles.js";
import { inStep, pathInQuery } from "../describe.js";
import type { DynSyntax } from "../dyn.js";
import type { Lowerer } from "../lowerer.js";
import { traitOfPath, withoutParens } from "../syntax-of.js";
import { ancestorsOf, enclosingItem } from "./surroundings.js";

/** Whether it is an error. `traits` are those of the bounds. */
export function reportBareTrait(lx: Lowerer, syntax: DynSyntax, traits: readonly (Def | undefined)[]): boolean {
  const { tcx } = lx;
  const { span, node } = syntax;
  if (traits.length === 0) return false;
  const canSuggest = !span.fromExpansion && traits[0] !== undefined;
  if (span.edition < 2021) {
    tcx.sess.lints.report("bare_trait_objects", node, () => {
      const lint = warning(span, "trait objects without an explicit `dyn` are deprecated");
      if (canSuggest)
        lint.suggestEdits("if this is a dyn-compatible trait, use `dyn`", addingDyn(syntax), "MachineApplicable");
      return suggestForImplHeader(tcx, lint, syntax);
    });
    return false;
  }
  const diagnostic = error(span, "expected a type, found a trait", "E0782");
  if (canSuggest && !suggestInSignature(tcx, diagnostic, syntax, traits)) suggestDynOrParam(tcx, diagnostic, syntax);
  suggestForImplHeader(tcx, diagnostic, syntax);
  suggestBound(tcx, diagnostic, syntax);
  if (tcx.resolutions.parentOf(node)?.node === "expr") suggestSimilarItem(diagnostic, syntax, traits[0]);
  lx.report(diagnostic);
  return true;
}

function addingDyn({ node, span, bounds: [first] }: DynSyntax): Edit[] {
  const needsBrackets = node.node === "path" && !span.file.text.slice(0, span.lo).trimEnd().endsWith("<");
  const isGlobal = first.kind === "trait" && first.path.segments[0].ident.name === PATH_ROOT;
  return wrap(
    span,
    `${needsBrackets ? "<" : ""}dyn ${isGlobal ? "(" : ""}`,
    `${isGlobal ? ")" : ""}${needsBrackets ? ">" : ""}`,
  );
}

function parentPastParens(tcx: Tcx, node: Node): Node | undefined {
  return [...ancestorsOf(tcx, node)].find((each) => !(each.node === "ty" && each.kind === "paren"));
}

function peelRefs(written: TyNode): TyNode {
  const ty = withoutParens(written);
  return ty.kind === "ref" ? peelRefs(ty.ty) : ty;
}

/** Replaces the trait by a new parameter that it bounds. */
function addingParam(generics: Generics, span: Span, names: string): Edit[] {
  const name = [...names].find((each) => !generics.params.some(({ ident }) => ident.name === each)) ?? "ParamName";
  return [{ span, text: name }, paramInsertion(generics, `${name}: ${span.snippet}`)];
}

const PARAM_NAMES = "TUVWXYZABCDEFGHIJKLMNOPQRS";

/** The answer takes the signatures of the trait's methods, which ask again if they too have the trait as a type. */
const mayBeDyn = guardedQuery<Def, boolean>(
  {
    describe: (tcx, trait) => `checking if trait \`${pathInQuery(tcx, trait)}\` is dyn-compatible`,
    spanOf: (trait) => trait.span,
  },
  (tcx, trait) => inStep(tcx, "determining dyn-compatibility of trait", trait, () => isDynCompatible(tcx, trait)),
);

function suggestInSignature(
  tcx: Tcx,
  diagnostic: Diagnostic,
  { node, span }: DynSyntax,
  traits: readonly (Def | undefined)[],
): boolean {
  const item = enclosingItem(tcx, node);
  if (item?.kind !== "fn" || isForeignItem(tcx, item)) return false;
  const canBeDyn = traits.every((trait) => trait?.kind === "trait" && mayBeDyn(tcx, trait));
  const { output, params } = item.sig.decl;
  const isOutput = output !== undefined && item.sig.header.asyncSpan === undefined && peelRefs(output) === node;
  if (!isOutput && !params.some(({ ty }) => peelRefs(ty) === node)) return false;
  const name = span.snippet;

  const isBorrowed = parentPastParens(tcx, node)?.node === "ty";
  const suggest = (message: string, edits: Edit[]): unknown =>
    diagnostic.suggestEdits(message, edits, "MachineApplicable");
  if (isOutput) {
    const why = canBeDyn ? "" : `\`${name}\` is dyn-incompatible, `;
    suggest(
      `${why}use \`impl ${name}\` to return an opaque type, as long as you return a single underlying type`,
      wrap(span, "impl ", ""),
    );
    const boxed = isBorrowed ? [{ span: output.span, text: `Box<dyn ${name}>` }] : wrap(output.span, "Box<dyn ", ">");
    if (canBeDyn) suggest("alternatively, you can return an owned trait object", boxed);
    return true;
  }
  suggest(
    `use a new generic type parameter, constrained by \`${name}\``,
    addingParam(item.generics, span, PARAM_NAMES),
  );
  suggest(
    "you can also use an opaque type, but users won't be able to specify the type parameter when calling the `fn`, having to rely exclusively on type inference",
    wrap(span, "impl ", ""),
  );
  if (canBeDyn) {
    const [borrow, hasSeveral] = [isBorrowed ? "" : "&", traits.length > 1];
    suggest(
      `alternatively, use a trait object to accept any type that implements \`${name}\`, accessing its methods at runtime using dynamic dispatch`,
      wrap(span, hasSeveral ? `${borrow}(dyn ` : `${borrow}dyn `, hasSeveral ? ")" : ""),
    );
  } else diagnostic.note(`\`${name}\` is dyn-incompatible, otherwise a trait object could be used`);
  return true;
}

/** `dyn` is no use where a size is needed, as in any field but a struct's last. */
function suggestDynOrParam(tcx: Tcx, diagnostic: Diagnostic, syntax: DynSyntax): void {
  const { node, span } = syntax;
  const [parent, item] = [parentPastParens(tcx, node), enclosingItem(tcx, node)];
  if (parent?.node === "field" && !(item?.kind === "struct" && item.data.fields.at(-1) === parent)) {
    if (item?.kind !== "struct" && item?.kind !== "enum") return;
    diagnostic.suggestEdits(
      "you might be missing a type parameter",
      // rustc puts a first parameter where the where-clause would go, even if that is after a tuple struct's fields.
      addingParam(
        item.generics.params.length > 0 ? item.generics : { ...item.generics, span: item.generics.whereSpan },
        span,
        "TUV",
      ),
      "MachineApplicable",
    );
  } else if (
    parent?.node !== "stmt" &&
    !(parent === item && isAssocItem(tcx, item)) &&
    !((parent === item || parent?.node === "param") && isForeignItem(tcx, item))
  ) {
    diagnostic.suggestEdits(
      "you can add the `dyn` keyword if you want a trait object",
      addingDyn(syntax),
      "MachineApplicable",
    );
  }
}

function isForeignItem(tcx: Tcx, item: Node | undefined): boolean {
  return item !== undefined && tcx.resolutions.findDef(item)?.flags.isForeign === true;
}

function isAssocItem(tcx: Tcx, item: Node | undefined): boolean {
  return item !== undefined && tcx.resolutions.findDef(item)?.kind.startsWith("assoc") === true;
}

function suggestForImplHeader(tcx: Tcx, diagnostic: Diagnostic, { node, span }: DynSyntax): Diagnostic {
  const impl = enclosingItem(tcx, node);
  if (impl?.kind !== "impl" || withoutParens(impl.selfTy) !== node) return diagnostic;
  if (impl.trait === undefined) {
    const message = "you might have intended to implement this trait for a given type";
    return diagnostic.suggest(span.shrinkToHi(), message, " for /* Type */", "HasPlaceholders", "verbose");
  }
  if (traitOfPath(tcx, impl.trait)?.crate !== tcx.crate) return diagnostic;
  const message = `alternatively use a blanket implementation to implement \`${impl.trait.span.snippet}\` for all types that also implement \`${span.snippet}\``;
  return diagnostic.suggestEdits(message, addingParam(impl.generics, span, PARAM_NAMES), "MaybeIncorrect");
}

/** `Item = Trait` for `Item: Trait`. */
function suggestBound(tcx: Tcx, diagnostic: Diagnostic, { node, span }: DynSyntax): void {
  const [constraint, ...outer] = ancestorsOf(tcx, node);
  if (constraint?.node !== "constraint") return;
  const bound = outer.findIndex(
    (each) => each.node !== "genericArgs" && each.node !== "segment" && each.node !== "path",
  );
  const holder = outer.at(bound + 1);
  if (outer.at(bound)?.node !== "bound" || (holder?.node === "ty" && holder.kind === "traitObject")) return;
  const between = (constraint.args?.span ?? constraint.ident.span).between(span);
  diagnostic.suggest(between, "you might have meant to write a bound here", ": ", "MaybeIncorrect", "verbose");
}

/** `Trait::nwe()`, which is read as an item of the type `Trait`. */
function suggestSimilarItem(diagnostic: Diagnostic, { node }: DynSyntax, trait: Def | undefined): void {
  const ident = node.node === "path" ? node.segments.at(-1)?.ident : undefined;
  if (ident === undefined || trait === undefined) return;
  const names = trait.members.filter(({ kind }) => kind !== "assocTy").map(({ name }) => name);
  const similar = findBestMatch(names, ident.name);
  if (similar === undefined || similar === ident.name) return;
  diagnostic.suggest(
    ident.span,
    `you may have misspelled this associated item, causing \`${trait.name}\` to be interpreted as a type rather than a trait`,
    similar,
    "MaybeIncorrect",
    "verbose",
  );
}
