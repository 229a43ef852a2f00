/** Errors in the declaration of generic parameters. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { spell } from "./describe.js";

export function parameterNameReused(ident: Ident, first: Span): Diagnostic {
  const [name, { span }] = [spell(ident), ident];
  return error(
    span,
    `the name \`${name}\` is already used for a generic parameter in this item's generic parameters`,
    "E0403",
  )
    .label(span, "already used")
    .label(first, `first use of \`${name}\``);
}

export function lifetimeShadowed({ name, span }: Ident, original: Span): Diagnostic {
  return error(span, `lifetime name \`${name}\` shadows a lifetime name that is already in scope`, "E0496")
    .label(original, "first declared here")
    .label(span, `lifetime \`${name}\` already in scope`);
}

export function reservedLifetimeName({ name, span }: Ident): Diagnostic {
  if (name === "'static") {
    return error(span, "invalid lifetime parameter name: `'static`", "E0262").label(
      span,
      "'static is a reserved lifetime name",
    );
  }
  return error(span, "`'_` cannot be used here", "E0637")
    .label(span, "`'_` is a reserved lifetime name")
    .help("use another lifetime specifier");
}
