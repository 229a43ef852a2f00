/** The wording of the lints for characters that change the direction of text. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { escapedChar } from "./lexical.js";

export type Holder = "comment" | "doc comment" | "literal";

const REMOVE = "if their presence wasn't intentional, you can remove them";
const ESCAPE = "if you want to keep them but make them visible in your source code, you can escape them";

export function directionControls(span: Span, holder: Holder, found: readonly Span[]): Diagnostic {
  const escapes = found.map((each) => ({ span: each, text: escapedChar(each.snippet ?? "") }));
  const codepoints = `invisible unicode text flow control codepoint${found.length > 1 ? "s" : ""}`;
  const diagnostic = warning(span, `unicode codepoint changing visible direction of text present in ${holder}`)
    .label(span, `this ${holder} contains ${found.length > 1 ? "" : "an "}${codepoints}`)
    .note(
      "these kind of unicode codepoints change the way text flows on applications that support them, but can cause confusion because they change the order of characters on the screen",
    );
  if (holder === "doc comment")
    return diagnostic.note(REMOVE).note(`${ESCAPE}: ${escapes.map(({ text }) => `'${text}'`).join(", ")}`);
  for (const { span: place, text } of escapes) diagnostic.label(place, `'${text}'`);
  diagnostic.suggestEdits(
    REMOVE,
    found.map((each) => ({ span: each, text: "" })),
    "MachineApplicable",
    "hidden",
  );
  return holder === "literal" ? diagnostic.suggestEdits(ESCAPE, escapes, "MachineApplicable") : diagnostic;
}
