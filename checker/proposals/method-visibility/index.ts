/** `pub(crate) fn` in a trait. The method gets that visibility, which method lookup honours and impls do not ask about. */
import type { Proposal } from "../proposal.js";
import { names } from "./names.js";
import { syntax } from "./syntax.js";

export const methodVisibility: Proposal = { syntax, names };
