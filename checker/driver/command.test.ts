import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import { check, runCheckerWithInputs, runWhy } from "../index.js";

const FILES = {
  "ok.rs": "fn main() {}\n",
  "bad.rs": "fn main() { let _: u8 = true; }\n",
  "windows.rs": "\uFEFFfn main() {\r\n    let _: u8 = true;\r\n}",
  "utf16.rs": Buffer.from("\uFEFFfn main() {}", "utf16le"),
  "latin1.rs": Buffer.from("fn main() {}\n// caf\xe9\n", "latin1"),
  "asm.rs": 'fn main() { unsafe { std::arch::asm!("nop") } }\n',
  "simd.rs": '#[target_feature(enable = "sse2")] fn add() {}\nfn main() { let _: fn() = add; }\n',
  "return-bound.rs": "fn spawn<T: Iterator<next(..): Send>>() {}\nfn main() {}\n",
  "env.rs": 'mod ok;\nconst NAME: &str = env!("USER_NAME");\nfn main() {}\n',
  "base.rs": "pub trait Named {}\nimpl Named for u8 {}\n",
  "middle.rs": "pub fn greet(_: impl base::Named) {}\n",
  "top.rs": "fn main() { middle::greet(1u8); middle::greet(true); }\n",
  "goals.rs": `trait Store {}
    impl Store for u8 {}
    impl<T: Store> Store for Vec<T> {}
    mod hidden { struct Secret; }
    fn main() { let _: u8 = true; }`,
};

const cwd = mkdtempSync(join(tmpdir(), "traitcheck-driver-"));
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
test.after.always(() => rmSync(cwd, { recursive: true }));

const run = (...argv) => runCheckerWithInputs(argv, { cwd, env: { USER_NAME: "ada" } });

const CHECKS = [
  { argv: ["ok.rs"], status: 0, says: /^$/ },
  {
    argv: ["ok.rs", "--emit", "metadata", "-Zdeduplicate-diagnostics=no", "-C", "prefer-dynamic"],
    status: 0,
    says: /^$/,
  },
  { argv: ["bad.rs"], status: 1, says: /^error\[E0308\]: mismatched types\n --> bad\.rs:1:25/ },
  { argv: ["bad.rs", "--error-format", "short"], status: 1, says: /^bad\.rs:1:25: error\[E0308\]/ },
  { argv: ["windows.rs"], status: 1, says: /--> windows\.rs:2:17/ },
  { argv: ["missing.rs"], status: 1, says: /couldn't read `missing\.rs`: No such file/ },
  { argv: ["utf16.rs"], status: 1, says: /`utf16\.rs`: it is saved as UTF-16/ },
  { argv: ["latin1.rs"], status: 1, says: /`latin1\.rs`: line 2 is not valid UTF-8/ },
  { argv: [], status: 2, says: /no input file/ },
  { argv: ["ok.rs", "bad.rs"], status: 2, says: /one input file/ },
  { argv: ["ok.rs", "--edition=2019"], status: 2, says: /`--edition` takes one of .*, not `2019`/ },
  { argv: ["ok.rs", "--cfg"], status: 2, says: /`--cfg` needs a value/ },
  { argv: ["ok.rs", "-Znext-solver", "--error-format=json"], status: 3, says: /^\{.*does not model the flag `-Znext/ },
  { argv: ["asm.rs"], status: 3, says: /does not model .*\n --> asm\.rs:1:22/ },
  { argv: ["return-bound.rs"], status: 3, says: /does not model a bound in return type notation/ },
  { argv: ["simd.rs"], status: 3, says: /does not model a safe `#\[target_feature\]` function as a value/ },
];
for (const { argv, status, says } of CHECKS) {
  test(`check ${argv.join(" ")} ends with status ${status}`, (t) => {
    const output = run(...argv);
    t.regex(output.stderr, says);
    t.is(output.status, status);
  });
}

test("crates given by --extern may use each other, in any order", (t) => {
  const { stderr } = run("top.rs", "--edition=2021", "--extern", "middle=middle.rs", "--extern", "base=base.rs");
  t.regex(stderr, /^error\[E0277\]: the trait bound `bool: .*Named` is not satisfied/);
  t.regex(stderr, /due to 1 previous error/);
});

test("settings for a crate must name one that is given", (t) => {
  t.like(run("ok.rs", "--extern-edition=base=2018"), {
    status: 2,
    stderr: "error: no `--extern` gives the crate `base`\n",
  });
  t.regex(
    run("ok.rs", "--extern-cfg", "unix").stderr,
    /`--extern-cfg` takes a crate's name, `=` and a value, not `unix`/,
  );
});

test("a check says which files and variables it read", (t) => {
  const { status, files, envRead } = run("env.rs");
  t.is(status, 0);
  t.true(["env.rs", "ok.rs"].every((name) => files.includes(join(cwd, name))));
  t.deepEqual(envRead, ["USER_NAME"]);
});

test("sources in memory are checked, and leave nothing behind for the next check", (t) => {
  const sources = { "main.rs": "mod shape; fn main() { shape::Square.clone(); }" };
  const verdictWith = (shape) => check({ sources: { ...sources, "shape.rs": shape } }).verdict;
  const [plain, derived] = ["pub struct Square;", "#[derive(Clone)] pub struct Square;"];
  t.deepEqual([plain, derived, plain].map(verdictWith), ["rejected", "accepted", "rejected"]);
});

const GOALS = [
  { goal: "Vec<Vec<u8>>: Store", status: 0, stdout: /impl<T> Store for Vec<T>.*goals\.rs:3/ },
  { goal: "Vec<bool>: Store", status: 1, stdout: /bool: Store/ },
  { goal: "u8: Store + Iterator", status: 1, stdout: /u8: Iterator/ },
  { goal: "hidden::Secret: Send", status: 0, stdout: /Secret: Send/ },
  { goal: "Nope: Store", status: 2, stderr: /cannot find type `Nope`/ },
  { goal: "u8 Store", status: 2, stderr: /<goal>:1:4/ },
];
for (const { goal, status, stdout = /^$/, stderr = /^$/ } of GOALS) {
  test(`why '${goal}' ends with status ${status}`, (t) => {
    const output = runWhy(["goals.rs", goal], { cwd });
    t.regex(output.stdout, stdout);
    t.regex(output.stderr, stderr);
    t.is(output.status, status);
  });
}

test("why gives its tree as data", (t) => {
  const { holds, goals } = JSON.parse(runWhy(["goals.rs", "Vec<bool>: Store", "--format", "json"], { cwd }).stdout);
  t.false(holds);
  t.like(goals[0].candidates[0].conditions.at(-1), { goal: "bool: Store", verdict: "fails" });
});
