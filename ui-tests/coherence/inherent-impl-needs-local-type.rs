// Inherent impls are for a crate's own nominal types.
impl String {}
//~^ ERROR cannot define inherent `impl` for a type outside of the crate where the type is defined [E0116]
impl u32 {} //~ ERROR cannot define inherent `impl` for primitive types [E0390]
impl<T> T {} //~ ERROR no nominal type found for inherent implementation [E0118]
impl dyn Send {} //~ ERROR cannot define inherent `impl` for a dyn auto trait [E0785]

struct Point;

impl &Point {} //~ ERROR cannot define inherent `impl` for primitive types [E0390]

fn main() {}
