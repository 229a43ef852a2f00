// An enum derives `Default` by marking exactly one unit variant.
#[derive(Default)] //~ ERROR `#[derive(Default)]` on enum with no `#[default]` [E0665]
enum Size {
    Small,
    Large,
}

#[derive(Default)] //~ ERROR multiple declared defaults
enum Crust {
    #[default]
    Thin,
    #[default]
    Deep,
}

#[derive(Default)]
enum Topping {
    #[default]
    Cheese(u8), //~ ERROR the `#[default]` attribute may only be used on unit enum variants
}

fn main() {}
