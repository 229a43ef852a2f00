/** What a proposal is to the checker: a gate, and the hooks through which it changes each phase. */
import type { LintGroupDefinition } from "../lints/catalog.js";
import type { NameHooks } from "../resolve/hooks.js";
import type { RuleContext, RuleHooks } from "../rules/index.js";
import type { SyntaxHooks } from "../syntax/hooks.js";

export interface Proposal {
  /** Names the gate, and says what may now be written. */
  readonly syntax: SyntaxHooks;
  readonly names?: NameHooks;
  /**
   * Takes over some of the decisions of the item rules, falling back on `base`. These apply with the gate off too,
   * since a trait may come from a crate that has it on.
   */
  readonly rules?: (base: RuleHooks) => Partial<RuleHooks>;
  /** With the gate on, the lints that it adds. */
  readonly lints?: LintGroupDefinition;
  /** With the gate on, runs after rustc's rules for items. */
  readonly checkItems?: (cx: RuleContext) => void;
}
