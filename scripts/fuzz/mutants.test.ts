/** However a program is damaged, the lexer, parser, checker and renderer give a verdict on it. */
import test from "ava";
import fc from "fast-check";
import { check } from "../../checker/index.js";
import { mutantsOf } from "./mutants.js";

/** For a longer search, set `TRAITCHECK_MUTANTS` to a count, which is also the seed. */
const COUNT = Number(process.env.TRAITCHECK_MUTANTS ?? 500);

test("mutated Rust never makes the checker throw", (t) => {
  const property = fc.property(mutantsOf("ui-tests"), (source) => {
    const { verdict, text } = check({ sources: { "mutant.rs": source }, edition: 2021 });
    return verdict === "accepted" || /^error/m.test(text);
  });
  t.notThrows(() => fc.assert(property, { seed: COUNT, numRuns: COUNT }));
});
