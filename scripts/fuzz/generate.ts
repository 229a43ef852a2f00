/**
 * Random programs of traits, impls, bounds, projections, markers and final methods, an item a line.
 *
 * Each resolves and uses no lifetime but `'static`, so only the trait rules decide its verdict. The odds are set so
 * that a good share are valid: a program with many errors would agree with rustc by accident.
 */
import type { Random } from "./random.js";

interface Trait {
  readonly name: string;
  readonly hasParam: boolean;
  readonly isMarker: boolean;
  readonly hasOutput: boolean;
  readonly hasFinal: boolean;
  readonly supertrait: Trait | undefined;
  /** The headers of its impls so far. */
  readonly impls: { readonly selfTy: string; readonly argument: string }[];
}

const PRELUDE = [
  "#![feature(marker_trait_attr, final_associated_functions, negative_impls)]",
  "#[derive(Clone, Copy, Default)] struct A;",
  "#[derive(Clone)] struct B;",
  "struct C(*const u8);",
  "#[derive(Clone)] struct W<T>(T);",
  "struct P<T, U>(T, U);",
  "fn make<T>() -> T { loop {} }",
];
const LEAVES = ["A", "B", "C", "A", "B", "u8", "i32", "String", "()"];
const WRAPPERS = ["W<#>", "W<#>", "Vec<#>", "Option<#>", "Box<#>", "P<#, #>", "(#, #)", "[#; 2]", "fn(#) -> #"];
const LIBRARY_BOUNDS = ["Copy", "Clone", "Send", "Default", "Sized", "Iterator", "Into<i32>", "PartialEq"];

class Generator {
  readonly traits: Trait[] = [];

  constructor(readonly random: Random) {}

  ty(params: readonly string[], depth = 2): string {
    const { random } = this;
    if (depth === 0 || random.chance(55)) return random.pick(params.length > 0 && random.chance(65) ? params : LEAVES);
    return random.pick(WRAPPERS).replace(/#/g, () => this.ty(params, depth - 1));
  }

  /** A type and an argument for which the trait is likely to be implemented. */
  implementor(trait: Trait, params: readonly string[]): { selfTy: string; argument: string } {
    if (trait.impls.length === 0 || this.random.chance(12))
      return { selfTy: this.ty(params), argument: this.ty(params, 1) };
    const { selfTy, argument } = this.random.pick(trait.impls);
    const values = { T: this.ty(params, 1), U: this.ty(params, 1) };
    const fill = (text: string): string => text.replace(/\b[TU]\b/g, (name) => values[name as "T" | "U"]);
    return { selfTy: fill(selfTy), argument: fill(argument) };
  }

  path(trait: Trait, argument: string, output?: string): string {
    const args = [
      ...(trait.hasParam ? [argument] : []),
      ...(trait.hasOutput && output ? [`Out${trait.name} = ${output}`] : []),
    ];
    return args.length === 0 ? trait.name : `${trait.name}<${args.join(", ")}>`;
  }

  bound(params: readonly string[]): string {
    const { random } = this;
    if (random.chance(30)) return random.pick(LIBRARY_BOUNDS);
    return this.path(random.pick(this.traits), this.ty(params, 1), random.chance(25) ? this.ty(params, 1) : undefined);
  }

  /** Where-clauses on `params`, and the projections that they make nameable. */
  clauses(params: readonly string[]): { text: string; projections: string[] } {
    const { random } = this;
    const projections: string[] = [];
    const clauses = random.several(0, params.length === 0 ? 0 : 2, () => {
      const subject = random.chance(80) ? random.pick([...params, ...projections]) : `W<${random.pick(params)}>`;
      const bound = this.bound(params);
      const trait = this.traits.find(
        ({ name, hasOutput }) => hasOutput && bound.startsWith(name) && !bound.includes("="),
      );
      if (trait !== undefined) projections.push(`<${subject} as ${bound}>::Out${trait.name}`);
      return `${subject}: ${bound}`;
    });
    return { text: clauses.length === 0 ? "" : ` where ${clauses.join(", ")}`, projections };
  }

  declareTrait(index: number): string {
    const { random } = this;
    const isMarker = random.chance(25);
    const plain = this.traits.filter(({ hasParam }) => !hasParam);
    const trait: Trait = {
      name: `Tr${index}`,
      hasParam: random.chance(30),
      isMarker,
      hasOutput: !isMarker && random.chance(55),
      hasFinal: !isMarker && random.chance(40),
      supertrait: plain.length > 0 && random.chance(20) ? random.pick(plain) : undefined,
      impls: [],
    };
    this.traits.push(trait);
    const items = isMarker ? [] : [`fn call${trait.name}(&self) {}`];
    if (trait.hasOutput) {
      items.push(`type Out${trait.name}${random.chance(12) ? ": Clone" : ""};`);
      items.push(`fn get${trait.name}(&self) -> Self::Out${trait.name} { make() }`);
    }
    if (trait.hasFinal) items.push(`final fn fixed${trait.name}<X>(&self, _: X) {}`);
    const header = `trait ${trait.name}${trait.hasParam ? "<X0>" : ""}${trait.supertrait ? `: ${trait.supertrait.name}` : ""}`;
    return `${isMarker ? "#[marker] " : ""}${header} { ${items.join(" ")} }`;
  }

  implement(trait: Trait): string[] {
    const { random } = this;
    const inherited = trait.supertrait?.impls ?? [];
    const selfTy =
      inherited.length > 0
        ? random.pick(inherited).selfTy
        : this.ty(random.chance(random.chance(15) ? 100 : 45) ? ["T", "U"] : []);
    const argument = trait.hasParam ? this.ty(random.chance(30) ? ["T"] : [], 1) : "";
    const headOf = (ty: string): string => (/^[TU]$/.test(ty) ? "" : ty.replace(/[<(, ].*|(?<=\[).*/, "") || "(");
    const mayOverlap = trait.impls.some(
      (other) => [headOf(selfTy), ""].includes(headOf(other.selfTy)) || headOf(selfTy) === "",
    );
    if (mayOverlap && !trait.isMarker && random.chance(trait.hasParam ? 30 : 70)) return [];
    const params = ["T", "U"].filter((name) => new RegExp(`\\b${name}\\b`).test(`${selfTy} ${argument}`));
    const { text, projections } = this.clauses(params);
    const header = `impl${params.length === 0 ? "" : `<${params.join(", ")}>`}`;
    const target = `${this.path(trait, argument)} for ${selfTy}${text}`;
    if (random.chance(4)) return [`${header} !${target} {}`];
    trait.impls.push({ selfTy, argument });
    const items = trait.hasOutput ? [`type Out${trait.name} = ${this.ty([...params, ...projections], 1)};`] : [];
    if (trait.hasFinal && random.chance(3)) items.push(`fn fixed${trait.name}<X>(&self, _: X) {}`);
    return [`${header} ${target} { ${items.join(" ")} }`];
  }

  statement(params: readonly string[]): string {
    const { random } = this;
    const trait = random.pick(this.traits);
    const { selfTy, argument } = this.implementor(trait, params);
    const path = this.path(trait, argument);
    const value = `make::<${selfTy}>()`;
    const choices = [
      `need${trait.name}::<${selfTy}${trait.hasParam ? `, ${random.chance(40) ? "_" : argument}` : ""}>();`,
    ];
    if (!trait.isMarker)
      choices.push(`${value}.call${trait.name}();`, `<${selfTy} as ${path}>::call${trait.name}(&make());`);
    if (trait.hasFinal) choices.push(`${value}.fixed${trait.name}(1);`);
    if (trait.hasOutput)
      choices.push(
        `let _: <${selfTy} as ${path}>::Out${trait.name} = ${value}.get${trait.name}();`,
        `let _: ${this.ty(params, 1)} = ${value}.get${trait.name}();`,
      );
    else if (!trait.supertrait?.hasOutput) choices.push(`let _: &dyn ${path} = &${value};`);
    return random.pick(choices);
  }

  useTraits(index: number): string {
    const params = this.random.chance(45) ? ["T"] : [];
    const body = this.random.several(1, 2, () => this.statement(params)).join(" ");
    return `fn test${index}${params.length === 0 ? "" : "<T>"}()${this.clauses(params).text} { ${body} }`;
  }
}

export function generateProgram(random: Random): string {
  const generator = new Generator(random);
  const traits = random.several(1, 3, (index) => generator.declareTrait(index));
  const impls = generator.traits.flatMap((trait) => random.several(1, 3, () => generator.implement(trait)).flat());
  const assertions = generator.traits.map(
    (trait) => `fn need${trait.name}<T: ${generator.path(trait, "U")}${trait.hasParam ? ", U" : ""}>() {}`,
  );
  const uses = random.several(1, 2, (index) => generator.useTraits(index));
  return [...PRELUDE, ...traits, ...impls, ...assertions, ...uses, "fn main() {}", ""].join("\n");
}
