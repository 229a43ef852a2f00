/** The parts of compiletest's dialect that need a compiler which generates code. */
import { BOOM, FIXABLE_TEST, MAIN, REJECTED_TEST } from "../../testing/programs.js";
import { testWith } from "../../testing/tools.js";
import { testVerdicts } from "../../testing/verdicts.js";

const EXITS_WITH_3 = "fn main() { std::process::exit(3) }\n";
const ABORTS = "fn main() { std::process::abort() }\n";
const FAILS_WHEN_BUILT = `fn reject<T>() { const { panic!("too late") } } //~ ERROR too late\nfn main() { reject::<u8>() }\n`;

testVerdicts(
  testWith("rustc"),
  { engine: "rustc" },
  {
    "a program gets its flags and environment, and its output is blessed": {
      source: `//@ run-pass
//@ check-run-results
//@ run-flags: 'two words'
//@ exec-env: CITY=Oslo
//@ unset-exec-env: HOME
use std::env;
fn main() { println!("{:?} {:?} {}", env::args().nth(1), env::var("CITY"), env::var("HOME").is_ok()); }
`,
      blesses: { "case.run.stdout": /^Some\("two words"\) Ok\("Oslo"\) false\n$/, "case.run.stderr": null },
    },
    "run-pass fails on a bad status": { source: `//@ run-pass\n${EXITS_WITH_3}`, fails: /program ended with status 3/ },
    "run-fail matches the program's stderr": {
      source: '//@ run-fail\n//@ error-pattern: out of paper\nfn main() { panic!("out of paper") }\n',
    },
    "run-fail fails on a crash": { source: `//@ run-fail\n${ABORTS}`, fails: /SIGABRT; expected a status from 1/ },
    "run-crash takes a signal": { source: `//@ run-crash\n${ABORTS}` },
    "run-fail-or-crash fails on success": { source: `//@ run-fail-or-crash\n${MAIN}`, fails: /expected a failure/ },
    "--pass check keeps a program from running": {
      source: `//@ run-pass\n${EXITS_WITH_3}`,
      options: { pass: "check" },
    },
    "build-fail takes an error of code generation": { source: `//@ build-fail\n${FAILS_WHEN_BUILT}` },
    "build-fail fails on an error of the check": {
      source: `//@ build-fail\n${REJECTED_TEST}`,
      fails: /before the build/,
    },
    "a procedural macro is built": {
      source: "//@ check-pass\n//@ edition: 2021\n//@ proc-macro: entry-point.rs\nentry_point::write_main!();\n",
      beside: {
        "auxiliary/entry-point.rs": `extern crate proc_macro;
use proc_macro::TokenStream;
#[proc_macro]
pub fn write_main(_: TokenStream) -> TokenStream { "fn main() {}".parse().unwrap() }
`,
      },
    },
    "a program finds its auxiliary library and binary": {
      source: `//@ run-pass
//@ edition: 2021
//@ aux-crate: codes=status-codes.rs
//@ aux-bin: helper.rs
fn main() { assert_eq!(std::process::Command::new("auxiliary/bin/helper").status().unwrap().code(), codes::busy()); }
`,
      beside: {
        "auxiliary/status-codes.rs": "pub fn busy() -> Option<i32> { Some(3) }\n",
        "auxiliary/helper.rs": EXITS_WITH_3,
      },
    },
    "an auxiliary crate that does not build fails": {
      source: `//@ aux-build: broken.rs\n${REJECTED_TEST}`,
      beside: { "auxiliary/broken.rs": BOOM },
      fails: /auxiliary crate .*broken\.rs/,
    },
    "remap-src-base keeps annotations and $DIR": {
      source: `//@ remap-src-base\n${REJECTED_TEST}`,
      blesses: { "case.stderr": /\$DIR\/case\.rs:2:1/ },
    },
    "RAW matches a line that is no diagnostic": {
      source: `//@ compile-flags: --error-format=short\n${BOOM}\n${MAIN}//~? RAW error: boom\n`,
      blesses: { "case.stderr": /^\$DIR\/case\.rs:2:1: error: boom/ },
    },
    "a compare mode falls back to the plain snapshot, and makes no fixes": {
      source: FIXABLE_TEST,
      beside: { "case.stderr": "error: something else\n" },
      options: { compareMode: "next-solver" },
      blesses: { "case.next-solver.stderr": /expected `;`/, "case.stderr": /something else/, "case.fixed": null },
    },
    "a proposal is left to the built-in checker": {
      source: `//@ proposal: impl_restriction\n${REJECTED_TEST}`,
      skips: /proposal: impl_restriction/,
    },
    "a compiler of another version is pointed out": {
      source: MAIN,
      options: { compilerVersion: "1.0.0" },
      fails: /pinned to version 1\.0\.0, and rustc is 1\./,
    },
  },
);
