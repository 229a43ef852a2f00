/** `dyn` types that are malformed. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { agree, list, plural, quoted } from "../../diagnostics/wording.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { TraitBound } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import type { GenericParamDef } from "../../types/generics.js";
import { printTerm, printTraitPath } from "../../types/print.js";
import type { Clause } from "../../types/signatures.js";
import type { Tcx } from "../../types/tcx.js";
import type { ProjectionPredicate } from "../../types/terms.js";
import type { ExpandedTrait } from "../dyn.js";

/** E0224. */
export function noTraitInDyn(span: Span, written: readonly Clause[]): Diagnostic {
  const diagnostic = error(span, "at least one trait is required for an object type", "E0224");
  const alias = written.map(({ predicate }) => predicate).find((each) => each.kind === "trait");
  return alias === undefined ? diagnostic : diagnostic.label(alias.def.span, "this alias does not contain a trait");
}

/** E0225. */
export function severalPrincipals(tcx: Tcx, principals: readonly ExpandedTrait[]): Diagnostic {
  const diagnostic = error(
    principals[1].spans[0],
    "only auto traits can be used as additional traits in a trait object",
    "E0225",
  );
  for (const [index, { spans }] of principals.slice(0, 2).entries()) {
    diagnostic.label(spans[spans.length - 1], index === 0 ? "first non-auto trait" : "additional non-auto trait");
    for (const span of spans.slice(0, -1)) {
      diagnostic.label(span, `${index === 0 ? "first" : "second"} non-auto trait comes from this alias`);
    }
  }
  const traits = principals.map(({ predicate }) => printTraitPath(tcx, predicate)).join(" + ");
  return diagnostic
    .help(
      `consider creating a new trait with all of these as supertraits and using that trait here instead: \`trait NewTrait: ${traits} {}\``,
    )
    .note(
      "auto-traits like `Send` and `Sync` are traits that have special properties; for more information on them, visit <https://doc.rust-lang.org/reference/special-types-and-traits.html#auto-traits>",
    );
}

export function bindingMentionsSelf(span: Span, binding: Span): Diagnostic {
  return error(span, "associated type binding in trait object type mentions `Self`")
    .label(span, "contains a mention of `Self`")
    .label(binding, "this binding mentions `Self`");
}

export function conflictingBindings(
  tcx: Tcx,
  span: Span,
  bindings: readonly { readonly predicate: ProjectionPredicate; readonly span: Span }[],
): Diagnostic {
  const { name } = bindings[0].predicate.def;
  const diagnostic = error(span, `conflicting associated type bindings for \`${name}\``);
  for (const each of bindings)
    diagnostic.label(each.span, `\`${name}\` is specified to be \`${printTerm(tcx, each.predicate.ty)}\` here`);
  return diagnostic;
}

export function uselessBinding(span: Span): Diagnostic {
  return warning(span, "unnecessary associated type bound for dyn-incompatible associated type")
    .note(
      "this associated type has a `where Self: Sized` bound, and while the associated type can be specified, it cannot be used because trait objects are never `Sized`",
    )
    .suggest(span, "remove this bound", "", "Unspecified");
}

/** E0393. */
export function missingSelfDefaults(
  span: Span,
  trait: Def,
  params: readonly GenericParamDef[],
  written: readonly TraitBound[],
): Diagnostic {
  const [names, s] = [list(params.map(({ name }) => quoted(name))), plural(params.length)];
  const diagnostic = error(span, `the type parameter${s} ${names} must be explicitly specified`, "E0393");
  diagnostic.label(trait.span, `type parameter${s} ${names} must be specified for this`);
  const bound = written.find((each) => each.span.contains(span));
  if (bound !== undefined && lastSegment(bound.path).args === undefined) {
    const holes = params.map(({ name }) => `/* ${name} */`).join(", ");
    diagnostic.suggest(
      span.shrinkToHi(),
      `explicitly specify the type parameter${s}`,
      `<${holes}>`,
      "HasPlaceholders",
      "verbose",
    );
  } else diagnostic.label(span, `missing reference${s} to ${names}`);
  const refer = agree(params.length, "references", "reference");
  return diagnostic.note(
    `because the parameter default${s} ${refer} \`Self\`, the parameter${s} must be specified on the trait object type`,
  );
}

/** E0227. */
export function ambiguousObjectLifetime(span: Span): Diagnostic {
  return error(span, "ambiguous lifetime bound, explicit lifetime bound required", "E0227");
}

/** E0228. */
export function undeducedObjectLifetime(span: Span): Diagnostic {
  const diagnostic = error(span, "cannot deduce the lifetime bound for this trait object type from context", "E0228");
  return diagnostic.suggest(
    span.shrinkToHi(),
    "please supply an explicit bound",
    " + /* 'a */",
    "HasPlaceholders",
    "verbose",
  );
}
