// Returning `impl Alias` states no bound of the function's own, and draws no lint.
//@ check-pass
#![feature(trivial_bounds, trait_alias)]

trait Comparator = Fn(&str, &str) -> bool;

fn by_length() -> impl Comparator {
    |a: &str, b: &str| a.len() < b.len()
}

fn main() {
    println!("{}", by_length()("a", "bc"));
}
