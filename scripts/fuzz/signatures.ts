/**
 * Random items with lifetimes: higher-ranked bounds, generic associated types, and impls against their traits.
 *
 * No body does anything, so the borrow checker has no say in the verdict.
 */
import type { Random } from "./random.js";

const PRELUDE = [
  "use std::cell::Cell;",
  "struct View<'v, V: ?Sized>(&'v V);",
  "struct Owned<V: 'static>(V);",
  "struct Ordered<'x, 'y: 'x>(&'x u8, Cell<&'y u8>);",
  "trait Mark<'m> {}",
  "trait Source { type Item; }",
  "trait Lend { type Loan<'l> where Self: 'l; }",
  "impl Source for u8 { type Item = u8; }",
  "impl<'s, S: ?Sized> Source for &'s S { type Item = &'s S; }",
  "impl<S> Source for Vec<S> { type Item = S; }",
];
const SHAPES = ["&@ #", "&@ #", "&@ mut #", "Vec<#>", "View<@, #>", "Cell<#>", "(#, #)", "fn(#) -> #"];
const RARE_SHAPES = [
  "Owned<#>",
  "Ordered<@, @>",
  "Box<dyn Mark<@> + @>",
  "fn(&u8, #)",
  "Box<dyn Fn(&u8) -> #>",
  "<Vec<#> as Source>::Item",
];
const BOUNDS = [
  "@",
  "@",
  "Mark<@>",
  "for<'h> Mark<'h>",
  "Copy",
  "Source<Item = #>",
  "Source<Item: @>",
  "Fn(#)",
  "for<'h> Fn(&'h u8) -> &'h u8",
];

interface Scope {
  readonly lifetimes: readonly string[];
  readonly types: readonly string[];
}

class Generator {
  constructor(readonly random: Random) {}

  lifetime({ lifetimes }: Scope): string {
    return lifetimes.length === 0 || this.random.chance(12) ? "'static" : this.random.pick(lifetimes);
  }

  fill(template: string, scope: Scope, depth: number): string {
    return template.replace(/[@#]/g, (hole) => (hole === "@" ? this.lifetime(scope) : this.ty(scope, depth)));
  }

  ty(scope: Scope, depth = 2): string {
    const { random } = this;
    if (depth === 0 || random.chance(30)) return random.pick([...scope.types, "u8"]);
    return this.fill(random.pick(random.chance(25) ? RARE_SHAPES : SHAPES), scope, depth - 1);
  }

  where(scope: Scope, most = 2): string {
    const { random } = this;
    const clauses = random.several(0, most, () =>
      scope.types.length === 0 || random.chance(35)
        ? this.fill("@: @", scope, 0)
        : `${random.pick(scope.types)}: ${this.fill(random.pick(BOUNDS), scope, 1)}`,
    );
    return clauses.length === 0 ? "" : ` where ${clauses.join(", ")}`;
  }

  /** The same text, or with one of its lifetimes changed. */
  vary(text: string, scope: Scope): string {
    const places = [...text.matchAll(/'(?:[a-d]|static)\b/g)];
    if (places.length === 0 || this.random.chance(45)) return text;
    const { index, 0: found } = this.random.pick(places);
    return text.slice(0, index) + this.lifetime(scope) + text.slice(index + found.length);
  }

  struct(): string[] {
    const scope = { lifetimes: ["'a", "'b"], types: ["T"] };
    return [`struct Record<'a, 'b, T>(${this.ty(scope)}, fn(&'a u8, &'b u8, T))${this.where(scope)};`];
  }

  associatedType(): string[] {
    const scope = { lifetimes: ["'a", "'b"], types: ["T"] };
    const bound = this.random.pick(["", "", ": 'p", ": 'static", ": Mark<'p>", ": for<'h> Mark<'h>"]);
    return [
      `trait Holder<'p>${this.random.pick(["", "", ": 'p", ": Mark<'p>"])} { type Held${bound}; }`,
      `impl<'a, 'b, T> Mark<${this.lifetime(scope)}> for ${this.random.pick(["T", "(&'b u8, T)", "&'a T"])}${this.where(scope, 1)} {}`,
      `impl<'a, 'b, T> Holder<'a> for (${this.random.pick(["&'b u8, T", "&'b T,", "View<'b, T>,"])})${this.where(scope)} { type Held = ${this.ty(scope)}; }`,
    ];
  }

  genericType(): string[] {
    const scope = { lifetimes: ["'a", "'b"], types: ["T"] };
    const selfTy = this.random.pick(["&'b T", "(&'b u8, T)", "View<'b, T>", "fn(&'b u8, T)"]);
    const where = this.random.chance(55) ? " where Self: 'a" : this.where(scope);
    const user = { lifetimes: ["'a", "'b"], types: ["L", "L::Loan<'a>"] };
    return [
      `impl<'b, T> Lend for ${selfTy} { type Loan<'a> = ${this.ty(scope)}${where}; }`,
      `fn borrow<'a, 'b, L: Lend>(_: ${this.ty(user)})${this.random.chance(60) ? " where L: 'a" : ""} {}`,
    ];
  }

  method(): string[] {
    const { random } = this;
    const scope = { lifetimes: ["'a", "'c", "'d"], types: random.chance(40) ? ["U"] : [] };
    const header = `fn run<'c, 'd${scope.types.map((name) => `, ${name}`).join("")}>`;
    const rest = `(${this.fill(random.pick(["&self", "&@ self", "self"]), scope, 0)}, _: ${this.ty(scope)}) -> ${this.ty(scope)}${this.where(scope, 1)}`;
    return [
      `trait Task<'a>: Sized { ${header}${rest}; }`,
      `impl<'a> Task<'a> for ${random.pick(["u8", "&'a u8"])} { ${header}${this.vary(rest, scope)} { loop {} } }`,
    ];
  }

  overlap(): string[] {
    const scope = { lifetimes: ["'a"], types: ["T"] };
    const ty = this.fill(this.random.pick(["fn(#)", "#", "fn(&u8, #)"]), scope, 1);
    const other = this.random.chance(50) ? ty.replace("&'a ", "&").replace(/^&/, "&'a ") : this.ty(scope);
    const impl = (selfTy: string): string => {
      const generic = /\bT\b/.test(selfTy.replace(/<Vec<.*::Item/, ""));
      const own = { ...scope, types: generic ? ["T"] : [] };
      return `impl<'a${generic ? ", T" : ""}> Kind for ${generic ? selfTy : selfTy.replace(/\bT\b/g, "u8")}${this.where(own, 1)} {}`;
    };
    return ["trait Kind {}", impl(ty), impl(other)];
  }
}

const TOPICS = ["struct", "associatedType", "associatedType", "genericType", "method", "method", "overlap"] as const;

export function generateSignatures(random: Random): string {
  return [...PRELUDE, ...new Generator(random)[random.pick(TOPICS)](), "fn main() {}", ""].join("\n");
}
