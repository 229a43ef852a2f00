import test from "ava";
import { MAIN } from "../testing/programs.js";
import { testVerdicts } from "../testing/verdicts.js";

const ASYNC_TEST = `//@ check-pass\nasync fn fetch() {}\n${MAIN}`;

testVerdicts(
  test,
  {},
  {
    "a test that compiles is told of check-pass": { source: MAIN, fails: /note: .*unless it says `\/\/@ check-pass`/ },
    "a test without an edition is told that it has 2015": { source: ASYNC_TEST, fails: /note: no edition is set/ },
    "a test that chose 2015 is not": {
      source: `//@ edition: 2015\n${ASYNC_TEST}`,
      fails: /^(?!.*no edition is set)./s,
    },
  },
);
