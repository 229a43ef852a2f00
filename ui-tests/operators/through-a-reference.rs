// A compound assignment does not look through a mutable reference.
fn main() {
    let mut scores = [1, 2, 3];
    for score in scores.iter_mut() {
        score *= 2;
        //~^ ERROR binary assignment operation `*=` cannot be applied to type `&mut {integer}` [E0368]
    }
}
