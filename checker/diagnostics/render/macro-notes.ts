/** Says which macro a diagnostic comes from, and moves its spans out of macros that the user cannot see. */
import type { Expansion, MacroKind, Span } from "../../source/span.js";
import { type Level, MultiSpan } from "../diagnostic.js";

const MACRO_NOUNS: Record<MacroKind, string> = { bang: "macro", attribute: "attribute macro", derive: "derive macro" };
const CALL_LABELS: Record<MacroKind, string> = {
  bang: "in this macro invocation",
  attribute: "in this attribute macro expansion",
  derive: "in this derive macro expansion",
};

/** Built-in macros and these of the library are too familiar to need a note. Its private macros do get one. */
const FAMILIAR_MACROS = new Set(
  `assert assert_eq assert_ne cfg column compile_error concat dbg debug_assert debug_assert_eq debug_assert_ne env eprint
  eprintln file format format_args include include_bytes include_str line matches module_path option_env panic print
  println stringify thread_local todo unimplemented unreachable vec write writeln`.split(/\s+/),
);

function isFamiliar({ isLibrary, kind, name }: MacroCall): boolean {
  return isLibrary && (kind !== "bang" || FAMILIAR_MACROS.has(name.slice(name.lastIndexOf(":") + 1)));
}

type MacroCall = Expansion & { readonly kind: MacroKind };

/** The macro calls that led to a span, innermost first. */
function backtrace(span: Span): MacroCall[] {
  const calls: MacroCall[] = [];
  for (let expansion = span.expansion; expansion !== undefined; expansion = expansion.callSite.expansion) {
    if (isMacroCall(expansion)) calls.push(expansion);
  }
  return calls;
}

function isMacroCall(expansion: Expansion): expansion is MacroCall {
  return expansion.kind !== "desugaring";
}

export function originNote(level: Level, places: readonly MultiSpan[]): string | undefined {
  const calls = places.flatMap((place) => place.primary.flatMap(backtrace));
  const [inner, outer] = [calls.at(0), calls.at(-1)];
  if (inner === undefined || outer === undefined) return undefined;
  if (isFamiliar(outer)) return undefined;
  const name = (call: MacroCall) => `the ${MACRO_NOUNS[call.kind]} \`${call.name}\``;
  const chain = outer.name === inner.name ? "" : ` which comes from the expansion of ${name(outer)}`;
  return `this ${level} originates in ${name(inner)}${chain} (in Nightly builds, run with -Z macro-backtrace for more info)`;
}

function inLocalCode(span: Span): Span {
  for (let at: Span | undefined = span; at !== undefined; at = at.expansion?.callSite) {
    if (!at.file.isExternal) return at;
  }
  return span;
}

/** The same places as the user should see them, with a label on the macro call that each primary span came from. */
export function withMacroCalls(place: MultiSpan): MultiSpan {
  const shown = new MultiSpan();
  shown.primary = place.primary.map(inLocalCode);
  for (const { span, text } of place.labels) shown.label(inLocalCode(span), text);
  const labelled: Span[] = [];
  for (const span of shown.primary) {
    const call = backtrace(span).at(-1);
    if (call === undefined || call.callSite.contains(span)) continue;
    if (labelled.some((other) => other.equals(call.callSite))) continue;
    labelled.push(call.callSite);
    shown.label(call.callSite, CALL_LABELS[call.kind]);
  }
  return shown;
}
