// A formatting trait that is missing is blamed on the argument and on its placeholder.
struct Order {
    id: u32,
}

fn describe<T>(item: T) -> String {
    format!("{item}") //~ ERROR `T` doesn't implement `std::fmt::Display` [E0277]
}

fn main() {
    let order = Order { id: 1 };
    println!("{} {:?}", order, order);
    //~^ ERROR `Order` doesn't implement `std::fmt::Display` [E0277]
    //~| ERROR `Order` doesn't implement `Debug` [E0277]
    println!("{:x}", "ff"); //~ ERROR the trait bound `str: LowerHex` is not satisfied [E0277]
    println!("{}", std::path::Path::new("/tmp"));
    //~^ ERROR `Path` doesn't implement `std::fmt::Display` [E0277]
    println!("{}", Some(1));
    //~^ ERROR `Option<{integer}>` doesn't implement `std::fmt::Display` [E0277]
    assert_eq!(Some(order.id), Some(1), "{}", vec![1]);
    //~^ ERROR `Vec<{integer}>` doesn't implement `std::fmt::Display` [E0277]
}
