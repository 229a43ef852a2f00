/** The files of a small project that depends on traitcheck. */
export const USER_PROJECT: Readonly<Record<string, string>> = {
  "package.json": JSON.stringify({ name: "user-project", private: true, type: "module" }),
  "tests/ui/missing-method.rs": `trait Shape {
    fn area(&self) -> f64;
}
struct Square(f64);
impl Shape for Square {} //~ ERROR missing: \`area\`
fn main() {}
`,
  "tests/ui/uses-the-library.rs": `//@ check-pass
fn main() {
    let lengths: Vec<usize> = ["a", "bc"].iter().map(|word| word.len()).collect();
    println!("{lengths:?}");
}
`,
  "use-exports.ts": `import { type RunSummary, runTests } from "traitcheck";
import { type AvaTest, registerUiTests } from "traitcheck/ava";
import { runChecker } from "traitcheck/checker";

const summary: RunSummary = await runTests({ paths: ["tests/ui"] });

let declared = 0;
const declare = () => void declared++;
const test: AvaTest = Object.assign(declare, { skip: declare, after: { always: declare } });
await registerUiTests(test, { paths: ["tests/ui"] });

const status: number = runChecker(["tests/ui/missing-method.rs"]).status;
// @ts-expect-error: without types, this would be accepted.
() => runChecker(42);
console.log(\`\${summary.passed} passed, \${declared} declared, status \${status}\`);
`,
};
