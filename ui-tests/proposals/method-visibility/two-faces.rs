// Implementors define the private method; callers go through the final one.
//@ proposal: trait_method_visibility
//@ check-pass
#![feature(trait_method_visibility, final_associated_functions)]

mod store {
    pub trait Store {
        pub(self) fn write_unchecked(&mut self, key: &str);

        final fn write(&mut self, key: &str) -> bool {
            if !key.is_empty() {
                self.write_unchecked(key);
            }
            !key.is_empty()
        }
    }
}

impl store::Store for Vec<String> {
    fn write_unchecked(&mut self, key: &str) {
        self.push(key.to_string());
    }
}

fn main() {
    let store: &mut dyn store::Store = &mut Vec::<String>::new();
    println!("{}", store.write("name"));
}
