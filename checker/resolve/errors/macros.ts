/** Errors in the path of a macro that does resolve. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import { articleFor } from "../../diagnostics/wording.js";
import type { MacroKind, Span } from "../../source/span.js";
import type { Ident, MacroCall } from "../../syntax/ast.js";
import { pathNames } from "../../syntax/paths.js";
import type { Binding, NameRes } from "../graph.js";
import { describeRes } from "./describe.js";

export const MACRO_NOUNS: Readonly<Record<MacroKind, string>> = {
  bang: "macro",
  attribute: "attribute",
  derive: "derive macro",
};

export function toolModuleImported(span: Span, imported: Span): Diagnostic {
  return error(span, "cannot use a tool module through an import").note("the tool module imported here", imported);
}

export function argumentsInMacroPath(span: Span): Diagnostic {
  return error(span, "generic arguments in macro path");
}

export function wrongKindOfMacro({ kind, path }: MacroCall, res: NameRes): Diagnostic {
  const [{ span }, expected, name] = [path, MACRO_NOUNS[kind], pathNames(path)];
  const diagnostic = error(span, `expected ${expected}, found ${describeRes(res)} \`${name}\``).label(
    span,
    `not ${articleFor(expected)} ${expected}`,
  );
  if (kind !== "derive" || span.fromExpansion) return diagnostic;
  return diagnostic
    .help("remove from the surrounding `derive()`", span)
    .help(`add as non-Derive macro\n\`#[${name}]\``);
}

export function undeterminedMacro({ kind, path }: MacroCall): Diagnostic {
  const noun = kind === "attribute" ? "attribute macro" : MACRO_NOUNS[kind];
  return error(path.span, `cannot determine resolution for the ${noun} \`${pathNames(path)}\``).note(
    "import resolution is stuck, try simplifying macro imports",
  );
}

export function reservedAttribute(span: Span): Diagnostic {
  return error(span, "attributes starting with `rustc` are reserved for use by the `rustc` compiler");
}

export function reservedAttributeName({ name, span }: Ident): Diagnostic {
  return error(span, `name \`${name}\` is reserved in attribute namespace`);
}

export function attributeImported(span: Span, { res, span: imported }: Binding): Diagnostic {
  const what = describeRes(res);
  return error(span, `cannot use a ${what} through an import`).note(`the ${what} imported here`, imported);
}
