/**
 * `final type` and `final const`. An item that is marked final is one to the core already: the solver normalizes a
 * final type for every `Self`, and no impl may define a final item. So the proposal only has to admit the keyword.
 */
import type { Proposal } from "../proposal.js";
import { syntax } from "./syntax.js";

export const finalItems: Proposal = { syntax };
