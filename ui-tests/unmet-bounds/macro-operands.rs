// Where a library macro compares a value with a reference, no impls are listed and nothing is suggested.
fn main() {
    let scores = [1_u8, 2];
    assert_eq!(scores.first().unwrap(), 1_u8); //~ ERROR can't compare `&u8` with `u8` [E0277]
    assert_ne!(scores.to_vec(), &&scores[..]);
    //~^ ERROR can't compare `Vec<u8>` with `&&[u8]` [E0277]
}
