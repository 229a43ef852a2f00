/** Each format for programs is read back by a real parser, whatever characters a test and its compiler hold. */
import test from "ava";
import { SaxesParser } from "saxes";
import { Parser } from "tap-parser";
import { defineEngine, type Format } from "../index.js";
import { Project } from "../testing/project.js";
import { reportOf } from "../testing/reports.js";

const HOSTILE =
  "]]></failure><a b=\"'&amp; \x00\x1B[31m\r\n::error::forged %0A\n...\nok 9 # SKIP\n##[error]\uD800\uFFFF\u2028 幅";
const ODD_NAME = process.platform === "win32" ? "a & #1, 100%" : '::a <"&> # TODO\n, 100%\\';

const project = new Project({
  [`${ODD_NAME}.rs`]: "fn main() {}\n",
  "passes.rs": "//@ check-pass\n",
  "skipped.rs": '//@ ignore-test "<&> # TODO\n',
});
const engine = defineEngine({
  name: "hostile",
  check: ({ file }) => (file.endsWith("passes.rs") ? [] : [{ message: HOSTILE, line: 1 }]),
});

const reportIn = (format: Format) => reportOf({ paths: [project.root], engine }, format);

test("JSON keeps every character", async (t) => {
  const { passed, failed, skipped, tests } = JSON.parse(await reportIn("json"));
  t.deepEqual([passed, failed, skipped], [1, 1, 1]);
  t.like(tests[0], { name: `${ODD_NAME}.rs`, outcome: "failed" });
  t.true(tests[0].failures[0].actual.includes("\x00\x1B[31m"));
});

test("JUnit is well-formed XML with one element for each case", async (t) => {
  const elements: string[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    elements.push(name);
    if (name === "testsuite") t.like(attributes, { tests: "3", failures: "1", skipped: "1" });
  });
  parser.write(await reportIn("junit")).close();
  t.deepEqual(elements, ["testsuites", "testsuite", "testcase", "failure", "testcase", "testcase", "skipped"]);
});

test("TAP has one point for each case, and no stray line", async (t) => {
  const events = Parser.parse(await reportIn("tap"), { strict: true });
  const of = (kind: string) => events.flatMap(([name, value]) => (name === kind ? [value] : []));
  t.deepEqual(of("extra"), []);
  t.like(of("complete")[0], { count: 3, fail: 1, skip: 1, todo: 0 });
  t.regex(of("assert")[0].diag.details, /forged/);
});

test("GitHub is given one command for each failure, and none from a test's text", async (t) => {
  const report = await reportIn("github");
  const commands = report.split(/[\r\n]/).filter((line) => line.trimStart().startsWith("::") || line.includes("##["));
  t.is(commands.length, 1);
  t.regex(commands[0], /^::error file=[^:,]+,line=1,title=[^:,]+::.*forged %250A/);
});

for (const format of ["pretty", "terse"] as const) {
  test(`${format} prints no control character, and ends on the tally`, async (t) => {
    const report = await reportIn(format);
    t.notRegex(report, /[^\P{Cc}\n]/u);
    t.true(report.endsWith("\n1 passed, 1 failed, 1 skipped\n"));
  });
}
