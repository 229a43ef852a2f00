/** `traitcheck reduce`. */
import test from "ava";
import { linesOf } from "../support/text.js";
import { BOOM, MAIN } from "../testing/programs.js";
import { Project } from "../testing/project.js";
import { testWithShell } from "../testing/tools.js";

/** Each stage of a pipeline uses the one before it, so none can go on its own. */
function stage(index: number): string {
  return `/// Stage ${index} of the pipeline.
#[derive(Debug, Clone, Default)]
struct Stage${index} {
    weights: Vec<u32>,
    before: Option<Box<Stage${Math.max(0, index - 1)}>>,
}

impl Stage for Stage${index} {
    fn cost(&self) -> u32 {
        let own: u32 = self.weights.iter().map(|weight| weight * ${index}).sum();
        match &self.before {
            Some(stage) => own + stage.cost(),
            None => own,
        }
    }
}
`;
}

const PIPELINE = `trait Stage: Clone {
    fn cost(&self) -> u32;
}

${Array.from({ length: 18 }, (_, index) => stage(index)).join("\n")}
fn schedule<S: Stage + Copy + Default>(stages: &[S], budget: u32) -> bool {
    stages.iter().map(Stage::cost).sum::<u32>() <= budget
}

fn main() {
    let stages = vec![Stage17::default()];
    if !stages.is_empty() {
        println!("{}", schedule(&stages, 100));
    }
}
`;

test("300 lines with one trait error become fewer than 20, in a new file", async (t) => {
  const project = new Project({ "pipeline.rs": PIPELINE, "pipeline-reduced.rs": "mine" });
  const { status, stderr } = await project.traitcheck("reduce pipeline.rs --edition 2021");
  t.is(status, 0);
  t.regex(stderr, /^keeping error\[E0277\].*\n\d+ lines after \d+ attempt/);
  t.true(linesOf(PIPELINE).length > 300);
  t.true(linesOf(project.read("pipeline-reduced-2.rs")).length < 20);
  t.deepEqual([project.read("pipeline.rs"), project.read("pipeline-reduced.rs")], [PIPELINE, "mine"]);
  const check = await project.traitcheck("check pipeline-reduced-2.rs --edition 2021 --error-format short");
  t.regex(check.stderr, /`Stage17: Copy` is not satisfied[\s\S]*aborting due to 1 previous error/);
});

testWithShell("--against keeps what two engines disagree on", async (t) => {
  const project = new Project({
    "no-unions": `#!/bin/sh\ngrep -qs union "$1" && exit 101\nexit 0\n`,
    "shapes.rs": `struct Circle(f32);\nunion Bits { whole: u32, real: f32 }\n${MAIN}`,
  });
  await project.traitcheck("reduce shapes.rs --against ./no-unions -o small.rs");
  t.regex(project.read("small.rs"), /^union Bits \{ *\w+: \S+ *\}\nfn main\(\) \{\}\n$/);
});

test("--error chooses among errors, and a program without one is wrong use", async (t) => {
  const project = new Project({ "two.rs": `${BOOM}\ncompile_error!("bang");\n${MAIN}`, "fine.rs": MAIN });
  await project.traitcheck("reduce two.rs --error bang");
  t.is(project.read("two-reduced.rs"), `compile_error!("bang");\n${MAIN}`);
  t.like(await project.traitcheck("reduce fine.rs"), { status: 2 });
});
