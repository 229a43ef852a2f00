// The method belongs to the value inside an option, a result, a cell or a lock.
use std::cell::RefCell;
use std::sync::{Mutex, RwLock};

struct Account;

impl Account {
    fn balance(&self) -> u32 {
        0
    }

    fn close(&mut self) {}
}

fn find() -> Option<u32> {
    Some(Account).balance();
    //~^ ERROR no method named `balance` found for enum `Option<T>` in the current scope [E0599]
    None
}

fn main() {
    Ok::<Account, ()>(Account).balance();
    //~^ ERROR no method named `balance` found for enum `Result<T, E>` in the current scope [E0599]
    RefCell::new(Account).close();
    //~^ ERROR no method named `close` found for struct `RefCell<T>` in the current scope [E0599]
    Mutex::new(Account).balance();
    //~^ ERROR no method named `balance` found for struct `std::sync::Mutex<T>` in the current scope [E0599]
    RwLock::new(Account).balance();
    //~^ ERROR no method named `balance` found for struct `std::sync::RwLock<T>` in the current scope [E0599]
    (&Account as *const Account).balance();
    //~^ ERROR no method named `balance` found for raw pointer `*const Account` in the current scope [E0599]
}
