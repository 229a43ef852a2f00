/** The proposals, and their hooks gathered for the driver. */
import type { Session } from "../diagnostics/session.js";
import { RUSTC_HOOKS, type RuleHooks } from "../rules/index.js";
import { draftSpellings } from "./draft-spellings/index.js";
import { finalItems } from "./final-items/index.js";
import { markerDefaults } from "./marker-defaults/index.js";
import { markerFinalItems } from "./marker-final-items/index.js";
import { methodRestrictions } from "./method-restrictions/index.js";
import { methodVisibility } from "./method-visibility/index.js";
import { omittedMembers } from "./omitted-members/index.js";
import type { Proposal } from "./proposal.js";
import { traitBlocks } from "./trait-blocks/index.js";
import { traitRestrictions } from "./trait-restrictions/index.js";
import { trivialBoundsLints } from "./trivial-bounds-lints/index.js";

const PROPOSALS: readonly Proposal[] = [
  finalItems,
  methodRestrictions,
  traitRestrictions,
  traitBlocks,
  methodVisibility,
  markerFinalItems,
  markerDefaults,
  omittedMembers,
  trivialBoundsLints,
  draftSpellings,
];

export const SYNTAX_HOOKS = PROPOSALS.map(({ syntax }) => syntax);
export const NAME_HOOKS = PROPOSALS.flatMap(({ names }) => names ?? []);
export const RULE_HOOKS = PROPOSALS.reduce(withRulesOf, RUSTC_HOOKS);

function withRulesOf(base: RuleHooks, { rules }: Proposal): RuleHooks {
  return { ...base, ...rules?.(base) };
}

/** The gates of the proposals that the checker has and rustc 1.95.0 lacks. */
export const PROPOSAL_GATES: readonly string[] = SYNTAX_HOOKS.map(({ gate }) => gate);

export function enabledProposals(session: Session): Proposal[] {
  return session.features.size === 0 ? [] : PROPOSALS.filter(({ syntax }) => session.hasFeature(syntax.gate));
}
