/** `traitcheck/ava`, under a real ava in a user's project. */
import { mkdirSync, symlinkSync } from "node:fs";
import test from "ava";
import { packagePath } from "./support/paths.js";
import { ACCEPTED_TEST, REJECTED_TEST } from "./testing/programs.js";
import { Project } from "./testing/project.js";

function avaIn(): (args: readonly string[], env?: Record<string, string>) => Promise<string> {
  const project = new Project({
    "package.json": '{ "type": "module" }',
    "ui.test.js": `import test from "ava";
import { registerUiTests } from "traitcheck/ava";
await registerUiTests(test, { paths: ["ui"] });
`,
    "ui/bounds/accepted.rs": ACCEPTED_TEST,
    "ui/bounds/elsewhere.rs": `//@ only-haiku\n${ACCEPTED_TEST}`,
    "ui/macros/rejected.rs": REJECTED_TEST,
  });
  mkdirSync(project.path("node_modules"));
  symlinkSync(packagePath(), project.path("node_modules/traitcheck"), "junction");
  symlinkSync(packagePath("node_modules", "ava"), project.path("node_modules/ava"), "junction");
  return async (args, env) => {
    const cli = project.path("node_modules/ava/entrypoints/cli.mjs");
    const { stdout } = await project.spawn(process.execPath, [cli, "--tap", ...args], { env }).ended;
    return (
      stdout
        .match(/^(?:not )?ok .*/gm)
        ?.map((line) => line.replace(/ \d+ -/, ""))
        .sort()
        .join("\n") ?? stdout
    );
  };
}

test("each case is an ava test", async (t) => {
  t.is(
    await avaIn()([]),
    "not ok macros/rejected.rs\nok bounds/accepted.rs\nok bounds/elsewhere.rs (only-haiku) # SKIP",
  );
});

test("--match selects cases, and TRAITCHECK_BLESS blesses them", async (t) => {
  t.is(await avaIn()(["--match", "macros/*"], { TRAITCHECK_BLESS: "1" }), "ok macros/rejected.rs");
});
