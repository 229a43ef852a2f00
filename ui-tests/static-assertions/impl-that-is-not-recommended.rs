// `do_not_recommend` hides an impl, so the error is about the trait that was asked for.
trait Column {}
trait Selectable {}

#[diagnostic::do_not_recommend]
impl<T: Column> Selectable for T {}

#[diagnostic::do_not_recommend]
impl<A: Selectable, B: Selectable> Selectable for Pair<A, B> {}

struct Pair<A, B>(A, B);

fn select(_what: impl Selectable) {}

fn main() {
    select("name"); //~ ERROR the trait bound `&str: Selectable` is not satisfied [E0277]
    select(Pair(1, 2));
    //~^ ERROR the trait bound `Pair<{integer}, {integer}>: Selectable` is not satisfied [E0277]
}
