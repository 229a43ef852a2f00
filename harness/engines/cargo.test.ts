/** `--manifest-path`, on a derive macro with path dependencies. */

import { Project } from "../testing/project.js";
import { testWith } from "../testing/tools.js";

const manifest = (name: string, rest = "") =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${rest}`;

const FILES = {
  "Cargo.toml": manifest(
    "label-kit",
    '[dependencies]\nderive = { package = "label-derive", path = "derive" }\n[workspace]\n',
  ),
  "src/lib.rs": "pub use derive::Label;\npub trait Label { fn label() -> &'static str; }\n",
  "derive/Cargo.toml": manifest(
    "label-derive",
    '[lib]\nproc-macro = true\n[dependencies]\ncasing = { path = "../casing" }\n',
  ),
  "derive/src/lib.rs": `use proc_macro::TokenStream;
#[proc_macro_derive(Label)]
pub fn label(item: TokenStream) -> TokenStream {
    let words: Vec<String> = item.into_iter().map(|token| token.to_string()).collect();
    let (name, label) = (&words[1], casing::quiet(&words[1]));
    let code = match words[0].as_str() {
        "struct" => format!("impl label_kit::Label for {name} {{ fn label() -> &'static str {{ {label:?} }} }}"),
        _ => "compile_error!(\\"only a struct has a label\\");".to_string(),
    };
    code.parse().unwrap()
}
`,
  "casing/Cargo.toml": manifest("casing"),
  "casing/src/lib.rs": "pub fn quiet(name: &str) -> String { name.to_lowercase() }\n",
  "tests/ui/on-an-enum.rs": "#[derive(derive::Label)] //~ ERROR only a struct\nenum Mood {}\nfn main() {}\n",
  "tests/ui/on-a-struct.rs": `//@ run-pass
use label_kit::Label;
#[derive(Label)]
struct Invoice;
fn main() { let _ = Invoice; assert_eq!(Invoice::label(), "invoice"); }
`,
};

testWith("cargo")("tests use the package, and see each change to it", async (t) => {
  const project = new Project(FILES);
  const run = (...flags: string[]) => project.traitcheck(["tests/ui", "--manifest-path", "Cargo.toml", ...flags]);
  t.regex((await run("--bless")).stdout, /2 passed, 0 failed/);
  t.regex(project.read("tests/ui/on-an-enum.stderr"), /^error: only a struct has a label/);

  project.write({ "casing/src/lib.rs": "pub fn quiet(name: &str) -> String { name.to_uppercase() }\n" });
  t.regex((await run()).stdout, /FAIL on-a-struct\.rs[\s\S]*1 passed, 1 failed/);

  project.write({ "src/lib.rs": "pub fn broken(" });
  const { status, stderr } = await run();
  t.is(status, 2);
  t.regex(stderr, /^error: cargo cannot build Cargo\.toml:[\s\S]*unclosed delimiter/);
});
