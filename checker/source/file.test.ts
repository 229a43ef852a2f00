import test from "ava";
import { SourceFile } from "./file.js";

/** Each place is that of the `x`. */
const CASES = [
  { name: "plain text", saved: "ab\ncx", line: 2, column: 1, byte: 4 },
  { name: "a byte-order mark counts as bytes only", saved: "\uFEFFax", line: 1, column: 1, byte: 4 },
  { name: "a carriage return counts as a byte only", saved: "a\r\nb\r\nx", line: 3, column: 0, byte: 6 },
  { name: "a character of four bytes is one column", saved: "🦀é x", line: 1, column: 3, byte: 7 },
];

for (const { name, saved, line, column, byte } of CASES) {
  test(name, (t) => {
    const file = new SourceFile("main.rs", saved, 2021);
    const offset = file.text.indexOf("x");
    t.deepEqual({ ...file.positionAt(offset), byte: file.byteOffsetAt(offset) }, { line, column, byte });
  });
}
