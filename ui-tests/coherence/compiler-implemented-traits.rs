// E0322 and E0371: some impls are the compiler's alone.
struct Blob;

impl Sized for Blob {} //~ ERROR explicit impls for the `Sized` trait are not permitted [E0322]

trait Shape {}
trait Polygon: Shape {}

impl Shape for dyn Polygon {}
//~^ ERROR the object type `(dyn Polygon + 'static)` automatically implements the trait `Shape` [E0371]

fn main() {}
