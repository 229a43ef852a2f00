import { readFileSync } from "node:fs";
import test from "ava";
import { check, PROPOSAL_GATES } from "../index.js";

const manual = readFileSync("docs/proposals.md", "utf8");
const examples = [...manual.matchAll(/```rust\r?\n(.*?)```/gs)].map(([, source]) => source);

for (const gate of PROPOSAL_GATES) {
  test(`the manual's example of ${gate} has the error that it shows, and no other`, (t) => {
    const source = examples.find((example) => example.startsWith(`#![feature(${gate}`)) ?? "";
    const lines = source.split("\n");
    const line = lines.findIndex((text) => text.includes("//~ ERROR")) + 1;
    const shown = lines[line - 1].split("//~ ERROR")[1].trim();
    const { diagnostics } = check({ sources: { "lib.rs": source }, edition: 2021, crateTypes: ["lib"] });
    const errors = diagnostics.filter(({ level, spans }) => level === "error" && spans.length > 0);
    t.deepEqual(
      errors.map(({ message, spans }) => [
        spans.find((span) => span.is_primary)?.line_start,
        message.slice(0, shown.length),
      ]),
      [[line, shown]],
    );
  });
}
