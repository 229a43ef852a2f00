/** `traitcheck annotate`. */
import test from "ava";
import fc from "fast-check";
import { selectCases } from "../suite/selection.js";
import { DIALECT_NAMES, type DialectName } from "../suite/settings.js";
import { BOOM, MAIN } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { SAVINGS } from "../testing/savings.js";
import { annotatedText } from "./annotate.js";
import { Prober } from "./probe.js";

async function annotated(source: string, dialect?: DialectName): Promise<string> {
  const project = new Project({ "case.rs": source, "other.txt": BOOM });
  const prober = new Prober();
  const [testCase] = selectCases({ paths: [project.root], dialect }).cases;
  const answer = await annotatedText(testCase, prober).finally(() => prober.close());
  return "text" in answer ? answer.text : answer.refusal;
}

const CASES: Readonly<Record<string, readonly [before: string, after: string, dialect?: DialectName]>> = {
  "a lone error is annotated on its line": [`${BOOM}\n${MAIN}`, `${BOOM} //~ ERROR boom\n${MAIN}`],
  "several go below, indented alike": [
    `fn main() {\n\t${BOOM} ${BOOM}\n}\n`,
    `fn main() {\n\t${BOOM} ${BOOM}\n\t//~^ ERROR boom\n\t//~| ERROR boom\n}\n`,
  ],
  "stale and malformed ones are replaced": [
    `${BOOM}\n//~^ EROR bang\nfn main() {} //~ ERROR gone\n`,
    `${BOOM} //~ ERROR boom\n${MAIN}`,
  ],
  "ones that match are left as they are": [`${BOOM}\n//~^ ERROR oo\n${MAIN}`, `${BOOM}\n//~^ ERROR oo\n${MAIN}`],
  "revisions are named where they differ": [
    `//@ revisions: a b\n${BOOM}\n#[cfg(b)] ${BOOM}\n${MAIN}`,
    `//@ revisions: a b\n${BOOM} //~ ERROR boom\n#[cfg(b)] ${BOOM} //[b]~ ERROR boom\n${MAIN}`,
  ],
  "a string that spans lines is not written into": [
    `compile_error!("two\nlines");\n${MAIN}`,
    `compile_error!("two\nlines");\n//~^^ ERROR two\n${MAIN}`,
  ],
  "a position, which annotations may move, is left out": [
    `compile_error!("cast of {closure@my ui/a.rs:3:9: 3:11}");\ncompile_error!("see a.rs:3:9 too");\n${MAIN}`,
    `compile_error!("cast of {closure@my ui/a.rs:3:9: 3:11}"); //~ ERROR cast of {closure@\ncompile_error!("see a.rs:3:9 too"); //~ ERROR see\n${MAIN}`,
  ],
  "an error in another file has no line": [
    `#[path = "other.txt"] mod other;\n${MAIN}`,
    `#[path = "other.txt"] mod other;\n${MAIN}//~? ERROR boom\n`,
  ],
  "ui_test's dialect is written in its suites": [
    `//@revisions: a b\n${BOOM}\n#[cfg(b)] ${BOOM}\n`,
    `//@revisions: a b\n${BOOM} //~ ERROR: boom\n#[cfg(b)] ${BOOM} //~[b] ERROR: boom\n`,
    "ui_test",
  ],
};

for (const [title, [before, after, dialect]] of Object.entries(CASES)) {
  test(`${title}, however the file is saved`, async (t) => {
    for (const save of [(text: string) => text, ...Object.values(SAVINGS)]) {
      t.is(await annotated(save(before), dialect), save(after));
    }
  });
}

test("a string that holds an annotation is not edited", async (t) => {
  t.regex(await annotated(`${BOOM}\nconst NOTE: &str = "a //~ b";\n${MAIN}`), /^the string on line 2 holds/);
});

test("an annotated test passes", async (t) => {
  const line = fc.constantFrom(
    ...[BOOM, `${BOOM} ${BOOM}`, `${BOOM} // a remark`, `#[cfg(a)] ${BOOM}`, `#[cfg(b)] ${BOOM} ${BOOM}`, ""],
    ...['compile_error!("/one\ntwo");', 'compile_error!("");', "//~^ ERROR stale", "const _: u8 = absent;"],
  );
  const property = fc.asyncProperty(fc.array(line), fc.constantFrom(...DIALECT_NAMES), async (lines, dialect) => {
    const source = await annotated(["//@ revisions: a b", BOOM, ...lines, MAIN].join("\n"), dialect);
    const summary = await new Project({ "case.rs": source }).test({ dialect, bless: true, rustfix: "off" });
    t.is(summary.passed, 2, source);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("--dry-run shows the diff, and only a real run writes", async (t) => {
  const project = new Project({ "case.rs": `${BOOM}\n${MAIN}` });
  const { stdout } = await project.traitcheck("annotate case.rs --dry-run");
  t.true(stdout.includes(`-${BOOM}\n+${BOOM} //~ ERROR boom\n`));
  t.is(project.read("case.rs"), `${BOOM}\n${MAIN}`);
  t.like(await project.traitcheck("annotate case.rs"), { status: 0 });
  t.is(project.read("case.rs"), `${BOOM} //~ ERROR boom\n${MAIN}`);
});
