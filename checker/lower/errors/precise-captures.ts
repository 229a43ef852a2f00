/** Errors in a `use<..>` bound. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { GenericParamDef } from "../../types/generics.js";

export function notALifetimeParam(span: Span, found: string): Diagnostic {
  return error(span, `expected lifetime parameter in \`use<...>\` precise captures list, found \`${found}\``);
}

/** E0799. */
export function selfAliasCaptured(span: Span, impl: Def): Diagnostic {
  return error(
    span,
    "`Self` can't be captured in `use<...>` precise captures list, since it is an alias",
    "E0799",
  ).label(impl.span, "`Self` is not a generic argument, but an alias to the type of the implementation");
}

export function lifetimeAfterType(span: Span, name: string, type: Span): Diagnostic {
  return error(span, `lifetime parameter \`${name}\` must be listed before non-lifetime parameters`).label(
    type,
    "move the lifetime before this parameter",
  );
}

export function capturedTwice(first: Span, name: string, again: Span): Diagnostic {
  return error(first, `cannot capture parameter \`${name}\` twice`).label(again, "parameter captured again here");
}

export function paramNotListed(opaque: Span, { sort, def, owner }: GenericParamDef): Diagnostic {
  const kind = sort === "ty" ? "type" : "const";
  const wanted = def === undefined ? "the `Self` type of the trait" : `all ${kind} parameters in scope`;
  return error(opaque, `\`impl Trait\` must mention ${wanted} in \`use<...>\``)
    .label(
      (def ?? owner).span,
      `${def === undefined ? "`Self` " : ""}${kind} parameter is implicitly captured by this \`impl Trait\``,
    )
    .note(`currently, all ${kind} parameters are required to be mentioned in the precise captures list`);
}

const LIFETIME_NOT_LISTED =
  "`impl Trait` captures lifetime parameter, but it is not mentioned in `use<...>` precise captures list";

export function lifetimeNotListed(opaque: Span, lifetime: Def, mention: Span): Diagnostic {
  return error(mention, LIFETIME_NOT_LISTED)
    .label(lifetime.span, "this lifetime parameter is captured")
    .label(opaque, "lifetime captured due to being mentioned in the bounds of the `impl Trait`");
}

export function traitLifetimeNotListed(opaque: Span, lifetime: Def): Diagnostic {
  return error(opaque, LIFETIME_NOT_LISTED).label(
    lifetime.span,
    "all lifetime parameters originating from a trait are captured implicitly",
  );
}
