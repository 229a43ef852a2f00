/** Wording for overrides that a restriction forbids. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { parentOf } from "../../types/tcx.js";

export function overriddenOutside({ name, span }: Def, traitItem: Def, restriction: Span, module: string): Diagnostic {
  return error(span, `cannot override \`${name}\` outside \`${module}\``)
    .label(span, "cannot be overridden here")
    .note(`\`${parentOf(traitItem).name}\` restricts who may override \`${name}\``, restriction)
    .help("remove this definition to use the trait's");
}

export function overrideNeedsUnsafe(implItem: Def, restriction: Span): Diagnostic {
  const { name, span } = implItem;
  return error(span, `overriding \`${name}\` requires an \`unsafe impl\` declaration`, "E0200")
    .label(span, "overridden in a safe impl")
    .note(`an override of \`${name}\` must uphold invariants that the compiler can't check`, restriction)
    .suggest(
      parentOf(implItem).span.shrinkToLo(),
      "add `unsafe` to this trait implementation",
      "unsafe ",
      "MachineApplicable",
      "verbose",
    );
}
