// Primitive types, type parameters, modules and variables take no arguments.
fn convert<Unit>(_amount: u32<Unit>, _unit: Unit<u32>, _names: std::vec<u8>::Vec<String>) {}

fn main() {
    let count = 3;
    let _ = count::<u8>;
}
