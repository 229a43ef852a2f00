import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import { runWhy } from "../../index.js";

const SOURCE = `trait Store { type Key; }
impl Store for u8 { type Key = u8; }
impl<T: Store> Store for Vec<T> { type Key = usize; }
impl<A: Store, B: Store> Store for (A, B) { type Key = A::Key; }
struct Session { name: String, peer: std::rc::Rc<u8> }
struct Node(Option<Box<Node>>);
trait Grow {}
impl<T> Grow for T where Box<T>: Grow {}
#[derive(Clone)] struct Id(u8);
struct Tail([u8]);
trait Named {}
impl Named for &'static str {}
fn main() {}
`;

const cwd = mkdtempSync(join(tmpdir(), "traitcheck-why-"));
writeFileSync(join(cwd, "store.rs"), SOURCE);
test.after.always(() => rmSync(cwd, { recursive: true }));

const why = (goal: string, ...flags: string[]) => runWhy(["store.rs", goal, "--edition=2021", ...flags], { cwd });

const TREES = [
  {
    name: "each step names its impl, and sizes that are plain are left out",
    goal: "Vec<u8>: Store",
    status: 0,
    tree: `
\`Vec<u8>: Store\` holds
└─ by impl<T> Store for Vec<T> (store.rs:3:1)
   └─ \`u8: Store\` holds
      └─ by impl Store for u8 (store.rs:2:1)`,
  },
  {
    name: "a failure goes down to its leaf",
    goal: "(u8, bool): Store",
    status: 1,
    tree: `
\`(u8, bool): Store\` does not hold
└─ tried impl<A, B> Store for (A, B) (store.rs:4:1)
   ├─ \`u8: Store\` holds
   │  └─ by impl Store for u8 (store.rs:2:1)
   └─ \`bool: Store\` does not hold: no impl or where-clause applies`,
  },
  {
    name: "an auto trait goes by fields, and the library's own are folded",
    goal: "Session: Send",
    status: 1,
    tree: `
\`Session: Send\` does not hold
└─ tried built-in: \`Session\` is \`Send\` if its fields are (store.rs:5:1)
   ├─ \`String: Send\` holds
   │  └─ by built-in: \`String\` is \`Send\` if its fields are (alloc/src/string.rs:353)
   └─ \`Rc<u8>: Send\` does not hold
      └─ tried impl<T, A> !Send for Rc<T, A> (alloc/src/rc.rs:324): it says the opposite`,
  },
  {
    name: "a size that is missing is shown",
    goal: "Tail: Sized",
    status: 1,
    tree: `
\`Tail: Sized\` does not hold
└─ tried built-in: a struct has a size if its last field has
   └─ \`[u8]: Sized\` does not hold: its size is known only at run time`,
  },
];
for (const { name, goal, status, tree } of TREES) {
  test(name, (t) => t.like(why(goal), { status, stdout: `${tree.trimStart()}\n` }));
}

const LINES = [
  { goal: "Vec<u8>: Clone", status: 0, line: "by impl<T, A> Clone for Vec<T, A> (alloc/src/vec/mod.rs:3746)" },
  { goal: "Id: Clone", status: 0, line: "by derived impl Clone for Id (store.rs:9:10)" },
  { goal: "Node: Send", status: 0, line: "`Node: Send` holds: assumed while proving itself" },
  { goal: "u8: Grow", status: 1, line: "overflows: and so on, past the recursion limit" },
  { goal: "Vec<u8>: Store<Key = u8>", status: 1, line: "tried type Key = usize (store.rs:3:35)" },
  { goal: "String: From<u8>", status: 1, line: "tried impl From<char> for String" },
  { goal: "fn(u8): Fn(u16)", status: 1, line: "this one takes `(u8,)`" },
  { goal: "for<'a> &'a str: Named", status: 1, line: "its lifetimes do not match the goal's" },
  { goal: "dyn std::error::Error: std::fmt::Debug", status: 0, line: "a `dyn` type implements its trait" },
];
for (const { goal, status, line } of LINES) {
  test(`the tree of ${goal} has "${line}"`, (t) => {
    const output = why(goal);
    t.true(output.stdout.includes(line), output.stdout + output.stderr);
    t.is(output.status, status);
  });
}

test("the data has the steps and positions of the text", (t) => {
  const impl = (description: string, line: number, conditions: unknown[]) => ({
    kind: "impl",
    description,
    position: { file: "store.rs", line, column: 1 },
    verdict: "holds",
    conditions,
  });
  const leaf = { goal: "u8: Store", verdict: "holds", candidates: [impl("impl Store for u8", 2, [])] };
  t.deepEqual(JSON.parse(why("Vec<u8>: Store", "--format=json").stdout), {
    holds: true,
    goals: [{ goal: "Vec<u8>: Store", verdict: "holds", candidates: [impl("impl<T> Store for Vec<T>", 3, [leaf])] }],
  });
});
