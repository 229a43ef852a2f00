/** What lowering leaves for the checks that precede type checking, which then need no walk of their own. */
import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Session } from "../../../diagnostics/session.js";
import type { Item } from "../../ast.js";
import type { Attributed } from "./targets.js";

interface Deferred {
  /** Each node with attributes other than doc comments, and the trait, impl or `extern` block that it is a member of. */
  readonly bearers: Map<Attributed, Item | undefined>;
  readonly lints: [name: string, node: object, word: () => Diagnostic][];
}

const bySession = new WeakMap<Session, Deferred>();

export function deferredOf(session: Session): Deferred {
  let deferred = bySession.get(session);
  if (deferred === undefined) {
    deferred = { bearers: new Map(), lints: [] };
    bySession.set(session, deferred);
  }
  return deferred;
}

export function deferLint(session: Session, name: string, node: object, word: () => Diagnostic): void {
  deferredOf(session).lints.push([name, node, word]);
}
