// What comes of an unknown name is not reported again.
fn main() {
    let total = subtotal + 1; //~ ERROR cannot find value `subtotal` in this scope [E0425]
    let text: &str = total.amount;
    let (left, right) = total;
    let later = Vec::new();
}
