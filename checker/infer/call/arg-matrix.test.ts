import test from "ava";
import { diagnoseArgs } from "./arg-matrix.js";

/** Each letter is a type, and an argument fits the parameters of its own letter. */
const CASES = [
  { given: "ab", wanted: "ab", mistakes: [] },
  { given: "ax", wanted: "ab", mistakes: ["invalid"] },
  { given: "axb", wanted: "ab", mistakes: ["extra"] },
  { given: "ac", wanted: "abc", mistakes: ["missing"] },
  { given: "", wanted: "ab", mistakes: ["missing", "missing"] },
  { given: "ba", wanted: "ab", mistakes: ["swap"] },
  { given: "badc", wanted: "abcd", mistakes: ["swap", "swap"] },
  { given: "bca", wanted: "abc", mistakes: ["permutation"] },
  { given: "bax", wanted: "ab", mistakes: ["extra", "swap"] },
];

for (const { given, wanted, mistakes } of CASES) {
  test(`(${given}) for (${wanted}) is explained as [${mistakes}]`, (t) => {
    const diagnosis = diagnoseArgs(given.length, wanted.length, (arg, param) => given[arg] === wanted[param]);
    t.deepEqual(
      diagnosis.mistakes.map(({ kind }) => kind),
      mistakes,
    );
    t.deepEqual(
      diagnosis.matched.map((arg) => arg !== undefined && given[arg]),
      Array.from(wanted, (letter) => given.includes(letter) && letter),
    );
  });
}
