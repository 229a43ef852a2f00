// A re-export that cannot see the fields passes on the type without its constructor.
mod ids {
    pub struct UserId(u32);

    pub fn root() -> UserId {
        crate::UserId(0)
        //~^ ERROR cannot initialize a tuple struct which contains private fields [E0423]
    }
}

pub use ids::UserId;

fn main() {}
