// `?` needs a function that returns something it can leave with.
use std::fs;

fn load() {
    fs::read_to_string("config.toml")?;
    //~^ ERROR the `?` operator can only be used in a function that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
}

fn first(words: &[&str]) -> Result<usize, String> {
    Ok(words.first()?.len())
    //~^ ERROR the `?` operator can only be used on `Result`s, not `Option`s, in a function that returns `Result` [E0277]
}

fn port(text: &str) -> Option<u16> {
    Some(text.parse::<u16>()?)
    //~^ ERROR the `?` operator can only be used on `Option`s, not `Result`s, in a function that returns `Option` [E0277]
}

struct Loader;
impl Loader {
    fn count(&self) -> usize {
        let double = |text: &str| -> u8 { text.parse::<u8>()? * 2 };
        //~^ ERROR the `?` operator can only be used in a closure that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
        7?;
        //~^ ERROR the `?` operator can only be applied to values that implement `Try` [E0277]
        //~| ERROR the `?` operator can only be used in a method that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
        Some(1)?
        //~^ ERROR the `?` operator can only be used in a method that returns `Result` or `Option` (or another type that implements `FromResidual`) [E0277]
    }
}

fn main() {}
