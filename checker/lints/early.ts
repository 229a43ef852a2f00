/** The pass over the syntax tree that reads lint levels and runs the lints that need no types. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { CrateRoot, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import type { CrateLints } from "./reporter.js";
import { readAttributes, readFlags } from "./settings.js";

export interface EarlyContext {
  readonly sess: Session;
  /** Reports a lint at the levels of the node being visited. */
  report(name: string, word: () => Diagnostic): void;
}

type EarlyLint = (cx: EarlyContext, node: Node, parent: Node | undefined) => void;

/** In the order in which rustc runs them on one node. */
const EARLY_LINTS: readonly EarlyLint[] = [];

export function runEarlyPass(lints: CrateLints, sess: Session, root: CrateRoot): void {
  lints.attach(sess, root);
  readFlags(lints, sess);
  const checks = lints.isSilent ? [] : EARLY_LINTS;
  let scope = lints.commandLine;
  let parent: Node | undefined;
  const cx: EarlyContext = { sess, report: (name, word) => lints.reportIn(scope, name, word) };
  const visit = (node: Node) => {
    const outerScope = scope;
    const outerParent = parent;
    const opened = "attrs" in node ? readAttributes(lints, sess, node.attrs, scope) : undefined;
    if (opened !== undefined) {
      lints.scopes.set(node, opened);
      scope = opened;
    }
    if (node === root) lints.release(undefined, scope);
    lints.release(node, scope);
    for (const check of checks) check(cx, node, parent);
    parent = node;
    forEachChild(node, visit);
    scope = outerScope;
    parent = outerParent;
  };
  visit(root);
  lints.finishLevels();
}
