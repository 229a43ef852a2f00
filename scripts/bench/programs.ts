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

export const PLACEHOLDER = "99999";

/** Check-only tests, whose copies differ in the number that stands for `PLACEHOLDER`. */
export const MODEL_TESTS = [
  `trait Shape {
    fn area(&self) -> f64;
}
struct Tile${PLACEHOLDER}(f64);
impl Shape for Tile${PLACEHOLDER} {} //~ ERROR not all trait items implemented
fn main() {}
`,
  `struct Order${PLACEHOLDER};
fn log<T: std::fmt::Debug>(_entry: T) {}
fn main() {
    log(Some(Order${PLACEHOLDER})); //~ ERROR doesn't implement \`Debug\`
}
`,
  `trait Encode${PLACEHOLDER} {}
impl<T: Copy> Encode${PLACEHOLDER} for T {}
impl Encode${PLACEHOLDER} for u8 {} //~ ERROR conflicting implementations
fn main() {}
`,
  `//@ check-pass
#[derive(Clone, Debug, PartialEq)]
struct Reading${PLACEHOLDER} {
    celsius: i32,
}
fn warm(readings: &[Reading${PLACEHOLDER}]) -> Vec<Reading${PLACEHOLDER}> {
    readings.iter().filter(|reading| reading.celsius > 20).cloned().collect()
}
fn main() {}
`,
];
