/** The wording of syntax errors in expressions and statements. */

import { type Diagnostic, type Edit, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Expr } from "../ast.js";
import type { Parser } from "../parser/parser.js";
import type { Token } from "../token.js";
import { describeToken, placeOf } from "../token-classes.js";
import { expectedFound, expectedHere, fixable, helpWithEdition, wrapped } from "./tokens.js";

export function expectedExpression(p: Parser): Diagnostic {
  if (p.is("eof") && p.subject !== undefined) {
    const end = p.previousSpan.shrinkToHi();
    return error(end, `expected expression, found end of ${p.subject}`).label(end, "expected expression");
  }
  const diagnostic = expectedHere("expression", p.token);
  return p.possibleOperand?.operator === p.token
    ? suggestParenthesizedStatement(diagnostic, p.possibleOperand.span)
    : diagnostic;
}

export function operatorAfterStatement({ span, text }: Token, statement: Span): Diagnostic {
  return suggestParenthesizedStatement(
    error(span, `expected expression, found \`${text}\``).label(span, "expected expression"),
    statement,
  );
}

function suggestParenthesizedStatement(diagnostic: Diagnostic, span: Span): Diagnostic {
  const message = "parentheses are required to parse this as an expression";
  return diagnostic.suggestEdits(message, wrapped(span, "(", ")"), "MachineApplicable");
}

export function wordOperator(span: Span, word: string, operator: string): Diagnostic {
  const fix = `use \`${operator}\` to perform logical ${word === "and" ? "conjunction" : "disjunction"}`;
  return fixable(span, `\`${word}\` is not a logical operator`, fix, operator).note(
    "unlike in e.g., Python and PHP, `&&` and `||` are used for logical operators",
  );
}

export function invalidComparison(span: Span, written: string, meant: string): Diagnostic {
  const fix = `\`${written}\` is not a valid comparison operator, use \`${meant}\``;
  return fixable(span, `invalid comparison operator \`${written}\``, fix, meant);
}

export function leftArrow(span: Span): Diagnostic {
  const fix = "if you meant to write a comparison against a negative value, add a space in between `<` and `-`";
  return fixable(span, "unexpected token: `<-`", fix, "< -");
}

export function dotsInExpression(span: Span): Diagnostic {
  return error(span, "unexpected token: `...`")
    .suggest(span, "use `..` for an exclusive range", "..", "MaybeIncorrect", "verbose")
    .suggest(span, "or `..=` for an inclusive range", "..=", "MaybeIncorrect", "verbose");
}

export function chainedComparison(first: Span, second: Span): Diagnostic {
  return error([first, second], "comparison operators cannot be chained");
}

const TURBOFISH = "use `::<...>` instead of `<...>` to specify lifetime, type, or const arguments";

export function suggestTurbofish(diagnostic: Diagnostic, lessThan: Span | undefined): Diagnostic {
  if (lessThan) return diagnostic.suggest(lessThan.shrinkToLo(), TURBOFISH, "::", "MaybeIncorrect", "verbose");
  return diagnostic.help(TURBOFISH).help("or use `(...)` if you meant to specify fn arguments");
}

export function suggestSplitComparison(diagnostic: Diagnostic, middle: Span): Diagnostic {
  return diagnostic.suggest(
    middle.shrinkToHi(),
    "split the comparison into two",
    ` && ${middle.snippet}`,
    "MaybeIncorrect",
    "verbose",
  );
}

export function suggestParenthesizedComparison(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.suggestEdits("parenthesize the comparison", wrapped(span, "(", ")"), "MaybeIncorrect");
}

export function comparisonAfterCast(operator: Token, ty: string, args: Span, cast: Span): Diagnostic {
  const [noun, verb] = operator.kind === "<" ? ["comparison", "comparing"] : ["shift", "shifting"];
  const message = `\`${operator.text}\` is interpreted as a start of generic arguments for \`${ty}\`, not a ${noun}`;
  return error(operator.span, message)
    .label(args, "interpreted as generic arguments")
    .label(operator.span, `not interpreted as ${noun}`)
    .suggestEdits(`try ${verb} the cast value`, wrapped(cast, "(", ")"), "MachineApplicable");
}

export function postfixAfterCast(cast: Span, what: string): Diagnostic {
  return error(cast, `cast cannot be followed by ${what}`).suggestEdits(
    "try surrounding the expression in parentheses",
    wrapped(cast, "(", ")"),
    "MachineApplicable",
  );
}

export function tildeAsNot(span: Span): Diagnostic {
  return fixable(span, "`~` cannot be used as a unary operator", "use `!` to perform bitwise not", "!");
}

/** `statement` is the block before it, if the `+` may have been meant to add to that. */
export function leadingPlus(span: Span, statement: Span | undefined): Diagnostic {
  const diagnostic = error(span, "leading `+` is not supported").label(span, "unexpected `+`");
  if (statement) return suggestParenthesizedStatement(diagnostic, statement);
  return diagnostic.suggest(span, "try removing the `+`", "", "MachineApplicable", "verbose");
}

export function incrementOperator(span: Span, operand: Span, isStatement: boolean): Diagnostic {
  const [name, sign] = span.snippet === "++" ? ["increment", "+"] : ["decrement", "-"];
  const diagnostic = error(span, `Rust has no postfix ${name} operator`).label(span, "not a valid postfix operator");
  const edits: Edit[] = isStatement
    ? [{ span, text: ` ${sign}= 1` }]
    : [
        { span: operand.shrinkToLo(), text: "{ let tmp = " },
        { span, text: `; ${operand.snippet} ${sign}= 1; tmp }` },
      ];
  return diagnostic.suggestEdits(`use \`${sign}= 1\` instead`, edits, "Unspecified");
}

export function notAsOperator(next: Token, span: Span): Diagnostic {
  const operation =
    next.literal?.kind === "int" ? "bitwise not" : /^(true|false)$/.test(next.text) ? "logical negation" : undefined;
  const fix = `use \`!\` to perform ${operation ?? "logical negation or bitwise operation"}`;
  return fixable(next.span, `unexpected ${describeToken(next)} after identifier`, fix, "!", span);
}

export function lifetimeInBorrow(span: Span, lifetime: Span): Diagnostic {
  const diagnostic = fixable(
    span,
    "borrow expressions cannot be annotated with lifetimes",
    "remove the lifetime annotation",
    "",
    lifetime,
  );
  return diagnostic.label(lifetime, "annotated with lifetime here");
}

export function unexpectedToken(token: Token): Diagnostic {
  return error(placeOf(token), `unexpected token: ${describeToken(token)}`);
}

export function suffixOnTupleIndex(span: Span, suffix: string): Diagnostic {
  return error(span, "suffixes on a tuple index are invalid").label(span, `invalid suffix \`${suffix}\``);
}

export function fieldWithGenerics(span: Span): Diagnostic {
  return error(span, "field expressions cannot have generic arguments");
}

export function awaitAsMethod(parentheses: Span): Diagnostic {
  return fixable(parentheses, "incorrect use of `await`", "`await` is not a method call, remove the parentheses", "");
}

export function prefixAwait(span: Span, operand: Span): Diagnostic {
  const edits = [
    { span: span.until(operand), text: "" },
    { span: operand.shrinkToHi().to(span.shrinkToHi()), text: ".await" },
  ];
  return error(span, "incorrect use of `await`").suggestEdits(
    "`await` is a postfix operation",
    edits,
    "MachineApplicable",
  );
}

export function floatWithoutInteger(span: Span): Diagnostic {
  return fixable(span, "float literals must have an integer part", "must have an integer part", "0", span.shrinkToLo());
}

export function deprecatedTryMacro(span: Span, open: Span, close: Span): Diagnostic {
  const edits = [
    { span: span.withHi(open.hi), text: "" },
    { span: close, text: "?" },
  ];
  return error(span, "use of deprecated `try` macro")
    .note("in the 2018 edition `try` is a reserved keyword, and the `try!()` macro is deprecated")
    .suggestEdits("you can use the `?` operator instead", edits, "MachineApplicable")
    .suggest(
      span.shrinkToLo(),
      'alternatively, you can still access the deprecated `try!()` macro using the "raw identifier" syntax',
      "r#",
      "MachineApplicable",
      "verbose",
    );
}

export function boxSyntax(span: Span, operand: Span): Diagnostic {
  const edits = [
    { span: span.until(operand), text: "Box::new(" },
    { span: operand.shrinkToHi(), text: ")" },
  ];
  return error(span, "`box_syntax` has been removed").suggestEdits(
    "use `Box::new()` instead",
    edits,
    "MachineApplicable",
  );
}

export function structLiteralNotAllowed(span: Span): Diagnostic {
  return error(span, "struct literals are not allowed here").suggestEdits(
    "surround the struct literal with parentheses",
    wrapped(span, "(", ")"),
    "MachineApplicable",
  );
}

export function structLiteralWithoutPath(span: Span): Diagnostic {
  const diagnostic = fixable(
    span,
    "struct literal body without path",
    "add the correct type",
    "/* Type */ ",
    span.shrinkToLo(),
  );
  return diagnostic.label(span, "struct name missing for struct literal");
}

export function commaAfterBase(span: Span, comma: Span): Diagnostic {
  const diagnostic = fixable(span, "cannot use a comma after the base struct", "remove this comma", "", comma);
  return diagnostic.note("the base struct must always be the last field");
}

export function equalsInFieldInit(span: Span, name: Span): Diagnostic {
  return fixable(
    span,
    "expected `:`, found `=`",
    "replace equals symbol with a colon",
    ":",
    name.shrinkToHi().to(span),
  );
}

const CONTINUES_FIELD_VALUE = /^([-+*/%^&|<>.([{]|==|!=|as$)/;

export function badFieldSeparator(next: Token, { span, text }: Token): Diagnostic {
  const diagnostic = expectedHere("one of `,`, `:`, or `}`", next).label(span, "while parsing this struct field");
  if (!CONTINUES_FIELD_VALUE.test(next.text)) return diagnostic;
  return diagnostic.suggest(span.shrinkToLo(), "try naming a field", `${text}: `, "MaybeIncorrect", "verbose");
}

export function suggestComma(diagnostic: Diagnostic, gap: Span): Diagnostic {
  return diagnostic.suggest(gap, "try adding a comma", ",", "MachineApplicable");
}

export function suggestBlock(diagnostic: Diagnostic, statement: Span): Diagnostic {
  const message = "you might have meant to write this as part of a block";
  return diagnostic.suggestEdits(message, wrapped(statement, "{ ", " }"), "MaybeIncorrect");
}

export function ternaryOperator(condition: Span | undefined, mark: Span, colon: Span, end: Span): Diagnostic {
  const diagnostic = error((condition ?? mark).to(end), "Rust has no ternary operator");
  const message = "use an `if-else` expression instead";
  if (condition === undefined) return diagnostic.help(message);
  const edits = [
    { span: condition.shrinkToLo(), text: "if " },
    { span: mark, text: "{" },
    { span: colon, text: "} else {" },
    { span: end.shrinkToHi(), text: " }" },
  ];
  return diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
}

export function prefixIncrement(span: Span, operand: Span, isStatement: boolean): Diagnostic {
  const edits = [
    { span, text: isStatement ? "" : "{ " },
    { span: operand.shrinkToHi(), text: isStatement ? " += 1" : ` += 1; ${operand.snippet} }` },
  ];
  return error(span, "Rust has no prefix increment operator")
    .label(span, "not a valid prefix operator")
    .suggestEdits("use `+= 1` instead", edits, "MachineApplicable");
}

export function suggestLessOrEqual(diagnostic: Diagnostic, span: Span): void {
  diagnostic.suggest(span, "did you mean", "<=", "MaybeIncorrect");
}

export function equalsAfterRange(span: Span): Diagnostic {
  return fixable(span, "unexpected `=` after inclusive range", "use `..=` instead", "..=").note(
    "inclusive ranges end with a single equals sign (`..=`)",
  );
}

export function arrowAsDot(span: Span): Diagnostic {
  return fixable(
    span,
    "`->` is not valid syntax for field accesses and method calls",
    "try using `.` instead",
    ".",
  ).help("the `.` operator will automatically dereference the value, except if the value is a raw pointer");
}

export function suggestDot(diagnostic: Diagnostic, gap: Span, isCall: boolean): void {
  diagnostic.suggest(
    gap,
    `you might have meant to write a ${isCall ? "method call" : "field access"}`,
    ".",
    "MaybeIncorrect",
    "verbose",
  );
}

export function suggestPathSeparator(diagnostic: Diagnostic, colon: Span): void {
  diagnostic.suggest(colon, "maybe write a path separator here", "::", "MaybeIncorrect", "verbose");
}

export function suggestLet(diagnostic: Diagnostic, name: Span): Diagnostic {
  return diagnostic.suggest(
    name.shrinkToLo(),
    "you might have meant to introduce a new binding",
    "let ",
    "MaybeIncorrect",
    "verbose",
  );
}

/** `names` are those of the arguments, each with its colon. */
export function namedArguments(
  span: Span,
  callee: string,
  open: Span,
  close: Span,
  names: readonly Span[],
): Diagnostic {
  return error(span, "invalid `struct` delimiters or `fn` call arguments")
    .suggestEdits(
      `if \`${callee}\` is a struct, use braces as delimiters`,
      [
        { span: open, text: " { " },
        { span: close, text: " }" },
      ],
      "MaybeIncorrect",
    )
    .suggestEdits(
      `if \`${callee}\` is a function, use the arguments directly`,
      names.map((name) => ({ span: name, text: "" })),
      "MaybeIncorrect",
    );
}

export function bracesAroundArray(span: Span): Diagnostic {
  const edits = [
    { span: span.withHi(span.lo + 1), text: "[" },
    { span: span.withLo(span.hi - 1), text: "]" },
  ];
  return error(span, "this is a block expression, not an array").suggestEdits(
    "to make an array, use square brackets instead of curly braces",
    edits,
    "MaybeIncorrect",
  );
}

export function dotsBeforeBase(span: Span): Diagnostic {
  return fixable(span, "expected `..`, found `...`", "use `..` to fill in the rest of the fields", "..");
}

export function moveBeforeAsync(span: Span): Diagnostic {
  return fixable(span, "the order of `move` and `async` is incorrect", "try switching the order", "async move");
}

export function staticClosure(head: Span): Diagnostic {
  return error(head, "closures cannot be static", "E0697");
}

export function typedClosureWithoutBlock(token: Token, output: Span, body: Span): Diagnostic {
  return expectedFound("`{`", token)
    .label(output, "explicit return type requires closure body to be enclosed in braces")
    .suggestEdits("wrap the expression in curly braces", wrapped(body, "{ ", " }"), "MachineApplicable");
}

/** `end` is the parenthesis that closes the arguments. */
export function closureWithStatements(params: Span, closure: Span, body: Span, semicolon: Span, end: Span): Diagnostic {
  const statement = new MultiSpan(semicolon)
    .label(body, "this expression is a statement because of the trailing semicolon")
    .label(semicolon, "this `;` turns the preceding closure into a statement");
  const extent = new MultiSpan(closure)
    .label(closure, "this is the parsed closure...")
    .label(end, "...but likely you meant the closure to end here");
  return error(
    [params.withLo(params.hi - 1), end],
    "closure bodies that contain statements must be surrounded by braces",
  )
    .note("statement found outside of a block", statement)
    .note("the closure body may be incorrectly delimited", extent)
    .suggestEdits(
      "try adding braces",
      [
        { span: params.shrinkToHi(), text: " {" },
        { span: end.shrinkToLo(), text: "}" },
      ],
      "MaybeIncorrect",
    );
}

export function invalidDeclaration(span: Span, written: string): Diagnostic {
  const fixes: Readonly<Record<string, readonly [string, string]>> = {
    "mut let": ["switch the order of `mut` and `let`", "let mut"],
    mut: ["missing keyword", "let mut"],
  };
  const [fix, text] = fixes[written] ?? [`write \`let\` instead of \`${written}\` to introduce a new variable`, "let"];
  return fixable(span, "invalid variable declaration", fix, text);
}

export function compoundAssignmentInLet(span: Span): Diagnostic {
  return fixable(
    span,
    "can't reassign to an uninitialized variable",
    "initialize the variable",
    "",
    span.withHi(span.hi - 1),
  ).help("if you meant to overwrite, remove the `let` binding");
}

export function suggestAssignment(diagnostic: Diagnostic, colon: Span, text: string): Diagnostic {
  return diagnostic.suggest(colon, "use `=` if you meant to assign", text, "MachineApplicable", "short");
}

export function braceBeforeLetElse(brace: Span, init: Expr): Diagnostic {
  const diagnostic = error(brace, "right curly brace `}` before `else` in a `let...else` statement not allowed");
  if (init.kind !== "macroCall")
    return diagnostic.suggestEdits(
      "wrap the expression in parentheses",
      wrapped(init.span, "(", ")"),
      "MachineApplicable",
    );
  const edits = [
    { span: init.call.args.open, text: "(" },
    { span: brace, text: ")" },
  ];
  return diagnostic.suggestEdits("use parentheses instead of braces for this macro", edits, "MachineApplicable");
}

export function lazyBooleanInLetElse(span: Span, operator: string): Diagnostic {
  return error(span, `a \`${operator}\` expression cannot be directly assigned in \`let...else\``).suggestEdits(
    "wrap the expression in parentheses",
    wrapped(span, "(", ")"),
    "MachineApplicable",
  );
}

export function conditionalLetElse(span: Span): Diagnostic {
  return error(span, "conditional `else if` is not supported for `let...else`");
}

export function attributeWithoutStatement(span: Span): Diagnostic {
  return error(span, "expected statement after outer attribute");
}

export function structFieldsAsBlock(span: Span): Diagnostic {
  const message = "you might have forgotten to add the struct literal inside the block";
  return error(span, "struct literal body without path").suggestEdits(
    message,
    wrapped(span, "{ SomeStruct ", " }"),
    "HasPlaceholders",
  );
}

export function suggestRange(diagnostic: Diagnostic, colon: Span): void {
  diagnostic.suggest(colon, "you might have meant a range expression", "..", "MaybeIncorrect", "verbose");
}

export function spaceship(span: Span): Diagnostic {
  return error(span, "invalid comparison operator `<=>`").label(
    span,
    "`<=>` is not a valid comparison operator, use `std::cmp::Ordering`",
  );
}

export function explainAsyncBlockIn2015(diagnostic: Diagnostic, keyword: Span): void {
  helpWithEdition(diagnostic.label(keyword, "`async` blocks are only allowed in Rust 2018 or later"));
}

/** The arguments of a macro end at `dot`. */
export function nothingAfterDot(dot: Span): Diagnostic {
  return error(dot.shrinkToHi().withHi(dot.hi + 1), `unexpected token: \`${dot.file.text[dot.hi]}\``);
}

export function assignmentWithElse(span: Span): Diagnostic {
  return error(span, "<assignment> ... else { ... } is not allowed");
}

/** `outer` is the brace before the closure, if it stands where the body's should. */
export function suggestClosureBlock(
  diagnostic: Diagnostic,
  head: Span,
  outer: Span | undefined,
  end: Span | undefined,
): void {
  const edits: Edit[] = [{ span: head.shrinkToHi(), text: " {" }];
  if (outer) edits.unshift({ span: outer, text: "" });
  if (end) edits.push({ span: end.shrinkToLo(), text: "}" });
  const instead = outer ? ", instead of enclosing the closure in a block" : "";
  diagnostic.suggestEdits(`you might have meant to open the body of the closure${instead}`, edits, "MaybeIncorrect");
}

export function semicolonBeforeArray(open: Span, gap: Span): Diagnostic {
  return fixable(open, "expected `;`, found `[`", "consider adding `;` here", ";", gap);
}
