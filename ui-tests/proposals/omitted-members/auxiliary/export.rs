pub trait Serialize {}

pub struct Handle;

pub trait Export<T> {
    fn export(&self, value: T) -> String
    where
        T: Serialize;
}
