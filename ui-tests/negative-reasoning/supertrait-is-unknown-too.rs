// Each bound that another crate could come to meet gets a note, supertraits first.
struct Pixel;
trait Fill {}
impl<T: Copy> Fill for T {}
impl Fill for [Pixel; 4] {}
//~^ ERROR conflicting implementations of trait `Fill` for type `[Pixel; 4]` [E0119]

fn main() {}
