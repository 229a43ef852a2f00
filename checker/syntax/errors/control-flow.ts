/** The wording of syntax errors in conditions, loops, labels and `match`. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Token } from "../token.js";
import { expectedFound, fixable, wrapped } from "./tokens.js";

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
  return error(gap, "missing condition for `if` expression")
    .label(gap, "expected condition here")
    .label(
      block.withHi(block.lo + 1),
      "if this block is the condition of the `if` expression, then it must be followed by another block",
    );
}

export function missingThenBlock(keyword: Span, condition: Span, isUnfinished: boolean): Diagnostic {
  const diagnostic = error(keyword, "this `if` expression is missing a block after the condition");
  return isUnfinished
    ? diagnostic.help("this binary operation is possibly unfinished", condition)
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

export function suggestClosingQuote(diagnostic: Diagnostic, label: Span): Diagnostic {
  return diagnostic.suggest(label.shrinkToHi(), "add `'` to close the char literal", "'", "MaybeIncorrect", "verbose");
}

export function suggestLabelPlace(diagnostic: Diagnostic, label: Span, expr: Span, isUsed: boolean): void {
  if (isUsed)
    diagnostic.suggestEdits("consider enclosing expression in a block", wrapped(expr, "{ ", " }"), "MachineApplicable");
  else diagnostic.suggest(label.until(expr), "consider removing the label", "", "MachineApplicable", "verbose");
}

export function malformedLabel(span: Span): Diagnostic {
  return fixable(span, "malformed loop label", "use the correct loop label format", "'", span.shrinkToLo());
}

export function nameAsLabel(span: Span): Diagnostic {
  return fixable(span, "expected a label, found an identifier", "labels start with a tick", "'", span.shrinkToLo());
}

export function labeledValueOfBreak(span: Span): Diagnostic {
  const message = "parentheses are required around this expression to avoid confusion with a labeled break expression";
  return error(span, message).suggestEdits(
    "wrap the expression in parentheses",
    wrapped(span, "(", ")"),
    "MachineApplicable",
  );
}

export function blockFragment(span: Span, context: Span): Diagnostic {
  return error(span, "cannot use a `block` macro fragment here")
    .label(context, "the `block` fragment is within this context")
    .suggestEdits("wrap this in another block", wrapped(span, "{ ", " }"), "MachineApplicable");
}

export function comparisonInLet(span: Span): Diagnostic {
  return fixable(span, "expected `=`, found `==`", "consider using `=` here", "=");
}

export function attributesOnBranch(attrs: Span, keyword: Span, block: Span): Diagnostic {
  return fixable(
    attrs,
    "outer attributes are not allowed on `if` and `else` branches",
    "remove the attributes",
    "",
    attrs.until(block),
  )
    .label(block, "the attributes are attached to this branch")
    .label(keyword, `the branch belongs to this \`${keyword.snippet}\``);
}

export function parenthesizedLoopHead(open: Span, close: Span): Diagnostic {
  const edits = [open, close].map((span) => ({ span, text: "" }));
  return error([open, close], "unexpected parentheses surrounding `for` loop head").suggestEdits(
    "remove parentheses in `for` loop",
    edits,
    "MachineApplicable",
  );
}

export function missingIterable(gap: Span): Diagnostic {
  return fixable(
    gap,
    "missing expression to iterate on in `for` loop",
    "try adding an expression to the `for` loop",
    "/* expression */ ",
  );
}

export function labelWithoutColon(span: Span, label: Span): Diagnostic {
  return fixable(span, "labeled expression must be followed by `:`", "add `:` after the label", ":", label.shrinkToHi())
    .label(label, "the label")
    .note("labels are used before loops and blocks, allowing e.g., `break 'label` to them");
}

export function suggestFatArrow(diagnostic: Diagnostic, span: Span): Diagnostic {
  return diagnostic.suggest(span, "use a fat arrow to start a match arm", "=>", "MachineApplicable");
}

export function armWithoutBody(span: Span): Diagnostic {
  return fixable(
    span,
    "`match` arm with no body",
    "add a body after the pattern",
    " => { todo!() }",
    span.shrinkToHi(),
  );
}

export function missingArmComma(gap: Span): Diagnostic {
  return fixable(gap, "expected `,` following `match` arm", "missing a comma here to end this `match` arm", ",");
}

export function statementsAsArm(span: Span, arrow: Span): Diagnostic {
  return error(span, "`match` arm body without braces")
    .label(span, "these statements are not surrounded by a body")
    .label(arrow, "while parsing the `match` arm starting here")
    .suggestEdits("surround the statements with a body", wrapped(span, "{ ", " }"), "MachineApplicable");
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

export function labelWhileBody(diagnostic: Diagnostic, keyword: Span, condition: Span): void {
  diagnostic
    .label(keyword, "while parsing the body of this `while` expression")
    .label(condition, "this `while` condition successfully parsed");
}

export function suggestRemovingMatch(diagnostic: Diagnostic, keyword: Span): void {
  diagnostic.suggest(keyword, "try removing this `match`", "", "MaybeIncorrect", "short");
}

export function secondIn(span: Span, removal: Span): Diagnostic {
  return fixable(span, "expected iterable, found keyword `in`", "remove the duplicated `in`", "", removal);
}
