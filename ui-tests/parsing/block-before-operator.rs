// A block at the start of a statement ends it, so an operator cannot follow.
fn half(is_large: bool) -> u32 {
    if is_large { 100 } else { 10 } / 2 //~ ERROR expected expression, found `/`
}

fn main() {}
