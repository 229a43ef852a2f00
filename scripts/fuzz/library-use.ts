/**
 * Random uses of the standard library's traits: auto traits, unsized types, `dyn`, closures, conversions, and impls
 * that meet the library's own. No value is used twice, so the borrow checker has no say in the verdict.
 */
import type { Random } from "./random.js";

const PRELUDE = [
  "use std::{cell::Cell, fmt::Debug, ops::{Add, Deref}, rc::Rc};",
  "#[derive(Clone, Copy, Debug, Default, PartialEq)] struct Id(u8);",
  "#[derive(Clone, Debug, Default, PartialEq)] struct Wrap<T: ?Sized>(T);",
  "trait Shape { fn area(&self) {} }",
  "trait Solid: Shape + Debug {}",
  "impl Shape for Id {}",
  "impl Solid for Id {}",
  "fn make<T>() -> T { loop {} }",
];
const LEAVES = ["Id", "Id", "Tree", "u8", "i32", "f64", "String", "()", "&'static str"];
const WRAPPERS = [
  "Wrap<#>",
  "Vec<#>",
  "Option<#>",
  "Box<#>",
  "Box<%>",
  "Rc<%>",
  "&'static %",
  "(#, #)",
  "[#; 2]",
  "Cell<#>",
  "*const #",
  "fn(#) -> #",
  "std::vec::IntoIter<#>",
];
const UNSIZED = [
  "str",
  "[#]",
  "dyn Shape",
  "dyn Solid",
  "(dyn Debug + Send)",
  "dyn Fn(#) -> u8",
  "dyn Iterator<Item = #>",
  "Wrap<[#]>",
  "#",
  "#",
];
const BOUNDS = [
  "Send",
  "Sync",
  "Unpin",
  "Clone",
  "Copy",
  "Debug",
  "Default",
  "Shape",
  "Sized",
  "PartialEq<#>",
  "From<#>",
  "Into<#>",
  "AsRef<[#]>",
  "IntoIterator",
  "IntoIterator<Item = #>",
  "Deref<Target = #>",
  "Add<#>",
  "FnOnce(#) -> #",
];
const VALUES = [
  "1",
  "1.5",
  "None",
  "Vec::new()",
  "vec![1]",
  "Default::default()",
  "|x| x",
  "|| 1",
  "Wrap(1)",
  "(1, Id(1))",
  "&[1, 2]",
  "Box::new(Id(1))",
  "1.into()",
  "std::iter::once(1).collect()",
];

class Generator {
  params: readonly string[] = [];
  /** Types are drawn again from here, since two that are drawn apart seldom have to do with each other. */
  used: string[] = [];

  constructor(readonly random: Random) {}

  fill(template: string, depth: number): string {
    return template.replace(/[#%]/g, (hole) =>
      hole === "#" ? this.ty(depth) : this.fill(this.random.pick(UNSIZED).replace(/^dyn.*/, "($&)"), 0),
    );
  }

  ty(depth = 2): string {
    const { random, params, used } = this;
    if (used.length > 0 && random.chance(45)) return random.pick(used);
    const leaves = params.length > 0 && random.chance(60) ? params : LEAVES;
    const ty = depth <= 0 || random.chance(35) ? random.pick(leaves) : this.fill(random.pick(WRAPPERS), depth - 1);
    used.push(ty);
    return ty;
  }

  bound(): string {
    return this.fill(this.random.pick(BOUNDS), 1);
  }

  within<T>(params: readonly string[], write: () => T): T {
    [this.params, this.used] = [params, []];
    return write();
  }

  impl(): string {
    const { random } = this;
    const [selfTy, argument] = [random.chance(50) ? random.pick(["Wrap<T>", "Tree"]) : this.ty(1), this.ty(1)];
    const [trait, items] = random.pick([
      ["Shape", ""],
      ["Shape", ""],
      ["Shape", ""],
      [`From<${argument}>`, `fn from(_: ${argument}) -> Self { make() }`],
      [`Add<${argument}>`, `type Output = Id; fn add(self, _: ${argument}) -> Id { make() }`],
      ["Deref", `type Target = ${random.pick(["Id", "[u8]", "String"])}; fn deref(&self) -> &Self::Target { loop {} }`],
      ["Unpin", ""],
    ]);
    const target = trait === "Shape" || random.chance(20) ? selfTy : random.pick(["Wrap<T>", "Tree"]);
    const isGeneric = /\bT\b/.test(trait + target);
    const where = isGeneric && random.chance(60) ? ` where T: ${this.bound()}` : "";
    return `impl${isGeneric ? "<T>" : ""} ${trait} for ${target}${where} { ${items} }`;
  }

  use(): string[] {
    const { random } = this;
    const value = (): string => (random.chance(25) ? random.pick(VALUES) : `make::<${this.ty()}>()`);
    const pointer = random.pick(["Box<#>", "Rc<#>", "*const #"]);
    const target = (): string => this.fill(random.pick(UNSIZED).replace(/^dyn.*/, "($&)"), 0);
    return random.pick([
      () => [`fn run() { need(${value()}); }`, `fn need<N: ${this.bound()}>(_: N) {}`],
      () => [`fn run() { need(${value()}); }`, `fn need<N: ${this.bound()}>(_: N) {}`],
      () => [`fn run() -> impl ${this.bound()} { ${value()} }`],
      () => [
        `fn run() { need(hide()); }`,
        `fn hide() -> impl Sized { ${value()} }`,
        `fn need<N: ${random.pick(BOUNDS.slice(0, 4))}>(_: N) {}`,
      ],
      () => [
        `fn run() { let _: ${pointer.replace("#", target)} = make::<${pointer.replace("#", random.chance(30) ? target : () => this.ty(1))}>(); }`,
      ],
      () => [`fn run() { let _: ${this.ty()} = ${random.pick(VALUES)}; }`],
      () => [`fn run() { let _ = (${value()}).${random.pick(["area()", "clone()", "into_iter()", "len()"])}; }`],
      () => [`fn run() { let _ = (${value()}) ${random.pick(["+", "=="])} (${value()}); }`],
    ])();
  }
}

export function generateLibraryUse(random: Random): string {
  const generator = new Generator(random);
  const tree = `struct Tree(${generator.ty(1).replace(/\bTree\b/g, "Id")}, Vec<Tree>);`;
  const impls = random.several(0, 2, () =>
    generator.within(["T"], () => generator.impl()).replaceAll("&'static ", "*const "),
  );
  return [...PRELUDE, tree, ...impls, ...generator.within([], () => generator.use()), "fn main() {}", ""].join("\n");
}
