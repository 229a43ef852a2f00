// A bound that overflows cannot show that two impls are apart.
struct Layer<T>(T);

trait Render {}
trait Flatten {}

impl<T> Flatten for Layer<T> where Layer<Layer<T>>: Flatten {}
//~^ ERROR overflow evaluating the requirement `Layer<Layer<Layer<Layer<Layer<Layer<Layer<...>>>>>>>: Flatten` [E0275]

impl<T: Flatten> Render for T {}
impl<T> Render for Layer<T> {}
//~^ ERROR conflicting implementations of trait `Render` for type `Layer<_>` [E0119]

fn main() {}
