// Bounds on the field types of mutually recursive types go round in a circle.
trait Diff {}

impl<T: Diff> Diff for Vec<T> {}

struct Folder(Vec<Entry>);
struct Entry(Vec<Folder>);

impl Diff for Folder where Vec<Entry>: Diff {}
impl Diff for Entry where Vec<Folder>: Diff {}

fn main() {}
