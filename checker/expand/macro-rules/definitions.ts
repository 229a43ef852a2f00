/** The compiled rules of each `macro_rules!` item. */

import type { Session } from "../../diagnostics/session.js";
import type { ItemOf } from "../../syntax/ast.js";
import { hasAttribute } from "../../syntax/attributes.js";
import { unusedRule } from "../errors/definitions.js";
import { compileRules, type Rule } from "./compile.js";
import type { Template } from "./template.js";

const compiled = new WeakMap<ItemOf<"macroRules">, readonly Rule[]>();

/** The definition's errors are reported the first time. */
export function rulesOf(session: Session, definition: ItemOf<"macroRules">): readonly Rule[] {
  let rules = compiled.get(definition);
  if (rules === undefined) {
    rules = compileRules(session, definition.body.tokens, definition.span);
    compiled.set(definition, rules);
  }
  return rules;
}

/** Of a macro that has been called. A rule that only reports an error is meant to go unused. */
export function lintUnusedRules(session: Session, definition: ItemOf<"macroRules">, used: ReadonlySet<Rule>): void {
  const { ident, attrs } = definition;
  const rules = rulesOf(session, definition);
  if (rules.length === used.size || ident.name.startsWith("_") || hasAttribute(attrs, "macro_export")) return;
  rules.forEach((rule, index) => {
    if (used.has(rule) || reportsError(rule.body)) return;
    session.lints.buffer("unused_macro_rules", definition, () => unusedRule(rule.matcherSpan, index + 1, ident.name));
  });
}

function reportsError(templates: readonly Template[]): boolean {
  return templates.some((each) =>
    "body" in each ? reportsError(each.body) : each.kind === "token" && each.token.text === "compile_error",
  );
}
