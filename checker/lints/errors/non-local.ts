/** Wording for an impl that is written inside a body but has effects outside it. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { ItemOf, Path } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";

function spanWithoutArgs(path: Path): Span {
  return path.span.withHi(lastSegment(path).ident.span.hi);
}

export function nonLocalImpl(impl: ItemOf<"impl">, owner: Def, depth: number, paths: readonly Path[]): Diagnostic {
  const diagnostic = warning(
    impl.span.withHi(impl.selfTy.span.hi),
    "non-local `impl` definition, `impl` blocks should be written at the same level as their item",
  ).note(
    "an `impl` is never scoped, even when it is nested inside an item, as it may impact type checking outside of that item, which can be the case if neither the trait or the self type are at the same nesting level as the `impl`",
  );
  for (const path of paths) diagnostic.label(spanWithoutArgs(path), `\`${lastSegment(path).ident.name}\` is not local`);
  diagnostic.label(owner.span, `move the \`impl\` block outside of this ${describeBodies(owner, depth)}`);
  if (owner.kind !== "const" || depth > 1) return diagnostic;
  return diagnostic
    .note(
      "items in an anonymous const item (`const _: () = { ... }`) are treated as in the same scope as the anonymous const's declaration for the purpose of this lint",
    )
    .suggest(owner.nameSpan, "use a const-anon item to suppress this lint", "_", "MachineApplicable");
}

function describeBodies(owner: Def, depth: number): string {
  return `${describeDef(owner)} \`${owner.name || "<unnameable>"}\`${depth === 1 ? "" : ` and up ${depth} bodies`}`;
}

export function nonLocalMacro(span: Span, owner: Def, depth: number): Diagnostic {
  return warning(
    span,
    "non-local `macro_rules!` definition, `#[macro_export]` macro should be written at top level module",
  )
    .help(
      `remove the \`#[macro_export]\` or move this \`macro_rules!\` outside the of the current ${describeBodies(owner, depth)}`,
    )
    .note(
      "a `macro_rules!` definition is non-local if it is nested inside an item and has a `#[macro_export]` attribute",
    );
}
