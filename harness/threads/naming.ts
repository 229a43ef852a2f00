/** A file name that says what a new test is about. It holds only lowercase letters, digits and hyphens. */
import type { JsonDiagnostic } from "../verdict/diagnostics.js";
import { masked } from "./rust-text.js";

const FILLER_WORDS = new Set([
  "a",
  "an",
  "the",
  "is",
  "are",
  "be",
  "been",
  "has",
  "of",
  "to",
  "for",
  "in",
  "this",
  "it",
  "on",
]);
const MAX_WORDS = 5;
const MAX_WORD_LENGTH = 20;

function wordsIn(text: string): string[] {
  const words =
    text
      .replace(/([a-z\d])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z][a-z\d]*/g) ?? [];
  return words.map((word) => word.slice(0, MAX_WORD_LENGTH));
}

/** The first things that the program defines, then what is wrong with it or else what it uses. */
export function nameFor(text: string, error: JsonDiagnostic | undefined, gates: readonly string[]): string {
  const defined = [...masked(text).matchAll(/\b(?:trait|struct|enum|union|type|fn|macro_rules!)\s+(\w+)/g)].map(
    (match) => match[1],
  );
  const subject = [
    ...new Set(
      defined
        .filter((name) => name !== "main")
        .slice(0, 2)
        .flatMap(wordsIn),
    ),
  ].slice(0, MAX_WORDS);
  const complaint = error && wordsIn(error.message.replace(/`[^`]*`/g, " ")).filter((word) => !FILLER_WORDS.has(word));
  const outcome = complaint?.slice(0, MAX_WORDS) ?? [...wordsIn(gates[0] ?? "").slice(0, MAX_WORDS), "compiles"];
  return [...(subject.length > 0 ? subject : ["snippet"]), ...outcome].join("-");
}
