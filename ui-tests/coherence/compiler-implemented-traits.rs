// E0322 and E0371: some impls are the compiler's alone.
struct Blob;

impl Sized for Blob {}

trait Shape {}
trait Polygon: Shape {}

impl Shape for dyn Polygon {}

fn main() {}
