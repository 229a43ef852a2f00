// Its methods are not found either.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

struct Lock(std::sync::Mutex<u8>);

impl Clone for Lock
where
    std::sync::Mutex<u8>: Clone,
{
    fn clone(&self) -> Self {
        Lock(self.0.clone())
    }
}

fn share(lock: Lock) -> Lock {
    lock.clone()
    //~^ ERROR the method `clone` exists for struct `Lock`, but its trait bounds were not satisfied [E0599]
}

fn main() {}
