// A name that is not found is matched against the locals in scope.
fn main() {
    let subtotal = 40;
    let _shipping = 2;
    println!("{}", subtotl + shipping);
    //~^ ERROR cannot find value `subtotl` in this scope [E0425]
    //~| ERROR cannot find value `shipping` in this scope [E0425]
}
