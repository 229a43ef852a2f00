/** The pass over the syntax tree that reads lint levels and runs the lints that need no types. */

import type { Session } from "../diagnostics/session.js";
import type { CrateRoot, Node } from "../syntax/ast.js";
import { surveyOf } from "../syntax/validate/survey.js";
import { forEachChild } from "../syntax/walk.js";
import { NONE } from "../types/make.js";
import { ADTS, type EarlyContext, type EarlyLint, isPlainPath, LintTable } from "./context.js";
import { lintUnusedBraces, lintUnusedParens, WITH_SLOTS } from "./delimiters.js";
import { lintRiskyFeatures } from "./features.js";
import { lintCamelCase } from "./naming.js";
import type { CrateLints } from "./reporter.js";
import { readAttributes, readFlags, setsLevels } from "./settings.js";
import * as spelling from "./spelling.js";

/** In the order in which rustc runs them on one node. */
const EARLY_LINTS = new LintTable<EarlyLint>([
  [spelling.lintUnusedVisibility, ["item.const"]],
  [lintUnusedParens, [...WITH_SLOTS, "ty.paren", "ty.traitObject", "ty.implTrait", "pat", "arm", "param"]],
  [lintUnusedBraces, WITH_SLOTS],
  [spelling.lintImportBraces, ["useTree.nested"]],
  [spelling.lintUnsafeCode, ["block", "item.trait", "item.impl", "item.foreignMod", "item.fn"]],
  [spelling.lintAnonymousParams, ["item.fn"]],
  [spelling.lintEllipsisRange, ["pat.range"]],
  [lintCamelCase, ["variant", "genericParam.type", ...ADTS, "item.trait", "item.traitAlias", "item.typeAlias"]],
  [spelling.lintWhileTrue, ["expr.while"]],
  [lintRiskyFeatures, ["crate"]],
  [spelling.lintRedundantSemicolons, ["block"]],
  [spelling.lintUnusedDocComment, ["item.foreignMod", "stmt", "expr", "arm", "patField", "exprField", "genericParam"]],
  [spelling.lintDoubleNegation, ["expr.unary"]],
]);

export function runEarlyPass(lints: CrateLints, sess: Session, root: CrateRoot): void {
  lints.attach(sess, root);
  readFlags(lints, sess);
  const { isSilent } = lints;
  // Where no lint can fire, the pass is only for the errors in the attributes that set levels.
  const entersCrate = !isSilent || surveyOf(sess).gateCandidates.some(({ node }) => node !== root && setsLevels(node));
  let scope = lints.commandLine;
  const ancestors: Node[] = [];
  const cx: EarlyContext = { sess, ancestors, report: (name, word) => lints.reportIn(scope, name, word) };
  const visit = (node: Node) => {
    const { holdsAny } = lints;
    if (!holdsAny && isPlainPath(node)) return;
    const outerScope = scope;
    if ("attrs" in node && node.attrs.length > 0 && setsLevels(node)) {
      scope = readAttributes(lints, sess, node.attrs, scope);
      lints.scopes.set(node, scope);
    }
    if (holdsAny && node === root) lints.release(undefined, scope);
    if (holdsAny) lints.release(node, scope);
    const checks = isSilent ? NONE : EARLY_LINTS.at(node);
    for (let at = 0; at < checks.length; at++) checks[at](cx, node);
    ancestors.push(node);
    if (entersCrate) forEachChild(node, visit);
    ancestors.pop();
    scope = outerScope;
  };
  visit(root);
  lints.finishLevels();
}
