/** The wording of the proposals' errors that syntax alone decides. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { withSpace } from "./validation.js";

export function finalWithRestriction(final: Span, restriction: Span): Diagnostic {
  return error(restriction, "`final` cannot be combined with an `impl` restriction")
    .label(restriction, "this says who may override the method")
    .label(final, "this says that no one may")
    .suggest(withSpace(restriction), "remove the restriction", "", "MaybeIncorrect", "verbose");
}

export function restrictionWithoutIn(path: Span, name: string): Diagnostic {
  return error(path, "incorrect `impl` restriction")
    .help(
      "some possible `impl` restrictions are:\n`impl(crate)`: can only be implemented in the current crate\n`impl(super)`: can only be implemented in the parent module\n`impl(self)`: can only be implemented in current module\n`impl(in path::to::module)`: can only be implemented in the specified path",
    )
    .suggest(
      path,
      `help: use \`in\` to restrict implementations to the path \`${name}\``,
      `in ${name}`,
      "MachineApplicable",
      "verbose",
    );
}
