/** The conformance suite on the built-in checker: each of its cases is an ava test. */
import test from "ava";
import { registerUiTests } from "traitcheck/ava";

await registerUiTests(test, { paths: ["ui-tests"], cache: false });
