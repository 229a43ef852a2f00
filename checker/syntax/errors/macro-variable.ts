/** The label that errors about a name share, when the name came into a macro as an argument. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { metavariableSites } from "../parser/parser.js";

/** Points at the variable that carried `name` into the path or expression at `within`, if one did. */
export function labelMacroVariable(diagnostic: Diagnostic, name: Span, within: Span): void {
  const variable = name.context === within.context ? undefined : metavariableSites.get(name);
  if (variable?.context === within.context) diagnostic.label(variable, "due to this macro variable");
}
