// Without a comma, `..base` makes a range of the last field.
#[derive(Default)]
struct Margins {
    top: u32,
    bottom: u32,
}

fn main() {
    let margins = Margins { top: 4..Default::default() };
    //~^ ERROR missing field `bottom` in initializer of `Margins` [E0063]
}
