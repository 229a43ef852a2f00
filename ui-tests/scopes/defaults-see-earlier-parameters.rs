// A parameter's default may use only the parameters before it, and not `Self`.
struct Table<Row = Vec<Cell>, Cell = String>(Row, Cell);
//~^ ERROR generic parameter defaults cannot reference parameters before they are declared [E0128]

struct Chain<Next = Box<Self>>(Next);
//~^ ERROR generic parameters cannot use `Self` in their defaults [E0735]

fn main() {}
