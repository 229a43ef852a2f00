/** The pass over the syntax tree that reads lint levels and runs the lints that need no types. */

import type { Session } from "../diagnostics/session.js";
import type { CrateRoot, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { NONE } from "../types/make.js";
import { byNode, type EarlyContext, type EarlyLint } from "./context.js";
import { lintUnusedBraces, lintUnusedParens } from "./delimiters.js";
import { lintRiskyFeatures } from "./features.js";
import { lintCamelCase } from "./naming.js";
import type { CrateLints } from "./reporter.js";
import { readAttributes, readFlags } from "./settings.js";
import * as spelling from "./spelling.js";

/** In the order in which rustc runs them on one node. */
const EARLY_LINTS = byNode<EarlyLint>([
  [spelling.lintUnusedVisibility, ["item"]],
  [lintUnusedParens, ["stmt", "item", "genericArgs", "ty", "expr", "pat", "arm", "param"]],
  [lintUnusedBraces, ["stmt", "item", "genericArgs", "ty", "expr"]],
  [spelling.lintImportBraces, ["useTree"]],
  [spelling.lintUnsafeCode, ["block", "item"]],
  [spelling.lintAnonymousParams, ["item"]],
  [spelling.lintEllipsisRange, ["pat"]],
  [lintCamelCase, ["variant", "genericParam", "item"]],
  [spelling.lintWhileTrue, ["expr"]],
  [lintRiskyFeatures, ["crate"]],
  [spelling.lintRedundantSemicolons, ["block"]],
  [spelling.lintUnusedDocComment, ["item", "stmt", "expr", "arm", "patField", "exprField", "genericParam"]],
  [spelling.lintDoubleNegation, ["expr"]],
]);

export function runEarlyPass(lints: CrateLints, sess: Session, root: CrateRoot): void {
  lints.attach(sess, root);
  readFlags(lints, sess);
  const { isSilent } = lints;
  let scope = lints.commandLine;
  const ancestors: Node[] = [];
  const cx: EarlyContext = { sess, ancestors, report: (name, word) => lints.reportIn(scope, name, word) };
  const visit = (node: Node) => {
    const outerScope = scope;
    const opened =
      "attrs" in node && node.attrs.length > 0 ? readAttributes(lints, sess, node.attrs, scope) : undefined;
    if (opened !== undefined) {
      lints.scopes.set(node, opened);
      scope = opened;
    }
    if (isSilent) forEachChild(node, visit);
    else {
      if (node === root) lints.release(undefined, scope);
      lints.release(node, scope);
      for (const check of EARLY_LINTS[node.node] ?? NONE) check(cx, node);
      ancestors.push(node);
      forEachChild(node, visit);
      ancestors.pop();
    }
    scope = outerScope;
  };

  visit(root);
  lints.finishLevels();
}
