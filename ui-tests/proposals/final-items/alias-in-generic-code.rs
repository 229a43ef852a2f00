// A final type normalizes for every `Self`, so generic code sees through it.
//@ proposal: final_associated_items
//@ check-pass
#![feature(final_associated_items)]

trait Collection {
    type Iter: Iterator;
    final type Item = <Self::Iter as Iterator>::Item;
    final const EMPTY_LABEL: &'static str = "empty";
    fn items(self) -> Self::Iter;
}

impl Collection for Vec<String> {
    type Iter = std::vec::IntoIter<String>;
    fn items(self) -> Self::Iter {
        self.into_iter()
    }
}

fn first<C: Collection>(collection: C) -> Option<C::Item> {
    collection.items().next()
}

fn main() {
    let name: Option<String> = first(vec!["Ada".to_string()]);
    println!("{}", name.as_deref().unwrap_or(Vec::<String>::EMPTY_LABEL));
}
