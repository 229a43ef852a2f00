/** The mends that need no compiler. */
import test from "ava";
import { mendSyntax } from "./mend.js";

const MAIN = "\n\nfn main() {}";

const MENDS: Readonly<Record<string, readonly [snippet: string, program: string]>> = {
  "a program is left as it is": ["fn main() {}", "fn main() {}"],
  "a method named main is no entry": ["impl App { fn main() {} }", `impl App { fn main() {} }${MAIN}`],
  "dots become a function's body": ["fn len() -> u8 { .. }", `fn len() -> u8 { todo!() }${MAIN}`],
  "so does a comment of dots": ["fn len() -> u8 {\n    // ...\n}", `fn len() -> u8 { todo!() }${MAIN}`],
  "dots in an item go": ["struct Order { ... }", `struct Order {}${MAIN}`],
  "other comments and patterns stay": [
    "fn main() { match a { /* ... */ } let Order { .. } = b; }",
    "fn main() { match a { /* ... */ } let Order { .. } = b; }",
  ],
  "loose statements go into main": ["struct Order;\ndrop(Order)", "struct Order;\n\nfn main() {\n    drop(Order);\n}"],
};

for (const [title, [snippet, program]] of Object.entries(MENDS)) {
  test(title, (t) => t.is(mendSyntax(snippet).text, program));
}
