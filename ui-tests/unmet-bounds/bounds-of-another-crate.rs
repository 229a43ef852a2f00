// Another crate's traits are named by their public paths, and its source is shown but never edited.
//@ aux-build: storage.rs
extern crate storage as db;

struct Disk;
impl db::Key for Disk {}
//~^ ERROR the trait bound `Disk: db::private::Sealed` is not satisfied [E0277]

fn in_background(_: impl Send) {}

fn erased(_: &dyn db::Backend) {} //~ ERROR the trait `Backend` is not dyn compatible [E0038]

fn main() {
    db::connect::<Disk>(); //~ ERROR the trait bound `Disk: Backend` is not satisfied [E0277]
    db::insert(vec![db::InMemory]);
    //~^ ERROR the trait bound `InMemory: Row` is not satisfied [E0277]
    let _: db::Table<u8, u8>; //~ ERROR `u8` is not a key [E0277]
    let _: db::Table<u64, str>;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    in_background(db::scan()); //~ ERROR `Rc<u8>` cannot be sent between threads safely [E0277]
}
