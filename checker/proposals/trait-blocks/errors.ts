/** What can be wrong with a trait block. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";

export function notOneTrait(span: Span): Diagnostic {
  return error(span, "a trait block must name exactly one trait");
}

export function argumentsNotDistinctParameters(span: Span): Diagnostic {
  return error(span, "the trait's arguments in a trait block must be distinct parameters").help(
    "declare one parameter on the block for each of the trait's, and pass each once",
  );
}

export function foreignTrait({ span }: Def, trait: Def): Diagnostic {
  return error(span, "cannot define a trait block outside of the crate where the trait is defined", "E0116")
    .label(span, "block for trait defined outside of crate")
    .help(`consider defining a trait with a blanket impl for every \`${trait.name}\` instead`);
}

export function typeInBlock({ span }: Def): Diagnostic {
  return error(span, "a trait block cannot hold types");
}

export function visibilityInBlock(span: Span): Diagnostic {
  return error(span, "visibility qualifiers are not permitted here", "E0449")
    .note("the items of a trait block always share the visibility of their trait")
    .suggest(span, "remove the qualifier", "", "MachineApplicable");
}

export function duplicateItem({ name, span }: Def, earlier: Def): Diagnostic {
  return error(span, `duplicate definitions with name \`${name}\``, "E0592")
    .label(span, `duplicate definitions for \`${name}\``)
    .label(earlier.span, `other definition for \`${name}\``);
}
