// An operator needs its trait, and one that can be derived says so.
struct Version(u32);

fn main() {
    let same = Version(1) == Version(1);
    //~^ ERROR binary operation `==` cannot be applied to type `Version` [E0369]
    let next = Version(1) + 1; //~ ERROR cannot add `{integer}` to `Version` [E0369]
    let opposite = -Version(1); //~ ERROR cannot apply unary operator `-` to type `Version` [E0600]
}
