// The build checks this program so that the functions which an ordinary check runs are in the saved bytecode.
use std::collections::HashMap;
use std::fmt::{self, Display};

#[derive(Debug, Clone, PartialEq, Default)]
struct Order<'a> {
    item: &'a str,
    cents: u32,
}

enum Status {
    Open { days: u8 },
    Paid(u32),
}

trait Priced {
    type Unit: Display;
    const FREE: u32 = 0;
    fn price(&self) -> Self::Unit;
}

impl Priced for Order<'_> {
    type Unit = u32;
    fn price(&self) -> u32 {
        self.cents.max(Self::FREE)
    }
}

impl Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Status::Open { days } if days > 30 => write!(f, "late"),
            Status::Open { .. } => Ok(()),
            Status::Paid(cents) => write!(f, "{:.2}", cents as f64 / 100.0),
        }
    }
}

macro_rules! orders {
    ($($item:literal => $cents:expr),*) => { vec![$(Order { item: $item, cents: $cents }),*] };
}

fn prices<T>(all: &[T]) -> impl Iterator<Item = T::Unit> + '_
where
    T: Priced,
{
    all.iter().map(|each| each.price())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let orders = orders!["tea" => "250".parse()?, "cake" => 400];
    let mut totals: HashMap<String, u32> = HashMap::new();
    for order in &orders {
        *totals.entry(order.item.to_string()).or_default() += order.cents;
    }
    let dear: Vec<_> = prices(&orders).filter(|&cents| cents > 300).collect();
    let shown: [Box<dyn Display>; 2] = [Box::new(Status::Paid(dear[0])), Box::new(Status::Open { days: 1 })];
    if let Some(first) = shown.first() {
        println!("{first} {:?}", totals);
    }
    assert_eq!(orders.len(), 2);
    Ok(())
}
