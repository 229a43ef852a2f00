// An impl that bounds its own associated type needs itself to be proved.
trait Source {
    type Item;
}

struct Lines<T>(T);

impl<T> Source for Lines<T>
//~^ ERROR overflow evaluating the requirement `<Lines<T> as Source>::Item == _` [E0275]
where
    Self::Item: Clone,
{
    type Item = T;
}

trait Sink {
    type Item;
}

impl<T> Sink for Lines<T>
//~^ ERROR overflow evaluating the requirement `<Lines<T> as Sink>::Item == <Lines<T> as Sink>::Item` [E0275]
where
    T: AsRef<Self::Item>,
{
    type Item = String;
}

fn main() {}
