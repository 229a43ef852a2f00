// `Name = Type` does not give a parameter its argument; in an impl's header that is one error and not two.
trait Convert<Target> {}

struct Pair<Half>(Half, Half);

type Point = Pair<Half = f32>;
//~^ ERROR struct takes 1 generic argument but 0 generic arguments were supplied [E0107]
//~| ERROR associated item constraints are not allowed here [E0229]

impl Convert<Target = String> for u8 {}
//~^ ERROR associated item constraints are not allowed here [E0229]

fn main() {}
