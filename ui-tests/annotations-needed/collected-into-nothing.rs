// `collect` can build many types, so something has to say which.
fn initials(names: &[&str]) {
    let letters = names.iter().filter_map(|name| name.chars().next()).collect();
    //~^ ERROR type annotations needed [E0283]
}

fn count_words(line: &str) -> usize {
    line.split(' ').collect().len() //~ ERROR type annotations needed [E0282]
}

fn main() {}
