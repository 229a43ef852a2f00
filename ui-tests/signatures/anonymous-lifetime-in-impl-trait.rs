// An `impl Trait` argument may leave a lifetime out only in an `async fn` or inside `Fn(..)`.
struct Token<'source>(&'source str);

fn longest(_: impl Iterator<Item = &str>) {}
//~^ ERROR anonymous lifetimes in `impl Trait` are unstable [E0658]

fn parse<Tree>(_: impl Iterator<Item = Token<'_>>) {}
//~^ ERROR anonymous lifetimes in `impl Trait` are unstable [E0658]

async fn send(_: impl Iterator<Item = &str>) {}

fn each(_: impl Fn(&str) -> &str) {}

fn main() {}
