// To learn what `Self::Key` is, the impl must apply, and that asks what `Self::Key` is.
trait Indexed {
    type Key;
}

impl<T: Indexed> Indexed for Vec<T>
//~^ ERROR overflow evaluating the requirement `<Vec<T> as Indexed>::Key == _` [E0275]
where
    Self::Key: Copy,
{
    type Key = usize;
}

fn main() {}
