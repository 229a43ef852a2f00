/** The wording of errors in `break` and `continue`. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { ExprOf, Ident } from "../ast.js";
import { soleIdent } from "../paths.js";

export type Jump = ExprOf<"break" | "continue">;

export function jumpOutsideLoop({ kind, span }: Jump): Diagnostic {
  const places = kind === "break" ? "a loop or labeled block" : "a loop";
  return error(span, `\`${kind}\` outside of ${places}`, "E0268").label(
    span,
    `cannot \`${kind}\` outside of ${places}`,
  );
}

/** Turns the error for the first of `breaks` into one for all of them, which could leave `block` if it had a label. */
export function breaksOutsideLoop(breaks: readonly Jump[], block: Span): Diagnostic {
  const diagnostic = jumpOutsideLoop(breaks[0]).at(breaks.map(({ span }) => span));
  for (const { span } of breaks) diagnostic.label(span, "cannot `break` outside of a loop or labeled block");
  const edits = breaks.map(({ span, label }) => ({
    span: span.withLo(span.lo + "break".length).withHi(label?.span.hi ?? span.lo + "break".length),
    text: " 'block",
  }));
  const message = "consider labeling this block to be able to break within it";
  return diagnostic.suggestEdits(message, [{ span: block.shrinkToLo(), text: "'block: " }, ...edits], "MaybeIncorrect");
}

export function jumpInClosure({ kind, span }: Jump, head: Span, what: string): Diagnostic {
  const place = what === "closure" ? "inside of a closure" : `inside ${what}`;
  return error(span, `\`${kind}\` ${place}`, "E0267")
    .label(span, `cannot \`${kind}\` ${place}`)
    .label(head, `enclosing ${what}`);
}

export function unlabeledInLabeledBlock({ kind, span }: Jump): Diagnostic {
  return error(span, `unlabeled \`${kind}\` inside of a labeled block`, "E0695").label(
    span,
    `\`${kind}\` statements that would diverge to or through a labeled block need to bear a label`,
  );
}

export function unlabeledInCondition({ kind, span }: Jump): Diagnostic {
  const diagnostic = error(span, "`break` or `continue` with no label in the condition of a `while` loop", "E0590");
  return diagnostic.label(span, `unlabeled \`${kind}\` in the condition of a \`while\` loop`);
}

export function continueToBlock(span: Span, block: Span): Diagnostic {
  return error(span, "`continue` pointing to a labeled block", "E0696")
    .label(span, "labeled blocks cannot be `continue`'d")
    .label(block, "labeled block the `continue` points to");
}

export function breakWithValue(
  { span, label, value }: ExprOf<"break">,
  kind: string,
  head: Span,
  loopLabel: Ident | undefined,
): Diagnostic {
  const diagnostic = error(span, `\`break\` with value from a \`${kind}\` loop`, "E0571")
    .label(span, "can only break with a value inside `loop` or breakable block")
    .label(head, `you can't \`break\` with a value in a \`${kind}\` loop`)
    .suggest(
      span,
      `use \`break\` on its own without a value inside this \`${kind}\` loop`,
      label ? `break ${label.name}` : "break",
      "MaybeIncorrect",
      "verbose",
    );
  if (label || !loopLabel || !value || (value.kind === "path" && `'${soleIdent(value.path)?.name}` === loopLabel.name))
    return diagnostic;
  return diagnostic.suggest(
    value.span,
    "alternatively, you might have meant to use the available loop label",
    loopLabel.name,
    "MaybeIncorrect",
    "verbose",
  );
}
