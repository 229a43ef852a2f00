/** Wording for patterns that never match, always match, or bind by mistake. */

import { type Diagnostic, MultiSpan, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { FULL_PATHS, printDefPath, printTerm } from "../../types/print.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { rangeOf } from "./literals.js";

const MOST_PATTERNS_SHOWN = 4;

const REFUTABLE_FORMS = {
  if: ["`if let`", "the `if let` is useless", "consider replacing the `if let` with a `let`"],
  while: ["`while let`", "the loop will never exit", "consider instead using a `loop { ... }` with a `let` inside it"],
  guard: [
    "`if let` guard",
    "the guard is useless",
    "consider removing the guard and adding a `let` inside the match arm",
  ],
  letElse: ["`let...else`", "the `else` clause is useless", "consider removing the `else` clause"],
};

export type RefutableForm = keyof typeof REFUTABLE_FORMS;

export function irrefutable(span: Span, form: RefutableForm): Diagnostic {
  const [name, consequence, help] = REFUTABLE_FORMS[form];
  return warning(span, `irrefutable ${name} pattern`)
    .note(`this pattern will always match, so ${consequence}`)
    .help(help);
}

export function bindsVariantName(tcx: Tcx, span: Span, variant: Def, canMatchIt: boolean): Diagnostic {
  const path = printDefPath(tcx, parentOf(variant), FULL_PATHS);
  const message = `pattern binding \`${variant.name}\` is named the same as one of the variants of the type \`${path}\``;
  const diagnostic = warning(span, message, "E0170");
  if (!canMatchIt) return diagnostic;
  return diagnostic.suggest(
    span,
    "to match on the variant, qualify the path",
    `${path}::${variant.name}`,
    "MachineApplicable",
  );
}

export function unreachablePattern(
  span: Span,
  covering: readonly Span[],
  isCatchAll: boolean,
  meant: Def | undefined,
): Diagnostic {
  const diagnostic = warning(span, "unreachable pattern").label(span, "no value can reach this");
  if (meant !== undefined) {
    const help = `you might have meant to pattern match against the value of similarly named constant \`${meant.name}\` instead of introducing a new catch-all binding`;
    diagnostic.suggest(covering[0], help, meant.name, "MachineApplicable", "verbose");
  }
  if (covering.length === 1)
    return diagnostic.label(covering[0], isCatchAll ? "matches any value" : "matches all the relevant values");
  const place = new MultiSpan(span);
  for (const each of covering.slice(0, MOST_PATTERNS_SHOWN)) place.label(each, "matches some of the same values");
  const others = covering.length - MOST_PATTERNS_SHOWN;
  place.label(
    span,
    others > 0
      ? `...and ${others} other patterns collectively make this unreachable`
      : "collectively making this unreachable",
  );
  return diagnostic.note("multiple earlier patterns match some of the same values", place);
}

export function matchesNoValues(tcx: Tcx, pat: Span, arm: Span, ty: Ty): Diagnostic {
  const comma = /^\s*,/.exec(arm.file.text.slice(arm.hi, arm.hi + 8))?.[0] ?? "";
  return warning(pat, "unreachable pattern")
    .label(pat, `matches no values because \`${printTerm(tcx, ty)}\` is uninhabited`)
    .note("to learn more about uninhabited types, see https://doc.rust-lang.org/nomicon/exotic-sizes.html#empty-types")
    .suggest(arm.withHi(arm.hi + comma.length), "remove the match arm", "", "MaybeIncorrect");
}

function spellInt(value: bigint, ty: string): string {
  const { min, max } = rangeOf(ty);
  return value === max ? `${ty}::MAX` : value === min && min < 0n ? `${ty}::MIN` : `${value}_${ty}`;
}

export function rangesShareEnd(span: Span, earlier: readonly { span: Span; value: bigint }[], ty: string): Diagnostic {
  const diagnostic = warning(span, "multiple patterns overlap on their endpoints").label(span, "... with this range");
  for (const each of earlier) diagnostic.label(each.span, `this range overlaps on \`${spellInt(each.value, ty)}\`...`);
  return diagnostic.note("you likely meant to write mutually exclusive ranges");
}

/** Without any range that is `following`, the gap is the type's last value. */
export function rangeStopsShort(
  span: Span,
  start: bigint,
  end: bigint,
  following: readonly Span[],
  ty: string,
): Diagnostic {
  const [first, gap] = [spellInt(start, ty), spellInt(end, ty)];
  const diagnostic = warning(
    span,
    following.length === 0 ? `exclusive range missing \`${gap}\`` : "multiple ranges are one apart",
  );
  diagnostic.label(span, `this range doesn't match \`${gap}\` because \`..\` is an exclusive range`);
  for (const each of following)
    diagnostic.label(
      each,
      `this could appear to continue range \`${first}..${gap}\`, but \`${gap}\` isn't matched by either of them`,
    );
  return diagnostic.suggest(span, "use an inclusive range instead", `${first}..=${gap}`, "MaybeIncorrect");
}
