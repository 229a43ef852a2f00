/** compiletest's directives, as far as the built-in checker can carry them out. */
import test from "ava";
import { ACCEPTED_TEST, BOOM, FIXABLE_TEST, MAIN, REJECTED_TEST } from "../../testing/programs.js";
import { testVerdicts, type VerdictCase } from "../../testing/verdicts.js";

const ONLY_SINCE_2018 = "async fn fetch() {}\nfn main() {}\n";
const IGNORED_RESULT = 'pub fn parse() { "1".parse::<u8>(); }\n';
const DECLINED = `//@ check-pass\n//@ compile-flags: -Zunpretty=mir\n${MAIN}`;

const MALFORMED: Readonly<Record<string, RegExp>> = {
  "check-pas": /unknown directive `check-pas`; did you mean `check-pass`/,
  "ignore-windoze": /did you mean `ignore-windows`/,
  "needs-unwinding": /did you mean `needs-unwind`/,
  "[old check-pass": /never closed/,
  "run-rustfix check-pass": /second directive/,
  "check-pass: yes": /takes no value/,
  "compile-flags": /needs a value/,
  "compile-flags: ": /needs a value/,
  "compile-flags: 'open": /never closed/,
  "compile-flags: --edition 2021": /write `\/\/@ edition/,
  "compile-flags: -C incremental=here": /write `\/\/@ incremental/,
  "edition: 2020": /not an edition/,
  "edition: 2021..2018": /range of editions is empty/,
  "revisions: old old": /declared twice/,
  "revisions: true": /built into rustc/,
  "revisions: unix": /built into rustc/,
  "failure-status: one": /takes a number/,
  "known-bug: soon": /takes issues/,
  'normalize-stderr: "a" "b"': /a rule is written/,
  'normalize-stderr: "(" -> ""': /not a valid pattern/,
  "regex-error-pattern: [": /not a valid pattern/,
  "aux-crate: shapes.rs": /NAME=FILE/,
  "aux-build: absent.rs": /does not exist/,
  "dont-require-annotations: NOTES": /did you mean `NOTE`/,
  "min-llvm-version: new": /not a version number/,
};

const CONDITIONS: Readonly<Record<string, boolean>> = {
  "ignore-test it is slow": true,
  "ignore-linux": true,
  "ignore-x86": false,
  "only-x86_64": false,
  "only-windows": true,
  "only-32bit": true,
  "ignore-wasm32-unknown-unknown": false,
  "only-x86_64-unknown-linux-gnu": false,
  "ignore-stage2": true,
  "needs-unwind": false,
  "needs-sanitizer-address": true,
  "needs-target-has-atomic: 64, ptr": false,
  "needs-target-has-atomic: 128": true,
  "ignore-backends: gcc": false,
  "needs-backends: cranelift": true,
};

testVerdicts(
  test,
  {},
  {
    ...Object.fromEntries(
      Object.entries(MALFORMED).map(([directive, message]): [string, VerdictCase] => [
        `\`//@ ${directive}\` fails at its position`,
        { source: `\n//@ ${directive}\n${REJECTED_TEST}`, fails: new RegExp(`case\\.rs:2:1: .*${message.source}`) },
      ]),
    ),
    ...Object.fromEntries(
      Object.entries(CONDITIONS).map(([condition, isSkipped]): [string, VerdictCase] => [
        `\`//@ ${condition}\` ${isSkipped ? "skips" : "does not skip"} on x86-64 Linux`,
        {
          source: `//@ ${condition}\n${ACCEPTED_TEST}`,
          skips: isSkipped ? new RegExp(condition.split(/[ :]/)[0]) : undefined,
        },
      ]),
    ),
    "a condition may be for one revision": {
      source: `//@ revisions: here there\n//@[there] only-macos\n${REJECTED_TEST}`,
      skips: /only-macos/,
      blesses: { "case.here.stderr": /boom/, "case.there.stderr": null },
    },
    "two modes fail": { source: `//@ build-pass\n${ACCEPTED_TEST}`, fails: /one mode/ },
    "a revision that is also a --cfg fails": {
      source: `//@ revisions: fast\n//@ compile-flags: --cfg fast\n${ACCEPTED_TEST}`,
      fails: /already sets its `cfg`/,
    },
    "a program that compiles fails by default": { source: MAIN, fails: /ended with status 0; expected status 1/ },
    "a directive without its @ is pointed out": {
      source: `// check-pass\n${MAIN}`,
      fails: /written `\/\/@ check-pass`/,
    },
    "check-pass with an error fails, and blesses nothing": {
      source: `//@ check-pass\n${REJECTED_TEST}`,
      fails: /expected success/,
      blesses: { "case.stderr": null },
    },
    "another failure-status fails": {
      source: `//@ failure-status: 101\n${REJECTED_TEST}`,
      fails: /expected status 101/,
    },
    "dont-check-failure-status takes any failure": {
      source: `//@ failure-status: 101\n//@ dont-check-failure-status\n${REJECTED_TEST}`,
    },
    "the default edition is 2015": { source: `//@ check-pass\n${ONLY_SINCE_2018}`, fails: /Rust 2015/ },
    "a range of editions starts at its first": { source: `//@ check-pass\n//@ edition: 2018..\n${ONLY_SINCE_2018}` },
    "a range takes the runner's edition": {
      source: `//@ check-pass\n//@ edition: 2015..2024\n${ONLY_SINCE_2018}`,
      options: { edition: "2021" },
    },
    "a range excludes its end": {
      source: `//@ check-pass\n//@ edition: 2015..2021\n${ONLY_SINCE_2018}`,
      options: { edition: "2021" },
      fails: /Rust 2015/,
    },
    "quotes group a flag": {
      source: `//@ check-pass\n//@ compile-flags: --cfg 'mode="a b"' -A unexpected_cfgs\n#[cfg(not(mode = "a b"))] ${BOOM}\n${MAIN}`,
    },
    "rustc-env sets a variable": {
      source: `//@ rustc-env: CITY=Oslo\ncompile_error!(env!("CITY")); //~ ERROR Oslo\n${MAIN}`,
    },
    "unset-rustc-env wins": {
      source: `//@ unset-rustc-env: CITY\n//@ rustc-env: CITY=Oslo\nconst CITY: &str = env!("CITY"); //~ ERROR not defined\n${MAIN}`,
    },
    "a missing error-pattern fails": {
      source: `//@ error-pattern: bang\n${REJECTED_TEST}`,
      fails: /lacks the error-pattern/,
    },
    "an error-pattern that an annotation should hold fails": {
      source: `//@ error-pattern: boom\n${REJECTED_TEST}`,
      fails: /belongs in a `\/\/~` annotation/,
    },
    "regex-error-pattern matches the raw output": {
      source: `//@ regex-error-pattern: "message":"bo+m"\n${REJECTED_TEST}`,
    },
    "forbid-output fails on its text": { source: `//@ forbid-output: boom\n${REJECTED_TEST}`, fails: /forbidden text/ },
    "a snapshot has no path and no annotation": {
      source: REJECTED_TEST,
      blesses: { "case.stderr": /--> \$DIR\/case\.rs:1:1\n {3}\|\nLL \| compile_error!\("boom"\);\n/ },
    },
    "normalizing rules apply in order": {
      source: `//@ normalize-stderr: "b(o+)m" -> "z\${1}p"\n//@ normalize-stderr: "zoop" -> "$$NOISE"\n//@ normalize-stderr-32bit: "NOISE" -> ""\n${REJECTED_TEST}`,
      blesses: { "case.stderr": /^error: \$NOISE\n/ },
    },
    "stderr-per-bitwidth names the snapshot": {
      source: `//@ stderr-per-bitwidth\n${REJECTED_TEST}`,
      blesses: { "case.64bit.stderr": /boom/, "case.stderr": null },
    },
    "dont-check-compiler-stderr blesses nothing": {
      source: `//@ dont-check-compiler-stderr\n${REJECTED_TEST}`,
      blesses: { "case.stderr": null },
    },
    "blessing removes a snapshot of no output": {
      source: ACCEPTED_TEST,
      beside: { "case.stderr": "warning: gone\n" },
      blesses: { "case.stderr": null },
    },
    "blessing a revision removes the plain snapshot": {
      source: `//@ revisions: one\n${REJECTED_TEST}`,
      beside: { "case.stderr": "error: old\n" },
      blesses: { "case.stderr": null, "case.one.stderr": /boom/ },
    },
    "run-rustfix blesses the fixed code": {
      source: FIXABLE_TEST,
      blesses: { "case.fixed": /_width = 1; \/\/~ ERROR/ },
    },
    "fixed code that does not compile fails": { source: `//@ run-rustfix\n${REJECTED_TEST}`, fails: /the fixed code/ },
    "fixed code with a warning fails": {
      source: `${FIXABLE_TEST}${IGNORED_RESULT}`,
      fails: /still has diagnostics/,
    },
    "rustfix-only-machine-applicable lets a warning stay": {
      source: `//@ rustfix-only-machine-applicable\n${FIXABLE_TEST}${IGNORED_RESULT}`,
    },
    "a .fixed file without run-rustfix fails": {
      source: REJECTED_TEST,
      beside: { "case.fixed": MAIN },
      fails: /no `\/\/@ run-rustfix`/,
    },
    "auxiliary crates are given as source": {
      source: "//@ check-pass\n//@ aux-build: shapes.rs\nextern crate shapes;\nfn main() { shapes::draw(); }\n",
      beside: {
        "auxiliary/shapes.rs": "//@ aux-crate: pens=ink.rs\nextern crate pens;\npub use pens::draw;\n",
        "auxiliary/ink.rs": "pub fn draw() {}\n",
      },
    },
    "an auxiliary crate that needs itself fails": {
      source: `//@ aux-build: ring.rs\n${ACCEPTED_TEST}`,
      beside: { "auxiliary/ring.rs": "//@ aux-build: ring.rs\n" },
      fails: /ring\.rs:1:1: .* depends on itself/,
    },
    "what needs a running program is skipped": { source: `//@ run-fail\n${MAIN}`, skips: /needs a running program/ },
    "run-pass with an error fails without running": {
      source: `//@ run-pass\n${BOOM}\n${MAIN}`,
      fails: /expected success/,
    },
    "a decline fails": { source: DECLINED, fails: /declined this test[\s\S]*ignore-builtin: REASON/ },
    "should-fail does not excuse a decline": { source: `//@ should-fail\n${DECLINED}`, fails: /declined/ },
    "ignore-builtin skips a decline": { source: `//@ ignore-builtin: no MIR\n${DECLINED}`, skips: /no MIR/ },
    "ignore-builtin fails once the test passes": {
      source: `//@ ignore-builtin: old\n${ACCEPTED_TEST}`,
      fails: /passes this test now/,
    },
    "ignore-builtin keeps rustc's snapshot from being blessed": {
      source: `//@ ignore-builtin: wording\n${REJECTED_TEST}`,
      beside: { "case.stderr": "from rustc\n" },
      skips: /wording/,
      blesses: { "case.stderr": /^from rustc\n$/ },
    },
  },
);
