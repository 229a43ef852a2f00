/** Suggesting imports: "consider importing this struct". */
import { type Diagnostic, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { PathSegment } from "../../syntax/ast.js";
import type { Candidate } from "../candidates.js";
import type { ResolveContext } from "../context.js";
import { compareNames, describeRes, headOf, spell } from "./describe.js";

export interface CandidateOptions {
  /** `use` adds an item, `import` replaces the path of one, and `pattern` replaces a name in a pattern. */
  readonly mode: "use" | "import" | "pattern";
  /** Without one, the paths are only listed. */
  readonly span: Span | undefined;
  readonly isInstead?: boolean;
  /** Whether a new `use` needs a blank line after it. */
  readonly isFirstUse?: boolean;
  /** The path as written, whose qualifiers an import would make needless. */
  readonly written?: readonly PathSegment[];
  readonly suffix?: string;
  /** Whether `span` is within the braces of a `use`, where a whole path cannot replace it. */
  readonly isNested?: boolean;
}

const PRELUDE_2021: readonly (string | undefined)[] = ["TryInto", "TryFrom", "FromIterator"];

const textOf = ({ path }: Candidate) => path.join("::");

/** This crate's paths first, then the library's, then the rest. `core` is left out if it only repeats `std`. */
function inOrder(candidates: readonly Candidate[]): Candidate[] {
  const sorted = [...new Map(candidates.toReversed().map((it) => [textOf(it), it])).values()].sort((a, b) =>
    compareNames(textOf(a), textOf(b)),
  );
  const from = (crate: string) => sorted.filter(({ path }) => path[0] === crate && path.length > 1);
  const [own, std, core] = [from("crate"), from("std"), from("core")];
  const others = sorted.filter((it) => !own.includes(it) && !std.includes(it) && !core.includes(it));
  return [...own, ...std, ...(std.length === core.length ? [] : core), ...others];
}

function describeAll(candidates: readonly Candidate[]): string {
  const kinds = new Set(candidates.map(({ res }) => describeRes(res)));
  const kind = kinds.size === 1 ? [...kinds][0] : "item";
  return candidates.length === 1 ? kind : `${kind}${kind.endsWith("s") ? "es" : "s"}`;
}

/** Says whether there was anything to show. */
export function showCandidates(
  cx: ResolveContext,
  diagnostic: Diagnostic,
  candidates: readonly Candidate[],
  options: CandidateOptions,
): boolean {
  const accessible = inOrder(candidates.filter((it) => it.isAccessible && it.isDocVisible));
  const inaccessible = inOrder(candidates.filter((it) => !it.isAccessible));
  if (accessible.length > 0) showAccessible(diagnostic, accessible, options);
  if (inaccessible.length > 0) showInaccessible(cx, diagnostic, inaccessible, options.mode === "pattern");
  return accessible.length + inaccessible.length > 0;
}

function showAccessible(diagnostic: Diagnostic, candidates: readonly Candidate[], options: CandidateOptions): void {
  const { mode, span, written = [] } = options;
  const only = candidates.length === 1 ? candidates[0] : undefined;
  const [kind, instead] = [describeAll(candidates), options.isInstead ? " instead" : ""];
  const message =
    mode === "pattern"
      ? `if you meant to match on ${kind}${only ? ` \`${textOf(only)}\`` : ""}, use the full path in the pattern`
      : `consider importing ${only ? "this" : "one of these"} ${kind}${only?.isReexport ? " through its public re-export" : ""}${instead}`;
  for (const candidate of candidates) {
    if (candidate.def?.crate.isLibrary && PRELUDE_2021.includes(candidate.def.flags.diagnosticItem)) {
      diagnostic.note(`'${textOf(candidate)}' is included in the prelude starting in Edition 2021`);
    }
  }
  if (span === undefined || options.isNested) {
    diagnostic.help([`${message}:`, ...candidates.map(textOf)].join("\n"), span);
    return;
  }
  const wrap = (path: string) =>
    mode === "use" ? `use ${path};\n${options.isFirstUse ? "\n" : ""}` : `${path}${options.suffix ?? ""}`;
  const alternatives = candidates.map((it) => [{ span, text: wrap(textOf(it)) }]);
  diagnostic.suggestAlternatives(message, alternatives, "MaybeIncorrect");
  if (written.length < 2) return;
  const last = written[written.length - 1].ident;
  const qualifiers = written[0].ident.span.until(last.span);
  if (qualifiers.canBeUsedForSuggestions && !qualifiers.isEmpty) {
    diagnostic.suggest(
      qualifiers,
      `if you import \`${spell(last)}\`, refer to it directly`,
      "",
      "Unspecified",
      "verbose",
    );
  }
}

function showInaccessible(
  cx: ResolveContext,
  diagnostic: Diagnostic,
  candidates: readonly Candidate[],
  isPattern: boolean,
): void {
  const prefix = isPattern ? "you might have meant to match on " : "";
  const placeOf = ({ def }: Candidate) =>
    def !== undefined && cx.isLocal(def) ? headOf(cx.sourceSpanOf(def)) : undefined;
  const spans = new MultiSpan(candidates.flatMap((it) => placeOf(it) ?? []));
  const isOnly = candidates.length === 1;
  for (const candidate of candidates) {
    const span = placeOf(candidate);
    if (span !== undefined) spans.label(span, isOnly ? "not accessible" : `\`${textOf(candidate)}\`: not accessible`);
  }
  const kind = describeAll(candidates);
  const unplaced = candidates.filter((it) => placeOf(it) === undefined).map((it) => `\n${textOf(it)}`);
  const message = isOnly
    ? `${kind} \`${textOf(candidates[0])}\`${isPattern ? ", which" : ""} exists but is inaccessible`
    : `these ${kind} exist but are inaccessible${unplaced.length > 0 ? ":" : ""}${unplaced.join("")}`;
  diagnostic.note(prefix + message, spans);
}
