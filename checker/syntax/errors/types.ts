/** The wording of syntax errors in paths, types, bounds and generics. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Generics } from "../ast.js";
import type { Token } from "../token.js";
import { describeToken, isReserved } from "../token-classes.js";
import { expectedHere, fixable, helpWithEdition, wrapped } from "./tokens.js";

/** `gap` is where the second colon goes. */
export function singleColonInPath(span: Span, gap = span.shrinkToHi()): Diagnostic {
  return fixable(span, "path separator must be a double colon", "use a double colon instead", ":", gap);
}

export function singleColonAfterQualifiedSelf(span: Span): Diagnostic {
  const message = "found single colon before projection in qualified path";
  return error(span, message).suggest(span, "use double colon", "::", "MachineApplicable");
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
  return error(lifetime, "lifetimes are not permitted in this context")
    .label(lifetime, "lifetime is not allowed here")
    .label(name.to(lifetime), "this introduces an associated item binding")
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

export function lifetimeAfterMut(span: Span, lifetime: string): Diagnostic {
  return fixable(span, "lifetime must precede `mut`", "place the lifetime before `mut`", `&${lifetime} mut`);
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

export function plusAfterNonPath(span: Span, whole: Span, kind: string, pointee: Span | undefined): Diagnostic {
  const diagnostic = error(span, "expected a path on the left-hand side of `+`", "E0178");
  if (pointee)
    return diagnostic.suggestEdits("try adding parentheses", wrapped(pointee, "(", ")"), "MachineApplicable");
  return kind === "ptr" || kind === "fnPtr"
    ? diagnostic.label(whole, "perhaps you forgot parentheses?")
    : diagnostic.label(span, "expected a path");
}

export function tripleColon(extra: Span): Diagnostic {
  return fixable(extra, "path separator must be a double colon", "use a double colon instead", "");
}

export function wrongArraySeparator(token: Token, gap: Span, isSeparator: boolean): Diagnostic {
  const message = "you might have meant to use `;` as the separator";
  return expectedHere("`;` or `]`", token).suggest(
    isSeparator ? token.span : gap,
    message,
    ";",
    "MaybeIncorrect",
    "verbose",
  );
}

export function qualifierBeforeStar(keyword: Token, star: Span): Diagnostic {
  const { text, span } = keyword;
  return fixable(
    span,
    `raw pointer types must be written as \`*${text} T\``,
    `put the \`*\` before \`${text}\``,
    `*${text} `,
    span.to(star),
  );
}

export function typeofType(span: Span): Diagnostic {
  return error(span, "`typeof` is a reserved keyword but unimplemented", "E0516").note(
    "consider replacing `typeof(...)` with an actual type",
  );
}

export function genericFnPointer(generics: Generics, start: Span): Diagnostic {
  const { span, params } = generics;
  const diagnostic = error(span, "function pointer types may not have generic parameters");
  const lifetimes = params.flatMap(({ kind, ident }) => (kind === "lifetime" ? [ident.name] : []));
  if (lifetimes.length === 0) return diagnostic;
  const edits = [
    { span: start.shrinkToLo(), text: `for<${lifetimes.join(", ")}> ` },
    { span, text: "" },
  ];
  return diagnostic.suggestEdits(
    `consider moving the lifetime parameter${plural(lifetimes.length)} to a \`for\` parameter list`,
    edits,
    "MaybeIncorrect",
  );
}

export function fnAsTrait(span: Span): Diagnostic {
  return fixable(span, "expected identifier, found keyword `fn`", "use `Fn` to refer to the trait", "Fn");
}

export function suggestRemovingIndirection(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.suggest(span, "consider removing the indirection", "", "MaybeIncorrect", "verbose");
}

export function lifetimesOnFnTrait(args: Span, path: Span): Diagnostic {
  const edits = [
    { span: path.shrinkToLo(), text: `for${args.snippet} ` },
    { span: args, text: "" },
  ];
  return error(args, "`Fn` traits cannot take lifetime parameters").suggestEdits(
    "consider using a higher-ranked trait bound instead",
    edits,
    "MachineApplicable",
  );
}

export function namedInputOfTrait(name: Span): Diagnostic {
  return error(name, "`Trait(...)` syntax does not support named parameters").suggest(
    name,
    "remove the parameter name",
    "",
    "MachineApplicable",
  );
}

export function suggestConstParamType(diagnostic: Diagnostic, name: Span): Diagnostic {
  const message = "you likely meant to write the type of the const parameter here";
  return diagnostic.suggest(name.shrinkToHi(), message, ": /* Type */", "HasPlaceholders", "verbose");
}

export function missingTerm(equals: Span, token: Token): Diagnostic {
  return error(equals.between(token.span), "missing type to the right of `=`").label(
    token.span,
    `expected type, found ${describeToken(token)}`,
  );
}

export function suggestBinding(diagnostic: Diagnostic, operator: Span): Diagnostic {
  const message = "if you meant to use an associated type binding, replace `==` with `=`";
  return diagnostic.suggest(operator, message, "=", "MaybeIncorrect", "verbose");
}

export function suggestArgumentComma(diagnostic: Diagnostic, semicolon: Span): Diagnostic {
  return diagnostic.suggest(semicolon, "use a comma to separate type parameters", ", ", "MachineApplicable", "verbose");
}

/** `generics` are those of the impl in whose header it stands. */
export function constDeclarationAsArgument(span: Span, name: string, generics: Generics | undefined): Diagnostic {
  const diagnostic = error(span, "unexpected `const` parameter declaration");
  diagnostic.label(span, "expected a `const` expression, not a parameter declaration");
  if (generics === undefined) return diagnostic;
  const last = generics.params.at(-1);
  const declaration = last
    ? { span: generics.span.withLo(generics.span.hi - 1).shrinkToLo(), text: `, ${span.snippet}` }
    : { span: generics.span, text: `<${span.snippet}>` };
  return diagnostic.suggestEdits(
    "`const` parameters must be declared for the `impl`",
    [declaration, { span, text: name }],
    "MachineApplicable",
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

/** `before` is the closing parenthesis. */
export function wrongReturnArrow(span: Span, before: Span): Diagnostic {
  return fixable(span, "return types are denoted using `->`", "use `->` instead", " ->", before.shrinkToHi().to(span));
}

export function qualifiedFnPointer(qualifier: Span, word: string, removal: Span): Diagnostic {
  return error(qualifier, `an \`fn\` pointer type cannot be \`${word}\``)
    .label(qualifier, `\`${word}\` because of this`)
    .suggest(removal, `remove the \`${word}\` qualifier`, "", "MaybeIncorrect", "verbose")
    .note("allowed qualifiers are: `unsafe` and `extern`");
}

export function dynInBound(span: Span, removal: Span): Diagnostic {
  const diagnostic = fixable(span, "invalid `dyn` keyword", "remove this keyword", "", removal);
  return diagnostic.help("`dyn` is only needed at the start of a trait `+`-separated list");
}

export function implInBound(span: Span, removal: Span, isOfParam: boolean): Diagnostic {
  const diagnostic = isOfParam
    ? error(span, "expected trait bound, found `impl Trait` type").label(span, "not a trait")
    : typeAsTrait(span);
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

export function invalidConstArg(span: Span): Diagnostic {
  return error(span, "invalid const generic expression");
}

export function constKeywordInArgument(keyword: Span, removal: Span): Diagnostic {
  const message = "expected lifetime, type, or constant, found keyword `const`";
  return fixable(keyword, message, "the `const` keyword is only needed in the definition of the type", "", removal);
}

export function doubleColonInBound(end: Span, between: Span): Diagnostic {
  return fixable(end, "expected `:` followed by trait or lifetime", "use single colon", ": ", between);
}

export function lifetimeWithoutPlus(span: Span): Diagnostic {
  const message = "lifetimes must be followed by `+` to form a trait object type";
  return fixable(
    span,
    message,
    "consider adding a trait bound after the potential lifetime bound",
    " + /* Trait */",
    span.shrinkToHi(),
  );
}

export function binderAfterPolarity(binder: Span, polarity: Span): Diagnostic {
  return error(binder, "`for<...>` binder should be placed before trait bound modifiers").label(
    polarity,
    "place the `for<...>` binder before any modifiers",
  );
}

/** `keyword` is the `dyn` or `impl` before the parentheses. */
export function parenthesesAroundBounds(keyword: Span, open: Span, close: Span): Diagnostic {
  const edits = [
    { span: keyword.shrinkToLo(), text: "(" },
    { span: keyword.shrinkToHi().to(open), text: " " },
  ];
  return error([open, close], "incorrect parentheses around trait bounds").suggestEdits(
    "fix the parentheses",
    edits,
    "MachineApplicable",
  );
}

export function asyncBoundIn2015(span: Span): Diagnostic {
  return helpWithEdition(error(span, "`async` trait bounds are only allowed in Rust 2018 or later"));
}

export function variadicInputOfTrait(span: Span): Diagnostic {
  return error(span, "`Trait(...)` syntax does not support c_variadic parameters").suggest(
    span,
    "remove the `...`",
    "",
    "MachineApplicable",
  );
}

export function colonAfterWhere(span: Span): Diagnostic {
  return error(span, "unexpected colon after `where`").suggest(
    span,
    "remove the colon",
    "",
    "MachineApplicable",
    "short",
  );
}

export function predicateAmongParams(span: Span): Diagnostic {
  return error(span, "bounds on associated types do not belong here").label(span, "belongs in `where` clause");
}

export function attributeOnType(span: Span, place: string): Diagnostic {
  return error(span, `attributes cannot be applied to ${place}`)
    .label(span, "attributes are not allowed here")
    .suggest(span, "remove attribute from here", "", "MachineApplicable", "toolOnly");
}

/** The token is the `dyn` or `impl` that should have come before the binder at `start`. */
export function binderBeforeKeyword({ span, text }: Token, start: Span, next: Span): Diagnostic {
  const edits = [
    { span: span.until(next), text: "" },
    { span: start.shrinkToLo(), text: `${text} ` },
  ];
  return error(span, `\`for<...>\` expected after \`${text}\`, not before`).suggestEdits(
    `move \`${text}\` before the \`for<...>\``,
    edits,
    "MachineApplicable",
  );
}

export function genericsWithoutBrackets(span: Span): Diagnostic {
  return error(span, "generic parameters without surrounding angle brackets").suggestEdits(
    "surround the type parameters with angle brackets",
    wrapped(span, "<", ">"),
    "MachineApplicable",
  );
}

export function lifetimeWithoutPlusInImpl(lifetime: Span, next: Token): Diagnostic {
  const name = isReserved(next) ? `r#${next.text}` : next.text;
  return fixable(lifetime, `expected \`+\` between lifetime and ${name}`, "add `+`", " +", lifetime.shrinkToHi());
}
