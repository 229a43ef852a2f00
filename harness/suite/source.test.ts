/** Tests, snapshots and configuration as people save them. */
import test from "ava";
import { explainFailure } from "../index.js";
import { FIXABLE_TEST, REJECTED_TEST } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { SAVINGS, utf16 } from "../testing/savings.js";
import { testWith } from "../testing/tools.js";

const FILES = {
  "traitcheck.json": '{\n\t"edition": "2021"\n}\n',
  "größe [1] (copy)/fixable.rs": `// Größe 幅\n${FIXABLE_TEST}`,
  "größe [1] (copy)/tabs.rs": 'fn main() {\n\tcompile_error!("幅"); //~ ERROR 幅\n}\n',
};

for (const [saving, save] of Object.entries(SAVINGS)) {
  for (const extension of [".rs", ".stderr", ".fixed", ".json"]) {
    test(`${extension} files with ${saving} give the same result`, async (t) => {
      const project = new Project(FILES);
      await project.test({ bless: true });
      const names = project.files().filter((name) => name.endsWith(extension));
      project.write(Object.fromEntries(names.map((name) => [name, save(project.read(name))])));
      const { results, passed } = await project.test();
      t.true(names.length > 0);
      t.is(passed, 2, results.map((result) => explainFailure(result)).join("\n"));
    });
  }
}

for (const [encoding, bytes] of Object.entries({
  "UTF-16": utf16(REJECTED_TEST),
  "Windows-1252": Buffer.from(`// Größe\n${REJECTED_TEST}`, "latin1"),
})) {
  test(`a test in ${encoding} is refused by name`, async (t) => {
    const { results } = await new Project({ "saved.rs": bytes }).test();
    t.regex(explainFailure(results[0]), new RegExp(`saved\\.rs:1:\\d+: .*${encoding}.*save it as UTF-8`));
  });
}

testWith("rustc")("a test whose name is no crate's runs on rustc, and a glob finds it", async (t) => {
  const project = new Project({ "old [1]/v1.2 (copy).rs": FIXABLE_TEST });
  t.is((await project.test({ paths: ["old [1]/*.rs"], engine: "rustc", bless: true })).passed, 1);
});
