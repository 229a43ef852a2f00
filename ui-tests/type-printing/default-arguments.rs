// Trailing arguments that are left at their defaults are not shown.
trait Storage {}
fn mount<S: Storage>() {}

struct Grid<Cell = u8, const WIDTH: usize = 8>([Cell; WIDTH]);

fn main() {
    mount::<Grid<u8, 8>>(); //~ ERROR the trait bound `Grid: Storage` is not satisfied [E0277]
    mount::<Grid<u8, { 2 * 2 }>>();
    //~^ ERROR the trait bound `Grid<u8, 4>: Storage` is not satisfied [E0277]
    mount::<Grid<char>>(); //~ ERROR the trait bound `Grid<char>: Storage` is not satisfied [E0277]
    mount::<std::collections::HashMap<u8, [u8; usize::MAX]>>();
    //~^ ERROR the trait bound `HashMap<u8, [u8; usize::MAX]>: Storage` is not satisfied [E0277]
}
