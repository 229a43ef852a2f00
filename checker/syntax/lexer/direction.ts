/** Characters that reorder the text around them on screen, with which code can be made to read as other code. */
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import { directionControls, type Holder } from "../errors/direction.js";

const CONTROL = /[\u202a-\u202e\u2066-\u2069]/g;

export function hasDirectionControls(text: string): boolean {
  return text.search(CONTROL) !== -1;
}

export function lintDirectionControls(session: Session, span: Span, holder: Holder): void {
  const found = [...(span.snippet ?? "").matchAll(CONTROL)].map(({ index }) =>
    span.withLo(span.lo + index).withHi(span.lo + index + 1),
  );
  if (found.length === 0) return;
  const lint = holder === "comment" ? "text_direction_codepoint_in_comment" : "text_direction_codepoint_in_literal";
  session.lints.buffer(lint, undefined, () => directionControls(span, holder, found));
}
