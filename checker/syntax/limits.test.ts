/** Past each limit the answer is one clear error, and within it the program is checked as any other. */
import test from "ava";
import { check } from "../index.js";

const inMain = (body: string) => `fn main() { ${body} }`;
const nested = (open: string, inside: string, close: string, depth: number) =>
  open.repeat(depth) + inside + close.repeat(depth);
const UNLIMITED = '#![recursion_limit = "100000000"]';

const PAST_A_LIMIT: readonly { name: string; source: () => string; message: RegExp }[] = [
  {
    name: "parentheses",
    source: () => inMain(nested("(", "1", ")", 100_000)),
    message: /nested more than 1,000 levels/,
  },
  {
    name: "generic arguments",
    source: () => `type Deep = ${nested("Vec<", "u8", ">", 50_000)};`,
    message: /nested more than 1,000 levels/,
  },
  { name: "prefix operators", source: () => inMain(`${"-".repeat(5000)}1;`), message: /nested more than 1,000 levels/ },
  {
    name: "a chain of sums",
    source: () => inMain(`1${" + 1".repeat(20_000)};`),
    message: /nested more than 10,000 levels/,
  },
  { name: "tokens", source: () => inMain(";".repeat(1_500_000)), message: /more than 1,500,000 tokens/ },
  { name: "unknown characters", source: () => "\\ ".repeat(1000), message: /giving up on this file after 100 errors/ },
  {
    name: "mismatched delimiters",
    source: () => "(]".repeat(1000),
    message: /giving up on this file after 100 errors/,
  },
  {
    name: "a macro that doubles its input",
    source: () => "macro_rules! grow { ($($t:tt)*) => { grow!($($t)* $($t)*); } } grow!(seed);",
    message: /macros expand to more than 4,000,000 tokens/,
  },
  {
    name: "a macro that never ends",
    source: () => `${UNLIMITED} macro_rules! again { () => { again!(); } } again!();`,
    message: /macro calls are nested more than 10,000 deep/,
  },
  {
    name: "a module that is its own file",
    source: () => '#[path = "./main.rs"] mod inner;',
    message: /module files are nested more than 64 deep/,
  },
];

for (const { name, source, message } of PAST_A_LIMIT) {
  test(`past the limit: ${name}`, (t) => {
    const { verdict, diagnostics } = check({ sources: { "main.rs": source() }, edition: 2021 });
    t.is(verdict, "rejected");
    t.regex(diagnostics.findLast(({ spans }) => spans.length > 0)?.message ?? "", message);
  });
}

const WITHIN_THE_LIMITS = [
  { name: "900 parentheses", source: inMain(`let _ = ${nested("(", "1", ")", 900)};`) },
  { name: "a chain of 3,000 branches", source: inMain(`${"if true {} else ".repeat(3000)}{}`) },
  {
    name: "a table of 10,000 patterns",
    source: inMain(`match 7u32 { ${Array.from({ length: 10_000 }, (_, index) => index).join(" | ")} => {} _ => {} }`),
  },
];

for (const { name, source } of WITHIN_THE_LIMITS) {
  test(`within the limits: ${name}`, (t) =>
    t.is(check({ sources: { "main.rs": source }, edition: 2021 }).verdict, "accepted"));
}

test("guesses at what nested broken code meant come to an end", (t) => {
  const source = inMain(nested("let size: [u8; {", "@", "}] @;", 100) + nested("call(name: ", "@", ")", 100));
  t.is(check({ sources: { "main.rs": source }, edition: 2021 }).verdict, "rejected");
});

test("a pattern with too many cases to try is declined", (t) => {
  const source = inMain(`if let (${"true | false,".repeat(24)}) = (${"true,".repeat(24)}) {}`);
  const { verdict, text } = check({ sources: { "main.rs": source }, edition: 2021 });
  t.is(verdict, "declined");
  t.regex(text, /patterns that take more than 200,000 steps to compare\n --> main\.rs:1:20/);
});
