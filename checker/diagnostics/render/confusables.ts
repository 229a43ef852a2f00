/** The hint that a suggestion gets when it looks the same as the code that it replaces. */
import type { Edit } from "../diagnostic.js";

const SAME_SHAPE_IN_BOTH_CASES = "cfikosuvwxyz";
const DIGIT_AND_LETTER = ["0O", "1l", "5S", "8B", "9g"];

type Confusion = "capitalization" | "digit/letter confusion";

function confusionBetween(a: string, b: string): Confusion | undefined {
  const lower = a.toLowerCase();
  if (lower === b.toLowerCase()) return SAME_SHAPE_IN_BOTH_CASES.includes(lower) ? "capitalization" : undefined;
  return DIGIT_AND_LETTER.includes(a + b) || DIGIT_AND_LETTER.includes(b + a) ? "digit/letter confusion" : undefined;
}

function confusionsOf({ span, text }: Edit): Confusion[] {
  const found = span.snippet;
  if (found?.length !== text.length) return [];
  const confusions: Confusion[] = [];
  for (let at = 0; at < text.length; at++) {
    if (found[at] === text[at]) continue;
    const confusion = confusionBetween(found[at], text[at]);
    if (confusion === undefined) return [];
    confusions.push(confusion);
  }
  return confusions;
}

export function confusionHint(edits: readonly Edit[]): string {
  const confusions = [...new Set(edits.flatMap(confusionsOf))].sort();
  return confusions.length === 0 ? "" : ` (notice the ${confusions.join(" and ")})`;
}
