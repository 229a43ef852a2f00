// A derive's check on a constant is a false bound like any other.
struct Padding<const BYTES: usize>;

trait IsNone {}

impl IsNone for Padding<0> {}

trait AsBytes {}

struct Header(u8, u16);

impl AsBytes for Header where Padding<1>: IsNone {}
//~^ ERROR the trait bound `Padding<1>: IsNone` is not satisfied [E0277]

fn main() {}
