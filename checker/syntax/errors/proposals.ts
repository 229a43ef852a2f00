/** The wording of the proposals' errors that syntax alone decides. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../ast.js";
import { lastCharacter, withSpace } from "./validation.js";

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

export function finalWithoutDefault(item: Span, keyword: Span): Diagnostic {
  return error(item, "`final` is only allowed on associated items if they have a default").label(
    keyword,
    "`final` because of this",
  );
}

export function misplacedRestriction(item: Span, restriction: Span): Diagnostic {
  return error(item, "`impl` restrictions are only allowed on associated functions in traits")
    .label(restriction, "restricted because of this")
    .suggest(withSpace(restriction), "remove the restriction", "", "MachineApplicable", "verbose");
}

export function restrictionWithoutBody(item: Span, restriction: Span): Diagnostic {
  return error(item, "a method with an `impl` restriction must have a body")
    .label(restriction, "restricted because of this")
    .note("an impl that may not define the method needs a body to inherit")
    .suggest(lastCharacter(item), "provide a definition for the function", " { <body> }", "HasPlaceholders", "verbose");
}

export function unsafeRestrictionOnTrait(span: Span): Diagnostic {
  return error(span, "`impl(unsafe)` is only allowed on associated functions in traits")
    .label(span, "not allowed on a trait")
    .suggest(span, "to make every impl unsafe, declare the trait `unsafe`", "unsafe", "MaybeIncorrect", "verbose");
}

export function misplacedDeletion(item: Span, body: Span): Diagnostic {
  return error(item, "only members of trait impls can be deleted").label(body, "deleted here");
}

export function spellingWithArguments({ name, span }: Attribute): Diagnostic {
  return error(span, `malformed \`${name}\` attribute input`, "E0565").suggest(
    span,
    "must be of the form",
    `#[${name}]`,
    "HasPlaceholders",
  );
}

export function malformedRestrict(span: Span): Diagnostic {
  const diagnostic = error(span, "malformed `restrict` attribute input", "E0539");
  return diagnostic.suggest(span, "must be of the form", "#[restrict(impl(crate))]", "HasPlaceholders");
}
