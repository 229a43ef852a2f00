// Parentheses after a struct are read as its argument list.
struct Queue<Job>(Vec<Job>);

fn drain(_: Queue()) {}
//~^ ERROR parenthesized type parameters may only be used with a `Fn` trait [E0214]
//~| ERROR struct takes 1 generic argument but 0 generic arguments were supplied [E0107]

fn main() {}
