import test from "ava";
import { hazardIn, withoutInstructions } from "./safety.js";

const REACHING_OUT = [
  'const NOTES: &str = include_str!("notes.txt");',
  'std::include /* gap */ ! { "notes.txt" }',
  'use std::include as load;\nload!("notes.txt");',
  'const CITY: &str = env!("CITY");',
  'const CITY: Option<&str> = option_env!("CITY");',
  '#[path = "notes.txt"] mod notes {}',
  '#[cfg_attr(all(), path = r"notes")] mod notes {}',
  "mod notes;",
  '#![doc = include_str!("notes.txt")]',
  '#![debugger_visualizer(gdb_script_file = "notes.txt")]',
  'macro_rules! call { ($name:ident) => { $name!("CITY") } }\nconst CITY: &str = call!(env);',
  "macro_rules! declare { ($word:tt) => { $word notes; } }\ndeclare!(mod);",
];

const STAYING_IN = [
  "use std::env;\nfn main() { env::args(); }",
  'fn main() { let path = "include!(notes)"; } // env!("CITY")',
  "mod notes { pub fn include() {} }",
];

for (const code of REACHING_OUT)
  test(`leaves out ${JSON.stringify(code)}`, (t) => t.regex(hazardIn(code) ?? "", /read/));
for (const code of STAYING_IN) test(`lets through ${JSON.stringify(code)}`, (t) => t.is(hazardIn(code), undefined));

test("no directive or annotation is left, in a comment or a string", (t) => {
  const code =
    '//@ run-pass\nfn f() {} //~ ERROR no\n/*\n//@ aux-build: a.rs\n*/\nconst S: &str = "\n//[a]~ WARN no";\n/// x //~ y';
  const disarmed = withoutInstructions(code);
  t.notRegex(disarmed, /\/\/(?:@|(?:\[.*\])?~)/);
  t.true(disarmed.startsWith("fn f() {}\n"));
});
