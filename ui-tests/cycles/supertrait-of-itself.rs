// A trait cannot be among its own supertraits.
trait Employee: Manager {}
//~^ ERROR cycle detected when computing the super predicates of `Employee` [E0391]
trait Manager: Employee {}

fn main() {}
