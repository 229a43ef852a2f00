// An impl header may not hide a lifetime, and a bound may not elide one.
struct Cursor<'text>(&'text str);

impl Cursor {} //~ ERROR implicit elided lifetime not allowed here [E0726]

fn total<T>(_value: T)
where
    T: Into<&u32>, //~ ERROR `&` without an explicit lifetime name cannot be used here [E0637]
{
}

fn main() {}
