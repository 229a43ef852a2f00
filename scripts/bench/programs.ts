/** The Rust that the benchmark generates. No two generated tests are alike, so no result can stand in for another. */

export const SMALL_PROGRAM = `fn main() {
    let words = vec!["pear", "fig", "quince"];
    let lengths: Vec<usize> = words.iter().map(|word| word.len()).filter(|length| *length > 3).collect();
    println!("{} letters in {:?}", lengths.iter().sum::<usize>(), lengths);
}
`;

/** One trait with this many impls, and one function that calls each of them. */
export function manyImpls(count: number): string {
  const each = (line: (index: number) => string) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
  return `pub trait Weigh { fn weight(&self) -> u64; }
${each((index) => `pub struct Parcel${index};\nimpl Weigh for Parcel${index} { fn weight(&self) -> u64 { ${index} } }`)}
fn main() {
${each((index) => `    Parcel${index}.weight();`)}
}
`;
}

const TESTS: readonly ((index: number) => string)[] = [
  (index) => `trait Shape {
    fn area(&self) -> f64;
}
struct Tile${index}(f64);
impl Shape for Tile${index} {} //~ ERROR not all trait items implemented
fn main() {}
`,
  (index) => `struct Order${index};
fn log<T: std::fmt::Debug>(_entry: T) {}
fn main() {
    log(Some(Order${index})); //~ ERROR doesn't implement \`Debug\`
}
`,
  (index) => `trait Encode${index} {}
impl<T: Copy> Encode${index} for T {}
impl Encode${index} for u8 {} //~ ERROR conflicting implementations
fn main() {}
`,
  (index) => `//@ check-pass
#[derive(Clone, Debug, PartialEq)]
struct Reading${index} {
    celsius: i32,
}
fn warm(readings: &[Reading${index}]) -> Vec<Reading${index}> {
    readings.iter().filter(|reading| reading.celsius > 20).cloned().collect()
}
fn main() {}
`,
];

/** Check-only tests by their paths, a hundred to a folder. */
export function generatedSuite(count: number): Record<string, string> {
  const tests = Array.from({ length: count }, (_, index) => [
    `topic${Math.floor(index / 100)}/case${index}.rs`,
    TESTS[index % TESTS.length](index),
  ]);
  return { "traitcheck.json": '{ "edition": "2021" }\n', ...Object.fromEntries(tests) };
}
