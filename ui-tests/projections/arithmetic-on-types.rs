// Projections nest as deeply as a small computation needs.
struct Zero;
struct Next<N>(N);

trait Plus<B> {
    type Sum;
}
impl<B> Plus<B> for Zero {
    type Sum = B;
}
impl<A: Plus<B>, B> Plus<B> for Next<A> {
    type Sum = Next<A::Sum>;
}

type Two = Next<Next<Zero>>;
type Four = <Two as Plus<Two>>::Sum;

fn main() {
    let _: Four = Next(Next(Next(Next(Zero))));
    let _: Four = Next(Next(Next(Zero))); //~ ERROR mismatched types [E0308]
}
