// A pattern or a parameter list binds each name once.
fn distance(from: u32, from: u32) {}
//~^ ERROR identifier `from` is bound more than once in this parameter list [E0415]

fn main() {
    let (low, low) = (1, 2);
    //~^ ERROR identifier `low` is bound more than once in the same pattern [E0416]
}
