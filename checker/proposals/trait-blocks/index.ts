/** `impl Trait { }`. Name resolution makes a block's items final members of the trait, so no later phase sees a block. */
import type { Proposal } from "../proposal.js";
import { names } from "./names.js";
import { syntax } from "./syntax.js";

export const traitBlocks: Proposal = { syntax, names };
