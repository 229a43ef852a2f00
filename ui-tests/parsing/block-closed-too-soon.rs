// An empty block inside braces whose indentation disagrees is the likely cause of a surplus `}`.
fn greet(name: Option<&str>) {
    if let Some(name) = name {}
        println!("hello, {name}");
    }
} //~ ERROR unexpected closing delimiter

fn main() {}
