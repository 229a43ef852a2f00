/** Unstable syntax that the parser has met. It is gated even where `cfg` later removes it, so the tree cannot tell. */
import type { Session } from "../diagnostics/session.js";
import type { Span } from "../source/span.js";

export interface GatedSyntax {
  readonly feature: string;
  readonly span: Span;
}

const seen = new WeakMap<Session, GatedSyntax[]>();

export function gatedSyntaxOf(session: Session): GatedSyntax[] {
  let list = seen.get(session);
  if (list === undefined) {
    list = [];
    seen.set(session, list);
  }
  return list;
}
