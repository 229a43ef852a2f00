/** Wording for definitions that nothing uses. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { agree, plural, quoted, serialList } from "../../diagnostics/wording.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ExprOf } from "../../syntax/ast.js";
import { printTerm } from "../../types/print.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

export type Participle = "used" | "constructed" | "read";

const MOST_NAMES_LISTED = 6;

function placeOf({ nameSpan, span }: Def): Span {
  return nameSpan.withContext(span.context);
}

/** `derives` are the traits whose derived impls would have counted as a use. */
export function deadCode(
  tcx: Tcx,
  dead: readonly Def[],
  participle: Participle,
  parent: Def | undefined,
  derives: readonly Def[],
): Diagnostic {
  const count = dead.length;
  const kinds = new Set(dead.map(describeDef));
  const noun = `${kinds.size === 1 ? describeDef(dead[0]) : "associated item"}${plural(count)}`;
  const subject =
    count > MOST_NAMES_LISTED ? `multiple ${noun}` : `${noun} ${serialList(dead.map(({ name }) => quoted(name)))}`;
  const diagnostic = warning(dead.map(placeOf), `${subject} ${agree(count, "is", "are")} never ${participle}`);
  if (parent !== undefined) diagnostic.label(parent.nameSpan, `${noun} in this ${describeDef(parent)}`);
  if (parent?.kind === "impl") noteShadowingVariants(tcx, diagnostic, parent, dead);
  if (derives.length > 0) {
    const { name } = parent?.kind === "variant" ? parentOf(parent) : (parent ?? dead[0]);
    const traits = serialList(derives.map((trait) => quoted(trait.name)).reverse());
    const impls = agree(
      derives.length,
      `a derived impl for the trait ${traits}, but this is`,
      `derived impls for the traits ${traits}, but these are`,
    );
    diagnostic.note(`\`${name}\` has ${impls} intentionally ignored during dead code analysis`);
  }
  if (parent?.flags.shape !== "tuple") return diagnostic;
  if (parent.kind === "struct" && parent.members.at(-count) === dead[0]) {
    return diagnostic.help(`consider removing ${agree(count, "this field", "these fields")}`);
  }
  const help = `consider changing the ${noun} to be of unit type to suppress this warning while preserving the field numbering, or remove the ${noun}`;
  return diagnostic.suggestEdits(
    help,
    dead.map((field) => ({ span: placeOf(field), text: "()" })),
    "HasPlaceholders",
  );
}

function noteShadowingVariants(tcx: Tcx, diagnostic: Diagnostic, impl: Def, dead: readonly Def[]): void {
  const ty = tcx.typeOf(impl);
  if (ty.kind !== "adt" || ty.def.kind !== "enum") return;
  for (const item of dead) {
    const variant = ty.def.members.find(({ name }) => name === item.name);
    if (variant === undefined) continue;
    const note = `it is impossible to refer to the ${describeDef(item)} \`${item.name}\` because it is shadowed by this enum variant with the same name`;
    diagnostic.note(note, variant.span);
  }
}

export function selfAssignment(tcx: Tcx, { span, left }: ExprOf<"assign">, ty: Ty): Diagnostic {
  const what = left.kind === "field" ? "field" : "variable";
  return warning(span, `useless assignment of ${what} of type \`${printTerm(tcx, ty)}\` to itself`);
}
