// An array pattern must fit the length, and a `Vec` is not a slice.
fn main() {
    let [red, green] = [0u8, 128, 255];
    //~^ ERROR pattern requires 2 elements but array has 3 [E0527]
    let [first, second, third, ..] = [1, 2];
    //~^ ERROR pattern requires at least 3 elements but array has 2 [E0528]
    if let [only] = vec![1] {} //~ ERROR expected an array or slice, found `Vec<{integer}>` [E0529]
}
