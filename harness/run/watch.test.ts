import test from "ava";
import { ACCEPTED_TEST, BOOM } from "../testing/programs.js";
import { Project, until } from "../testing/project.js";

test("--watch reruns what each change touches, and outlasts a broken configuration", async (t) => {
  const project = new Project({
    "ui/traitcheck.json": '{ "snapshots": "../snapshots" }',
    "ui/alone.rs": ACCEPTED_TEST,
    "ui/includes.rs": `${ACCEPTED_TEST}include!("../shared/items.txt");\n`,
    "shared/items.txt": "",
  });
  const running = project.start(["ui", "--watch"]);
  t.teardown(() => running.child.kill());
  const roundAfter = async (change: () => void) => {
    [running.stdout, running.stderr] = ["", ""];
    change();
    await until(() => /watching for changes/.test(running.stderr) && /\d+ passed/.test(running.stdout));
    return running.stdout.split("\n\n")[0].split("\n");
  };
  const writing = (name: string, text: string) => () => project.write({ [name]: text });

  t.deepEqual(await roundAfter(() => {}), ["ok   alone.rs", "ok   includes.rs"]);
  t.deepEqual(await roundAfter(writing("shared/items.txt", BOOM)), ["FAIL includes.rs"]);
  t.deepEqual(await roundAfter(writing("ui/new/added.rs", ACCEPTED_TEST)), ["ok   new/added.rs"]);
  t.deepEqual(await roundAfter(writing("snapshots/alone.stderr", "warning: new\n")), ["FAIL alone.rs"]);
  t.deepEqual(await roundAfter(() => project.remove("snapshots/alone.stderr")), ["ok   alone.rs"]);
  project.write({ "ui/traitcheck.json": "{" });
  await until(() => running.stderr.includes("not valid JSON"));
  t.is((await roundAfter(writing("ui/traitcheck.json", "{}"))).length, 3);
});
