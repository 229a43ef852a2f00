/** A query that depends on itself, told step by step. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";

export interface CycleStep {
  readonly description: string;
  /** Where it asks for the next step. */
  readonly span: Span;
  readonly aliasKind: "tyAlias" | "traitAlias" | undefined;
}

/** E0391. `user` is what asked for the first step. */
export function queryCycle(steps: readonly CycleStep[], user: CycleStep | undefined): Diagnostic {
  const [first, ...rest] = steps;
  const diagnostic = error(first.span, `cycle detected when ${first.description}`, "E0391");
  for (const { description, span } of rest) diagnostic.note(`...which requires ${description}...`, span);
  diagnostic.note(
    rest.length === 0
      ? `...which immediately requires ${first.description} again`
      : `...which again requires ${first.description}, completing the cycle`,
  );
  if (steps.every(({ aliasKind }) => aliasKind === "tyAlias")) {
    diagnostic
      .note("type aliases cannot be recursive")
      .help("consider using a struct, enum, or union instead to break the cycle")
      .help("see <https://doc.rust-lang.org/reference/types.html#recursive-types> for more information");
  } else if (steps.every(({ aliasKind }) => aliasKind === "traitAlias")) {
    diagnostic.note("trait aliases cannot be recursive");
  }
  if (user !== undefined) diagnostic.note(`cycle used when ${user.description}`, user.span);
  return diagnostic.note(
    "see https://rustc-dev-guide.rust-lang.org/overview.html#queries and https://rustc-dev-guide.rust-lang.org/query.html for more information",
  );
}
