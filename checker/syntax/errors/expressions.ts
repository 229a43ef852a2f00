/** The wording of syntax errors in expressions and statements. */
import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Parser } from "../parser/parser.js";
import type { Token } from "../token.js";
import { describeToken, placeOf } from "../token-classes.js";
import { expectedFound, expectedHere, fixable, wrapped } from "./tokens.js";

export function expectedExpression(p: Parser): Diagnostic {
  if (!p.is("eof") || p.subject === undefined) return expectedHere("expression", p.token);
  const end = p.previousSpan.shrinkToHi();
  return error(end, `expected expression, found end of ${p.subject}`).label(end, "expected expression");
}

export function suggestParenthesizedStatement(diagnostic: Diagnostic, span: Span): Diagnostic {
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

export function leadingPlus(span: Span): Diagnostic {
  return error(span, "leading `+` is not supported").label(span, "unexpected `+`");
}

export function suggestRemovingPlus(diagnostic: Diagnostic, span: Span): Diagnostic {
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

export function lifetimeInBorrow(span: Span, lifetime: Span, removal: Span): Diagnostic {
  const diagnostic = fixable(
    span,
    "borrow expressions cannot be annotated with lifetimes",
    "remove the lifetime annotation",
    "",
    removal,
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
  const message = "you might have forgotten to add the struct literal inside the block";
  return error(span, "struct literal body without path").suggestEdits(
    message,
    wrapped(span, "{ SomeStruct ", " }"),
    "HasPlaceholders",
  );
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

export function badFieldSeparator(next: Token, name: Span): Diagnostic {
  return expectedFound("one of `,`, `:`, or `}`", next)
    .label(next.span, "expected one of `,`, `:`, or `}`")
    .label(name, "while parsing this struct field");
}

export function suggestComma(diagnostic: Diagnostic, gap: Span): Diagnostic {
  return diagnostic.suggest(gap, "try adding a comma", ",", "MachineApplicable");
}

export function misplacedLet(span: Span): Diagnostic {
  return error(span, "expected expression, found `let` statement").note(
    "only supported directly in conditions of `if` and `while` expressions",
  );
}

export function letInParentheses(span: Span, parentheses: Span): Diagnostic {
  return misplacedLet(span).note(
    "`let`s wrapped in parentheses are not supported in a context with let chains",
    parentheses,
  );
}

export function letAfterOr(operator: Span): Diagnostic {
  return error(operator, "`||` operators are not supported in let chain conditions");
}

export function letChainBefore2024(span: Span): Diagnostic {
  return error(span, "let chains are only allowed in Rust 2024 or later");
}

export function missingCondition(keyword: Span, block: Span): Diagnostic {
  const gap = keyword.shrinkToHi();
  return error(gap, "this `if` expression is missing a condition")
    .label(gap, "expected condition here")
    .label(
      block.withHi(block.lo + 1),
      "if this block is the condition of the `if` expression, then it must be followed by another block",
    );
}

export function missingThenBlock(keyword: Span, condition: Span, isUnfinished: boolean): Diagnostic {
  const diagnostic = error(keyword, "this `if` expression is missing a block after the condition");
  return isUnfinished
    ? diagnostic.help("this binary operation is missing a right operand", condition)
    : diagnostic.help("add a block here", condition.shrinkToHi());
}

export function noteIfNeedsBlock(diagnostic: Diagnostic, condition: Span): void {
  diagnostic.note("the `if` expression is missing a block after this condition", condition);
}

export function conditionAfterElse(first: Token, keyword: Span, condition: Span): Diagnostic {
  return expectedFound("`{`", first)
    .label(keyword, "expected an `if` or a block after this `else`")
    .suggest(
      condition.shrinkToLo(),
      "add an `if` if this is the condition of a chained `else if` statement",
      "if ",
      "MaybeIncorrect",
      "verbose",
    );
}

export function suggestBlock(diagnostic: Diagnostic, statement: Span): Diagnostic {
  const message = "you might have meant to write this as part of a block";
  return diagnostic.suggestEdits(message, wrapped(statement, "{ ", " }"), "MaybeIncorrect");
}

export function missingIn(gap: Span, wrongWord: boolean): Diagnostic {
  const [fix, text] = wrongWord ? ["try using `in` here instead", "in"] : ["try adding `in` here", " in "];
  return fixable(gap, "missing `in` in `for` loop", fix, text);
}

export function elseAfterLoop(span: Span, keyword: Span, kind: string): Diagnostic {
  return error(span, `\`${kind}...else\` loops are not supported`)
    .label(keyword, `\`else\` is attached to this loop`)
    .note(
      "consider moving this `else` clause to a separate `if` statement and use a `bool` variable to control if it should run",
    );
}

export function labelWithoutLoop(span: Span): Diagnostic {
  const message = "expected `while`, `for`, `loop` or `{` after a label";
  return error(span, message).label(span, message);
}

export function labelWithoutColon(span: Span, label: Span): Diagnostic {
  return fixable(
    span,
    "labeled expression must be followed by `:`",
    "add `:` after the label",
    ": ",
    label.between(span),
  )
    .label(label, "the label")
    .note("labels are used before loops and blocks, allowing e.g., `break 'label` to them");
}

export function suggestFatArrow(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.suggest(span, "use a fat arrow to start a match arm", "=>", "MachineApplicable", "verbose");
}

export function armWithoutBody(span: Span): Diagnostic {
  return error(span, "`match` arm with no body").suggest(
    span.shrinkToHi(),
    "add a body after the pattern",
    " => todo!(),",
    "HasPlaceholders",
  );
}

export function suggestArmComma(diagnostic: Diagnostic, gap: Span): Diagnostic {
  return diagnostic.suggest(gap, "missing a comma here to end this `match` arm", ",", "MachineApplicable");
}

export function semicolonAfterArm(semicolon: Span, body: Span, arrow: Span): Diagnostic {
  return error(body, "`match` arm body without braces")
    .label(body, "this statement is not surrounded by a body")
    .label(arrow, "while parsing the `match` arm starting here")
    .suggest(semicolon, "replace `;` with `,` to end a `match` arm expression", ",", "MachineApplicable", "verbose");
}

export function ternaryOperator(span: Span, edits: readonly Edit[]): Diagnostic {
  return error(span, "Rust has no ternary operator").suggestEdits(
    "use an `if-else` expression instead",
    edits,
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

export function suggestAssignment(diagnostic: Diagnostic, colon: Span): Diagnostic {
  return diagnostic.suggest(colon, "use `=` if you meant to assign", " =", "MachineApplicable", "short");
}

export function braceBeforeLetElse(brace: Span, expr: Span): Diagnostic {
  return error(brace, "right curly brace `}` before `else` in a `let...else` statement not allowed").suggestEdits(
    "wrap the expression in parentheses",
    wrapped(expr, "(", ")"),
    "MachineApplicable",
  );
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

export function labelWhileBody(diagnostic: Diagnostic, keyword: Span, condition: Span): void {
  diagnostic
    .label(keyword, "while parsing the body of this `while` expression")
    .label(condition, "this `while` condition successfully parsed");
}
