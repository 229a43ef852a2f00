/** The other spellings that the design threads weigh. Expansion rewrites each into the form that it stands for. */
import type { Proposal } from "../proposal.js";
import { syntax } from "./syntax.js";

export const draftSpellings: Proposal = { syntax };
