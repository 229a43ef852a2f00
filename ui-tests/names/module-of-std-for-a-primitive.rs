// `f32::consts` is a module of `std`, which the primitive type does not have.
fn circumference(radius: f32) -> f32 {
    2.0 * f32::consts::PI * radius //~ ERROR ambiguous associated type [E0223]
}

fn main() {}
