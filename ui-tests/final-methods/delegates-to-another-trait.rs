// A final method can hand its work to a second trait, which stays open to impls.
//@ check-pass
#![feature(final_associated_functions)]

mod storage {
    pub trait Backend {
        fn put(&mut self, key: &str);
    }

    pub trait Store: Backend {
        final fn insert(&mut self, key: &str) -> Result<(), String> {
            if key.is_empty() {
                return Err("empty key".to_string());
            }
            self.put(key);
            Ok(())
        }
    }
}

use storage::{Backend, Store};

struct Memory(Vec<String>);

impl Backend for Memory {
    fn put(&mut self, key: &str) {
        self.0.push(key.to_owned());
    }
}

impl Store for Memory {}

fn main() {
    Memory(Vec::new()).insert("colour").unwrap();
}
