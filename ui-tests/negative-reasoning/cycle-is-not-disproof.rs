// In coherence, a bound that depends on itself may still hold.

trait Sorted {}
trait Index {}

struct Tree;

impl Sorted for Tree where Tree: Sorted {}
//~^ ERROR overflow evaluating the requirement `Tree: Sorted`

impl<T: Sorted> Index for T {}
impl Index for Tree {}
//~^ ERROR conflicting implementations of trait `Index` for type `Tree`

fn main() {}
