// Where no argument of the goal is known, its trait's implementors are listed instead of competing impls.
trait Backend {}

struct Memory;
struct Disk;

impl Backend for Memory {}
impl Backend for Disk {}

fn connect<B: Backend>() {}

fn main() {
    connect(); //~ ERROR type annotations needed [E0283]
}
