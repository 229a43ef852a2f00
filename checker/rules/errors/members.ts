/** Wording for members that may not be where they are. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { quoted, serialList } from "../../diagnostics/wording.js";
import { pathInQuery } from "../../lower/describe.js";
import { queryCycle } from "../../lower/errors/cycle.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { parentOf, type Tcx } from "../../types/tcx.js";

export function itemInMarkerTrait({ span }: Def): Diagnostic {
  return error(span, "marker traits cannot have associated items", "E0714");
}

export function itemInMarkerImpl({ span }: Def): Diagnostic {
  return error(span, "impls for marker traits cannot contain items", "E0715");
}

export function itemInNegativeImpl({ span }: Def): Diagnostic {
  return error(span, "negative impls cannot have any items", "E0749");
}

export function overridesFinal({ span }: Def, traitItem: Def): Diagnostic {
  const name = quoted(traitItem.name);
  return error(span, `cannot override ${name} because it already has a \`final\` definition in the trait`).note(
    `${name} is marked final here`,
    traitItem.span,
  );
}

export function specializesFinal(tcx: Tcx, { name, span }: Def, parent: Def): Diagnostic {
  const message = `\`${name}\` specializes an item from a parent \`impl\`, but that item is not marked \`default\``;
  const diagnostic = error(span, message, "E0520");
  if (!tcx.isLocal(parent)) return diagnostic.note(`parent implementation is in crate \`${parent.crate.name}\``);
  return diagnostic
    .label(span, `cannot specialize default item \`${name}\``)
    .label(parent.span, "parent `impl` is here")
    .note(`to specialize, \`${name}\` in the parent \`impl\` must be marked \`default\``);
}

export function uselessMember({ span }: Def): Diagnostic {
  return warning(span, "this item cannot be used as its where bounds are not satisfied for the `Self` type");
}

export function shadowsSupertraitItem(item: Def, shadowed: readonly Def[]): Diagnostic {
  const message = `trait item \`${item.name}\` from \`${parentOf(item).name}\` shadows identically named item from supertrait`;
  return noteShadowed(warning(item.span, message), shadowed);
}

export function noteShadowed(diagnostic: Diagnostic, shadowed: readonly Def[]): Diagnostic {
  const traits = serialList(shadowed.map((each) => quoted(parentOf(each).name)));
  return diagnostic.note(
    shadowed.length === 1
      ? `item from ${traits} is shadowed by a subtrait item`
      : `items from several supertraits are shadowed: ${traits}`,
    shadowed.map(({ span }) => span),
  );
}

export function defaultWithOpaqueReturn(method: Def): Diagnostic {
  const [what, feature] = method.flags.isAsync
    ? [`async ${describeDef(method)}`, "async functions"]
    : [`${describeDef(method)} with return-position \`impl Trait\``, "return position `impl Trait`"];
  return error(method.span, `${what} in trait cannot be specialized`).note(
    `specialization behaves in inconsistent and surprising ways with ${feature} in traits, and for now is disallowed`,
  );
}

export function omittedTypeCycle(tcx: Tcx, impl: Def): Diagnostic {
  const name = quoted(pathInQuery(tcx, impl));
  const step = (description: string) => ({ description, span: impl.span, aliasKind: undefined });
  return queryCycle(
    [
      step(`computing whether ${name} has a guaranteed unsized self type`),
      step(`computing normalized predicates of ${name}`),
    ],
    step(`checking that ${name} is well-formed`),
  );
}
