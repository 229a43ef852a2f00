/** The order of the phases. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { decline } from "../diagnostics/stop.js";
import type { Inputs } from "./inputs.js";
import type { CrateOptions } from "./options.js";

export function compile(root: string, _: CrateOptions, __: Inputs): { diagnostics: Diagnostic[]; hasErrors: boolean } {
  return decline(undefined, `the phases that \`${root}\` needs`);
}
