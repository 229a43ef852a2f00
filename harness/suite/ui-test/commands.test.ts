/** The parts of ui_test's dialect that need rustc or clippy. */
import { MAIN } from "../../testing/programs.js";
import { testWith } from "../../testing/tools.js";
import { testVerdicts } from "../../testing/verdicts.js";

testVerdicts(
  testWith("rustc"),
  { dialect: "ui_test", engine: "rustc" },
  {
    "run gives the program its input, and checks its status and output": {
      source: `//@run: 4
fn main() {
    print!("{}", std::io::read_to_string(std::io::stdin()).unwrap().to_uppercase());
    std::process::exit(4)
}
`,
      beside: { "case.run.stdin": "quiet\n" },
      blesses: { "case.run.stdout": /^QUIET\n$/ },
    },
    "run fails on another status": { source: `//@run: 4\n${MAIN}`, fails: /expected status 4/ },
    "auxiliary crates nest, and a procedural macro is recognized": {
      source: "//@check-pass\n//@aux-build: front-door.rs\nfront_door::write_main!();\n",
      beside: {
        "auxiliary/front-door.rs": "//@aux-build: writer.rs\npub use writer::write_main;\n",
        "auxiliary/writer.rs": `extern crate proc_macro;
use proc_macro::TokenStream;
#[proc_macro]
pub fn write_main(_: TokenStream) -> TokenStream { "fn main() {}".parse().unwrap() }
`,
      },
    },
  },
);

testVerdicts(
  testWith("clippy-driver"),
  { engine: "clippy" },
  {
    "a lint is annotated by its name, and fixed": {
      source: "fn answer() -> u8 {\n    return 42;\n    //~^ needless_return\n}\nfn main() {}\n",
      blesses: { "case.stderr": /--> tests\/ui\/case\.rs:2:5/, "case.fixed": /\n {4}42\n/ },
    },
    "the suite's clippy.toml is read": {
      source: "fn main() {\n    let scratch = 1; //~ disallowed_names\n}\n",
      beside: { "../clippy.toml": 'disallowed-names = ["scratch"]\n' },
    },
    "the wrong lint fails": {
      source: "fn answer() -> u8 {\n    return 42; //~ needless_range_loop\n}\nfn main() {}\n",
      fails: /clippy::needless_return/,
    },
  },
);
