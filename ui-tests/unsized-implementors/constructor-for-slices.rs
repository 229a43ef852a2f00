// A slice may leave out the constructor that returns by value, and generic code must then ask for `Sized`.
trait Zeroed {
    fn zeroed() -> Self
    where
        Self: Sized;

    fn clear(&mut self);
}

impl<T: Zeroed> Zeroed for [T] {
    fn clear(&mut self) {
        self.iter_mut().for_each(|each| *each = T::zeroed());
    }
}

fn reset<T: Zeroed + ?Sized>(value: &mut T) {
    value.clear();
    let _ = Box::new(T::zeroed());
    //~^ ERROR the size for values of type `T` cannot be known at compilation time [E0277]
    //~| ERROR the size for values of type `T` cannot be known at compilation time [E0277]
}

fn main() {}
