// A static needs the layout of its type. //~ ERROR cycle detected when computing layout
struct Menu {
    //~^ ERROR recursive type `Menu` has infinite size
    submenu: Option<Menu>,
}

static TOP: Option<Menu> = None; //~ ERROR a cycle occurred during layout computation

fn main() {}
