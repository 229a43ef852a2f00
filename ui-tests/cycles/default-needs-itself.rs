// A default cannot use the type that it completes.
struct Chain<Next = Box<Chain>>(Next);

fn main() {}
