// A default cannot use the type that it completes.
struct Chain<Next = Box<Chain>>(Next);
//~^ ERROR cycle detected when computing type of `Chain::Next` [E0391]

fn main() {}
