// A function pointer for `'static` is no pointer for every lifetime.
fn install(handler: fn(&'static str)) -> fn(&str) {
    handler //~ ERROR mismatched types [E0308]
}

fn main() {}
