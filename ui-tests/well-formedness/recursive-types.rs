// E0072: a type may contain itself only through a pointer.
enum Json { //~ ERROR recursive type `Json` has infinite size [E0072]
    Null,
    Pair(String, Json),
}

struct Employee { //~ ERROR recursive types `Employee` and `Team` have infinite size [E0072]
    team: Option<Team>,
}

struct Team {
    lead: Employee,
}

struct Tree(Vec<Tree>);

fn main() {}
