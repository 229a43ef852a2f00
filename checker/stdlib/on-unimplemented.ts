/** What `#[rustc_on_unimplemented]` and `#[diagnostic::on_unimplemented]` say. */
import type { Def } from "../resolve/def.js";

/** `name` alone tests a flag. A `value` may hold `{T}` for a parameter. */
export type Condition =
  | { readonly kind: "all" | "any" | "not"; readonly of: readonly Condition[] }
  | { readonly kind: "test"; readonly name: string; readonly value?: string };

/** Its texts are format strings. Of the rules that apply, the first to give a text wins, and all give their notes. */
export interface UnimplementedRule {
  readonly condition?: Condition;
  readonly message?: string;
  readonly label?: string;
  readonly parentLabel?: string;
  readonly notes: readonly string[];
}

/** The facts hold each rule as JSON text, so that only a failed goal pays for reading it. */
export function libraryRulesOf(trait: Def): UnimplementedRule[] {
  return (trait.flags.internal?.on_unimplemented ?? []).map((text) => JSON.parse(text) as UnimplementedRule);
}
