// Bounds on the field types of mutually recursive types go round in a circle.
trait Diff {}

impl<T: Diff> Diff for Vec<T> {}

struct Folder(Vec<Entry>);
struct Entry(Vec<Folder>);

impl Diff for Folder where Vec<Entry>: Diff {}
//~^ ERROR overflow evaluating the requirement `Folder: Diff` [E0275]
impl Diff for Entry where Vec<Folder>: Diff {}
//~^ ERROR overflow evaluating the requirement `Entry: Diff` [E0275]

fn main() {}
