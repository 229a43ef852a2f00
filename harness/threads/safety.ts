/**
 * Keeping a stranger's code from reaching outside itself.
 *
 * Invariant: what is let through cannot make a compiler read a file or a variable, and holds no line that the runner
 * would obey. Where a macro could assemble such a thing from its parts, having the parts is enough to be refused.
 */
import { masked, withoutComments } from "./rust-text.js";

const READS_A_FILE = "reads a file";
const READS_ENVIRONMENT = "reads the environment";

type Rule = readonly [pattern: RegExp, name: string, effect: string];

const RULES: readonly Rule[] = [
  [/\binclude_str\b/, "include_str!", READS_A_FILE],
  [/\binclude_bytes\b/, "include_bytes!", READS_A_FILE],
  [/\binclude\s*(?:!|\bas\b)/, "include!", READS_A_FILE],
  [/\boption_env\b/, "option_env!", READS_ENVIRONMENT],
  [/\benv\s*(?:!|\bas\b)/, "env!", READS_ENVIRONMENT],
  [/\bdebugger_visualizer\b/, "#[debugger_visualizer]", READS_A_FILE],
  [/(?<!\blet\s+(?:mut\s+)?)\bpath\s*=\s*(?:"|\w+!)/, "#[path]", READS_A_FILE],
  [/\bmod\s+[^\s;{]+\s*;/, "a module in another file", READS_A_FILE],
  [/\bconcat_idents\b|\bmacro_metavar_expr_concat\b/, "a macro that makes names", "could read anything"],
];

const RULES_BESIDE_MACROS: readonly Rule[] = [
  [/\binclude\b/, "`include` beside a macro", "could read a file"],
  [/\benv\b/, "`env` beside a macro", "could read the environment"],
  [/\bmod\b(?!\s+\w+\s*\{)/, "`mod` beside a macro", "could read a file"],
  [/^(?=.*\bmod\b).*\bpath\b/s, "`path` and `mod` beside a macro", "could read a file"],
];

/** Why a snippet must not be compiled, if it must not. */
export function hazardIn(text: string): string | undefined {
  const code = masked(text);
  const rules = /\bmacro(?:_rules)?\b/.test(code) ? [...RULES, ...RULES_BESIDE_MACROS] : RULES;
  const [, name, effect] = rules.find(([pattern]) => pattern.test(code)) ?? [];
  return name && `${name} ${effect}`;
}

const INSTRUCTION = /\/\/(?:@|(?:\[[^\]\n]*\])?~)/g;

/** Directives and annotations are removed. In a string or another comment, blanks make them harmless. */
export function withoutInstructions(text: string): string {
  return withoutComments(text, (comment) => comment.search(INSTRUCTION) === 0).replace(
    INSTRUCTION,
    (written) => `//  ${written.slice(2).replaceAll("//", "/ /")}`,
  );
}
