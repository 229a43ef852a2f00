// A bound among the trait's arguments is taken for a parameter's declaration, but not one among the type's.
struct Stack<T>(Vec<T>);

trait Push<T> {}

impl Push<T: Clone> for u8 {} //~ ERROR associated item constraints are not allowed here [E0229]

impl Stack<T: Clone> {} //~ ERROR associated item constraints are not allowed here [E0229]

fn main() {}
