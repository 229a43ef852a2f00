/** The wording of syntax errors in paths, types, bounds and generics. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import { fixable, wrapped } from "./tokens.js";

export function singleColonInPath(span: Span): Diagnostic {
  return fixable(span, "path separator must be a double colon", "use a double colon instead", ":", span.shrinkToHi());
}

export function singleColonAfterQualifiedSelf(span: Span): Diagnostic {
  const message = "found single colon before projection in qualified path";
  return fixable(span, message, "use double colon", ":", span.shrinkToHi());
}

export function genericsInPlainPath(spans: readonly Span[]): Diagnostic {
  return error(spans, "unexpected generic arguments in path");
}

export function unmatchedAngleBrackets(span: Span, count: number): Diagnostic {
  const ending = plural(count);
  return fixable(span, `unmatched angle bracket${ending}`, `remove extra angle bracket${ending}`, "");
}

export function suggestClosingAngle(diagnostic: Diagnostic, lastArgument: Span): void {
  const message = "you might have meant to end the type parameters here";
  diagnostic.suggest(lastArgument.shrinkToHi(), message, ">", "MaybeIncorrect", "verbose");
}

export function unbracedConstArg(span: Span): Diagnostic {
  return error(span, "expressions must be enclosed in braces to be used as const generic arguments").suggestEdits(
    "enclose the `const` expression in braces",
    wrapped(span, "{ ", " }"),
    "MachineApplicable",
  );
}

export function suggestBracedConstArg(diagnostic: Diagnostic, span: Span): Diagnostic {
  const message = "expressions must be enclosed in braces to be used as const generic arguments";
  return diagnostic.suggestEdits(message, wrapped(span, "{ ", " }"), "MaybeIncorrect");
}

export function lifetimeAsAssociatedType(name: Span, lifetime: Span): Diagnostic {
  return error(name.to(lifetime), "lifetimes are not permitted in this context")
    .label(lifetime, "lifetime is not allowed here")
    .label(name, "this introduces an associated item binding")
    .help(
      "if you meant to specify a trait object, write `dyn /* Trait */ + 'a`".replace("'a", lifetime.snippet ?? "'a"),
    )
    .suggest(name.between(lifetime), "you might have meant to write a bound here", ": ", "MaybeIncorrect", "verbose");
}

export function binderOnConstraint(span: Span): Diagnostic {
  return error(span, "`for<...>` is not allowed on associated type bounds");
}

export function argumentsAfterConstraints(
  args: readonly Span[],
  constraints: readonly Span[],
  whole: Span,
  sorted: string,
): Diagnostic {
  const diagnostic = error(args, "generic arguments must come before the first constraint");
  const [argEnding, constraintEnding] = [plural(args.length), plural(constraints.length)];
  constraints.forEach((span, index) => {
    diagnostic.label(span, index === constraints.length - 1 ? `constraint${constraintEnding}` : "");
  });
  diagnostic.label(args[args.length - 1], `generic argument${argEnding}`);
  const message = `move the constraint${constraintEnding} after the generic argument${argEnding}`;
  return diagnostic.suggest(whole, message, sorted, "MachineApplicable", "verbose");
}

export function pointerWithoutMutability(star: Span): Diagnostic {
  const alternatives = ["mut ", "const "].map((text) => [{ span: star.shrinkToHi(), text }]);
  return error(star, "expected `mut` or `const` keyword in raw pointer type").suggestAlternatives(
    "add `mut` or `const` here",
    alternatives,
    "HasPlaceholders",
  );
}

export function lifetimeAfterMut(span: Span, whole: Span, lifetime: string): Diagnostic {
  return fixable(span, "lifetime must precede `mut`", "place the lifetime before `mut`", `&${lifetime} mut`, whole);
}

export function mutAfterDyn(span: Span): Diagnostic {
  return fixable(span, "`mut` must precede `dyn`", "place `mut` before `dyn`", "&mut dyn");
}

export function ambiguousPlus(span: Span): Diagnostic {
  return error(span, "ambiguous `+` in a type").suggestEdits(
    "try adding parentheses",
    wrapped(span, "(", ")"),
    "MachineApplicable",
  );
}

export function plusAfterNonPath(span: Span, kind: string, pointee: Span | undefined): Diagnostic {
  const diagnostic = error(span, "expected a path on the left-hand side of `+`", "E0178");
  if (pointee)
    return diagnostic.suggestEdits("try adding parentheses", wrapped(pointee, "(", ")"), "MachineApplicable");
  return diagnostic.label(
    span,
    kind === "ptr" || kind === "fnPtr" ? "perhaps you forgot parentheses?" : "expected a path",
  );
}

export function lifetimeWithoutPlus(span: Span): Diagnostic {
  return error(span, "lifetimes must be followed by `+` to form a trait object type").suggest(
    span.shrinkToHi(),
    "consider adding a trait bound after the potential lifetime bound",
    " + /* Trait */",
    "HasPlaceholders",
    "verbose",
  );
}

export function lifetimeAsType(span: Span): Diagnostic {
  return error(span, "expected type, found lifetime").label(span, "expected type");
}

export function suggestReferenceType(diagnostic: Diagnostic, lifetime: Span): Diagnostic {
  const message = "you might have meant to write a reference type here";
  return diagnostic.suggest(lifetime.shrinkToLo(), message, "&", "MaybeIncorrect", "verbose");
}

export function nestedVariadic(span: Span): Diagnostic {
  return error(span, "C-variadic type `...` may not be nested inside another type", "E0743");
}

export function questionMarkInType(mark: Span, ty: Span): Diagnostic {
  return error(mark, "invalid `?` in type")
    .label(mark, "`?` is only allowed on expressions, not types")
    .suggestEdits(
      "if you meant to express that the type might not contain a value, use the `Option` wrapper type",
      [
        { span: ty.shrinkToLo(), text: "Option<" },
        { span: mark, text: ">" },
      ],
      "MachineApplicable",
    );
}

export function missingAngleBrackets(path: Span, ty: Span): Diagnostic {
  return error(path, "missing angle brackets in associated item path").suggestEdits(
    "types that don't start with an identifier need to be surrounded with angle brackets in qualified paths",
    wrapped(ty, "<", ">"),
    "MachineApplicable",
  );
}

export function wrongReturnArrow(span: Span): Diagnostic {
  return fixable(span, "return types are denoted using `->`", "use `->` instead", " ->");
}

export function qualifiedFnPointer(whole: Span, qualifier: Span, word: string, removal: Span): Diagnostic {
  return error(whole, `an \`fn\` pointer type cannot be \`${word}\``)
    .label(qualifier, `\`${word}\` because of this`)
    .suggest(removal, `remove the \`${word}\` qualifier`, "", "MaybeIncorrect", "verbose")
    .note("allowed qualifiers are: `unsafe` and `extern`");
}

export function dynInBound(span: Span, removal: Span): Diagnostic {
  const diagnostic = fixable(span, "invalid `dyn` keyword", "remove this keyword", "", removal);
  return diagnostic.help("`dyn` is only needed at the start of a trait `+`-separated list");
}

export function implInBound(span: Span, removal: Span): Diagnostic {
  const diagnostic = error(span, "expected a trait bound, found `impl Trait`").label(span, "not a trait");
  return diagnostic.suggest(removal, "use the trait bounds directly", "", "MachineApplicable", "verbose");
}

export function typeAsTrait(span: Span): Diagnostic {
  return error(span, "expected a trait, found type");
}

export function modifiedLifetimeBound(span: Span, modifier: string): Diagnostic {
  return error(span, `\`${modifier}\` may only modify trait bounds, not lifetime bounds`);
}

export function parenthesizedLifetime(span: Span): Diagnostic {
  const edits = [span.withHi(span.lo + 1), span.withLo(span.hi - 1)].map((each) => ({ span: each, text: "" }));
  return error(span, "lifetime bounds may not be parenthesized").suggestEdits(
    "remove the parentheses",
    edits,
    "MachineApplicable",
  );
}

export function binderWithPolarity(binder: Span, polarity: Span, mark: string): Diagnostic {
  return error(polarity, `\`for<...>\` binder not allowed with \`${mark}\` trait polarity modifier`).label(
    binder,
    `there is not a well-defined meaning for a higher-ranked \`${mark}\` trait`,
  );
}

export function keywordLifetime(span: Span, isLabel: boolean): Diagnostic {
  return error(span, `${isLabel ? "labels" : "lifetimes"} cannot use keyword names`);
}

export function selfAsGenericParam(span: Span): Diagnostic {
  return error(span, "unexpected keyword `Self` in generic parameters").note(
    "you cannot use `Self` as a generic parameter because it is reserved for associated items",
  );
}

export function attributeWithoutParam(span: Span, isTrailing: boolean): Diagnostic {
  if (isTrailing)
    return error(span, "trailing attribute after generic parameter").label(
      span,
      "attributes must go before parameters",
    );
  return error(span, "attribute without generic parameters").label(
    span,
    "attributes are only permitted when preceding parameters",
  );
}

export function lifetimeDefault(span: Span): Diagnostic {
  return error(span, "unexpected default lifetime parameter").label(
    span,
    "lifetime parameters cannot have default values",
  );
}

export function genericsOnWhere(span: Span): Diagnostic {
  const diagnostic = error(span, "generic parameters on `where` clauses are reserved for future use");
  return diagnostic.label(span, "currently unsupported");
}

export function secondWhereClause(span: Span, previous: Span, between: Span): Diagnostic {
  return error(span, "cannot define duplicate `where` clauses on an item")
    .label(previous, "previous `where` clause starts here")
    .suggest(between, "consider joining the two `where` clauses into one", ",", "MaybeIncorrect", "verbose");
}

export function qualifiedMacroPath(span: Span): Diagnostic {
  return error(span, "macros cannot use qualified paths");
}
