/** The wording of the errors that rustc finds while it lowers syntax to its HIR. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Constraint, GenericArgs, Ident } from "../ast.js";

export function misplacedImplTrait(span: Span, place: string): Diagnostic {
  return error(span, `\`impl Trait\` is not allowed in ${place}`, "E0562").note(
    "`impl Trait` is only allowed in arguments and return types of functions and methods",
  );
}

export function capturesInArgument(span: Span): Diagnostic {
  return error(span, "`use<...>` precise capturing syntax not allowed in argument-position `impl Trait`");
}

export function boundInObjectType({ span, ident, args }: Constraint, firstBound: Span | undefined): Diagnostic {
  const diagnostic = error(span, "associated type bounds are not allowed in `dyn` types");
  if (firstBound === undefined) return diagnostic;
  const colon = (args ?? ident).span.between(firstBound);
  return diagnostic.suggest(
    colon,
    "use `impl Trait` to introduce a type instead",
    " = impl ",
    "MaybeIncorrect",
    "verbose",
  );
}

export function parenthesizedArguments(span: Span, parentheses: Span, inputs: readonly Span[]): Diagnostic {
  const diagnostic = error(span, "parenthesized type parameters may only be used with a `Fn` trait", "E0214");
  diagnostic.label(span, "only `Fn` traits may use parentheses");
  return suggestAngleBrackets(diagnostic, parentheses, inputs);
}

export function parenthesizedConstraint(span: Span, parentheses: Span, inputs: readonly Span[]): Diagnostic {
  const diagnostic = error(span, "parenthesized generic arguments cannot be used in associated type constraints");
  if (inputs.length === 0) return diagnostic.suggest(parentheses, "remove these parentheses", "", "MaybeIncorrect");
  return suggestAngleBrackets(diagnostic, parentheses, inputs);
}

function suggestAngleBrackets(diagnostic: Diagnostic, parentheses: Span, inputs: readonly Span[]): Diagnostic {
  if (inputs.length === 0) return diagnostic;
  const edits = [
    { span: parentheses.until(inputs[0]), text: "<" },
    { span: inputs[inputs.length - 1].shrinkToHi().to(parentheses.shrinkToHi()), text: ">" },
  ];
  return diagnostic.suggestEdits("use angle brackets instead", edits, "MaybeIncorrect");
}

export type RelaxedPlace = "supertrait" | "traitAlias" | "object" | "constraint" | "predicate";

const RELAXED_PLACES = {
  supertrait: ["supertrait bounds", "traits"],
  traitAlias: ["trait alias bounds", "trait aliases"],
  object: ["trait object types", "trait object types"],
};

export function misplacedRelaxedBound(span: Span, place: RelaxedPlace, isSized: boolean): Diagnostic {
  if (place === "constraint" || place === "predicate") {
    return error(span, "this relaxed bound is not permitted here").note(
      "in this context, relaxed bounds are only allowed on type parameters defined on the closest item",
    );
  }
  const [bounds, subject] = RELAXED_PLACES[place];
  const diagnostic = error(span, `relaxed bounds are not permitted in ${bounds}`);
  return isSized
    ? diagnostic.note(`${subject} are not implicitly bounded by \`Sized\`, so there is nothing to relax`)
    : diagnostic;
}

export function awaitOutsideAsync(keyword: Span, item: Span | undefined): Diagnostic {
  const diagnostic = error(keyword, "`await` is only allowed inside `async` functions and blocks", "E0728");
  diagnostic.label(keyword, "only allowed inside `async` functions and blocks");
  return item ? diagnostic.label(item, "this is not `async`") : diagnostic;
}

export function underscoreAsValue(span: Span): Diagnostic {
  return error(span, "in expressions, `_` can only be used on the left-hand side of an assignment").label(
    span,
    "`_` not allowed here",
  );
}

export function baseInAssignee(span: Span): Diagnostic {
  const diagnostic = error(span, "functional record updates are not allowed in destructuring assignments");
  return diagnostic.suggest(span, "consider removing the trailing pattern", "", "MachineApplicable");
}

export function secondRest(span: Span, previous: Span, kind: string): Diagnostic {
  return error(span, `\`..\` can only be used once per ${kind} pattern`)
    .label(span, `can only be used once per ${kind} pattern`)
    .label(previous, "previously used here");
}

export function misplacedRest(span: Span): Diagnostic {
  return error(span, "`..` patterns are not allowed here").note(
    "only allowed in tuple, tuple struct, and slice patterns",
  );
}

export function boundRestInTuple(span: Span, { name }: Ident, kind: string): Diagnostic {
  return error(span, `\`${name} @\` is not allowed in a ${kind}`)
    .label(span, "this is only allowed in slice patterns")
    .help("remove this and bind each tuple field independently")
    .suggest(
      span,
      `if you don't need to use the contents of ${name}, discard the tuple's remaining fields`,
      "..",
      "MaybeIncorrect",
      "verbose",
    );
}

export function expressionInPattern(span: Span, resemblesPattern: boolean): Diagnostic {
  const diagnostic = error(span, "arbitrary expressions aren't allowed in patterns");
  return resemblesPattern
    ? diagnostic.note("the `expr` fragment specifier forces the metavariable's content to be an expression")
    : diagnostic;
}

export function invalidAbi(span: Span, name: string, similar: string | undefined): Diagnostic {
  const diagnostic = error(span, `invalid ABI: found \`${name}\``, "E0703")
    .label(span, "invalid ABI")
    .note("invoke `rustc --print=calling-conventions` for a full list of supported calling conventions");
  if (similar === undefined) return diagnostic;
  return diagnostic.suggest(
    span,
    `there's a similarly named valid ABI \`${similar}\``,
    `"${similar}"`,
    "MaybeIncorrect",
    "verbose",
  );
}

export function unstableAbi(name: string): string {
  const isInternal = name === "unadjusted" || name === "rust-invalid";
  return `the extern "${name}" ABI is ${isInternal ? "an implementation detail and perma-unstable" : "experimental and subject to change"}`;
}

export function unsupportedAbi(span: Span, name: string): Diagnostic {
  const diagnostic = error(span, `"${name}" is not a supported ABI for the current target`, "E0570");
  if (!name.startsWith("stdcall")) return diagnostic;
  const abi = (base: string) => `\`extern "${name.replace("stdcall", base)}"\``;
  return diagnostic.help(
    `if you need ${abi("stdcall")} on win32 and ${abi("C")} everywhere else, use ${abi("system")}`,
  );
}

/** `method(u8)` or `method() -> u8`, where only `method(..)` could stand. */
export function malformedReturnTypeNotation({
  inputs,
  output,
  inputsSpan,
}: Extract<GenericArgs, { kind: "parenthesized" }>): Diagnostic {
  if (output !== undefined) {
    const span = inputsSpan.shrinkToHi().to(output.span);
    const edits = [
      { span: inputsSpan, text: "(..)" },
      { span, text: "" },
    ];
    return error(span, "return type not allowed with return type notation").suggestEdits(
      "use the right argument notation and remove the return type",
      edits,
      "MaybeIncorrect",
    );
  }
  const [message, fix] =
    inputs.length > 0
      ? ["argument types not allowed with return type notation", "remove the input types"]
      : [
          "return type notation arguments must be elided with `..`",
          "use the correct syntax by adding `..` to the arguments",
        ];
  return error(inputsSpan, message).suggest(inputsSpan, fix, "(..)", "MaybeIncorrect", "verbose");
}

export function misplacedReturnTypeNotation(span: Span): Diagnostic {
  return error(span, "return type notation not allowed in this position yet");
}
