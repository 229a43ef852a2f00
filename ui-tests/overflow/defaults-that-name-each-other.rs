// Associated type defaults may name each other as long as an impl breaks the circle.
#![feature(associated_type_defaults)]
trait Graph {
    type Node = Vec<Self::Edge>;
    type Edge = Box<Self::Node>;
}

struct Roads;
impl Graph for Roads {
    type Node = u32;
}

struct Rails;
impl Graph for Rails {
    type Node = Option<Self::Edge>;
    //~^ ERROR overflow evaluating the requirement `<Rails as Graph>::Node == _` [E0275]
}

fn main() {}
