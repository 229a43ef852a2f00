// Primitive types, type parameters, modules and variables take no arguments.
fn convert<Unit>(_amount: u32<Unit>, _unit: Unit<u32>, _names: std::vec<u8>::Vec<String>) {}
//~^ ERROR type arguments are not allowed on builtin type `u32` [E0109]
//~| ERROR type arguments are not allowed on type parameter `Unit` [E0109]
//~| ERROR type arguments are not allowed on module `vec` [E0109]

fn main() {
    let count = 3;
    let _ = count::<u8>; //~ ERROR type arguments are not allowed on local variable [E0109]
}
