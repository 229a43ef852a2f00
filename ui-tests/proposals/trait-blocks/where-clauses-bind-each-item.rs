// A block's bounds are assumed in its items and required of their users.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Stack<T> {
    fn top(&self) -> &T;
}

impl<E: Clone> Stack<E>
where
    Self: Sized,
{
    fn into_top(self) -> E {
        self.top().clone()
    }
}

impl<T> Stack<T> for Vec<T> {
    fn top(&self) -> &T {
        &self[self.len() - 1]
    }
}

struct Socket;

fn main() {
    let _: String = vec![String::new()].into_top();
    vec![Socket].into_top(); //~ ERROR the trait bound `Socket: Clone` is not satisfied
}
