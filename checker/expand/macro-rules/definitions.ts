/** The compiled rules of each `macro_rules!` item. */
import type { Session } from "../../diagnostics/session.js";
import type { ItemOf } from "../../syntax/ast.js";
import { compileRules, type Rule } from "./compile.js";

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
