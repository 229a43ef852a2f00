import test from "ava";
import { findBestMatch } from "./similar-names.js";

const CASES = [
  { name: "a difference of case beats a nearer name", known: ["lenght", "LENGTH"], typed: "length", match: "LENGTH" },
  { name: "swapped neighbours are one edit", known: ["form"], typed: "from", match: "form" },
  { name: "the first of two equally near names wins", known: ["cart", "card"], typed: "carp", match: "cart" },
  { name: "a third of the length is the limit", known: ["bucket"], typed: "basked", match: undefined },
  { name: "the same words in another order match", known: ["line_count"], typed: "count_line", match: "line_count" },
];

for (const { name, known, typed, match } of CASES) test(name, (t) => t.is(findBestMatch(known, typed), match));
