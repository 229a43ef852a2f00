import { readFileSync } from "node:fs";
import test from "ava";
import { PROPOSAL_GATES } from "../index.js";
import { errorsIn } from "../testing/errors-in.js";

const manual = readFileSync("docs/proposals.md", "utf8");
const examples = [...manual.matchAll(/```rust\r?\n(.*?)```/gs)].map(([, source]) => source);

for (const gate of PROPOSAL_GATES) {
  test(`the manual's example of ${gate} has the error that it shows, and no other`, (t) => {
    const source = examples.find((example) => example.startsWith(`#![feature(${gate}`)) ?? "";
    const lines = source.split("\n");
    const line = lines.findIndex((text) => text.includes("//~ ERROR")) + 1;
    const shown = lines[line - 1].split("//~ ERROR")[1].trim();
    const errors = errorsIn(source, { capLints: undefined });
    t.deepEqual(
      errors.map((error) => [error.line, error.message.slice(0, shown.length)]),
      [[line, shown]],
    );
  });
}
