import test from "ava";
import { UsageError } from "../index.js";
import { BOOM, MAIN } from "../testing/programs.js";
import { outcomesOf, Project } from "../testing/project.js";
import { testWithShell } from "../testing/tools.js";
import { readConfigFile } from "./config-file.js";

const MISTAKES: Readonly<Record<string, RegExp>> = {
  '{ "snapshot": "out" }': /unknown key `snapshot`; did you mean `snapshots`/,
  '{ "flags": "-O" }': /`flags` must be an array, not "-O"/,
  '{ "env": { "JOBS": 2 } }': /`env\.JOBS` must be a string/,
  '{ "edition": "2020" }': /`edition` must be "2015" or/,
  '{ "timeout": 0 }': /`timeout` must be a number above 0/,
  '{ "normalize": [{ "pattern": "a" }] }': /`normalize\[0\]` lacks the key `replacement`/,
  '{ "normalize": [{ "pattern": "(", "replacement": "" }] }': /not a valid pattern/,
  '{\n  "edition": "2021",\n}': /not valid JSON: .* at line 3, column 1/,
  '{\n  // the default\n  "timeout": NaN\n}': /not valid JSON: .* at line 2, column 3/,
  '{\n  "timeout": NaN\n}': /not valid JSON: unexpected "N" at line 2, column 14/,
  "[]": /the file must be an object/,
  "": /not valid JSON/,
};

for (const [text, message] of Object.entries(MISTAKES)) {
  test(`names the mistake in ${JSON.stringify(text)}`, (t) => {
    const path = new Project({ "traitcheck.json": text }).path("traitcheck.json");
    t.throws(() => readConfigFile(path), {
      instanceOf: UsageError,
      message: new RegExp(`traitcheck\\.json: .*${message.source}`),
    });
  });
}

test("each test takes the nearest configuration, and the caller's flags add to it", async (t) => {
  const source = `//@ check-pass\n#[cfg(not(all(unix, outer, given)))] ${BOOM}\n${MAIN}`;
  const project = new Project({
    "traitcheck.json": '{ "flags": ["--cfg=outer", "-Aunexpected_cfgs"] }',
    "deep/inherits.rs": source,
    "own/traitcheck.json": "{}",
    "own/starts-afresh.rs": source,
  });
  const outcomes = Object.values(outcomesOf(await project.test({ flags: ["--cfg=given"] })));
  t.deepEqual(outcomes, ["passed", "failed"]);
});

test("a caller's options are held to the same rules", async (t) => {
  const project = new Project({ "a.rs": MAIN });
  await t.throwsAsync(project.test({ timeout: -1 }), { instanceOf: UsageError, message: /`timeout` must be/ });
  await t.throwsAsync(project.test({ normalize: [{ pattern: "(", replacement: "" }] }), { instanceOf: UsageError });
});

testWithShell("the path of a compiler is relative to the file", async (t) => {
  for (const compiler of ["./accepts", "../my ui/accepts", "./accepts -O"]) {
    const project = new Project({
      "my ui/traitcheck.json": JSON.stringify({ compiler }),
      "my ui/accepts": "#!/bin/sh\n",
      "my ui/a.rs": `//@ check-pass\n${MAIN}`,
    });
    t.is((await project.test({ paths: ["my ui"] })).passed, 1);
  }
});
