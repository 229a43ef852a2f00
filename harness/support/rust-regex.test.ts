// biome-ignore-all lint/suspicious/noTemplateCurlyInString: `${name}` is how Rust's replacements name a group.
import test from "ava";
import { Malformed } from "./errors.js";
import { rustRegex, rustRewrite } from "./rust-regex.js";

const REWRITES: readonly (readonly [pattern: string, replacement: string, text: string, result: string])[] = [
  [String.raw`\w+`, "W", "größe 幅", "W W"],
  [String.raw`\bé`, "E", "é aé", "E aé"],
  ["^a|b$", "_", "a\na b\nb", "_\na b\n_"],
  ["(?m)^a", "_", "a\na", "_\n_"],
  ["a.b", "_", "a\rb a\nb", "_ a\nb"],
  ["(?s)a.b", "_", "a\nb", "_"],
  ["a(?i)b", "_", "aB Ab", "_ Ab"],
  ["(?x) a \\  b # a comment", "_", "a b", "_"],
  ["(?U)a+", "_", "aa", "__"],
  ["[[:digit:]&&[^5]]", "_", "456", "_5_"],
  [String.raw`\p{Greek}\x{41}`, "_", "λA", "_"],
  ["[]a-]", "_", "]-b", "__b"],
  ["(?P<word>a)(b)", "${word}x$2$$", "ab", "axb$"],
  ["(a)", "$1x|$DIR", "a", "|"],
  ["a*", "_", "baac", "_b_c_"],
];

for (const [pattern, replacement, text, result] of REWRITES) {
  test(`"${pattern}" -> "${replacement}"`, (t) => t.is(rustRewrite(pattern, replacement)(text), result));
}

for (const pattern of ["(", ")", "[a", "a{", "(?=a)", String.raw`\1`, String.raw`\p{Nothing}`, "*"]) {
  test(`"${pattern}" is malformed`, (t) => void t.throws(() => rustRegex(pattern), { instanceOf: Malformed }));
}
