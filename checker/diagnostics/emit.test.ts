/** The forms of output that UI tests, which see `-Zui-testing` text only, never show. */

import { stripVTControlCharacters } from "node:util";
import test from "ava";
import { SourceFile } from "../source/file.js";
import { Span } from "../source/span.js";
import { error } from "./diagnostic.js";
import { type EmitOptions, emitDiagnostic } from "./emit.js";

const file = new SourceFile("main.rs", `${"\n".repeat(9)}let n: u8 = 'é';\n`, 2021);
const span = new Span(file, file.text.indexOf("'"), file.text.indexOf(";"));
const mismatch = error(span, "mismatched types", "E0308").label(span, "expected `u8`");

function emit(options: Partial<EmitOptions>): string {
  return emitDiagnostic(mismatch, { format: "human", color: false, uiTesting: false, ...options });
}

test("the gutter is as wide as the greatest line number", (t) => {
  const lines = [
    "error[E0308]: mismatched types",
    "  --> main.rs:10:13",
    "   |",
    "10 | let n: u8 = 'é';",
    "   |             ^^^ expected `u8`",
  ];
  t.is(emit({}), `${lines.join("\n")}\n\n`);
});

test("the short form has the primary label on its one line", (t) => {
  t.is(emit({ format: "short" }), "main.rs:10:13: error[E0308]: mismatched types: expected `u8`\n");
});

test("JSON counts columns in characters and offsets in bytes", (t) => {
  t.like(JSON.parse(emit({ format: "json" })).spans[0], {
    column_start: 13,
    column_end: 16,
    byte_start: 21,
    byte_end: 25,
  });
});

test("colour adds escapes and nothing else", (t) => {
  const colored = emit({ color: true });
  t.not(colored, emit({}));
  t.is(stripVTControlCharacters(colored), emit({}));
});
