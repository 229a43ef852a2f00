// A value is not its `Option`, nor the other way round.
fn parse(text: &str) -> Result<u32, std::num::ParseIntError> {
    let number: u32 = text.parse::<u32>(); //~ ERROR mismatched types [E0308]
    number //~ ERROR mismatched types [E0308]
}

fn main() {
    let largest: Option<u32> = [1u32, 2].iter().max(); //~ ERROR mismatched types [E0308]
    if largest {} //~ ERROR mismatched types [E0308]
}
