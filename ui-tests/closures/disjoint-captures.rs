// A closure captures only the fields that it uses, so only they decide its auto traits.
//@ check-pass
use std::rc::Rc;

struct Job {
    name: String,
    owner: Rc<str>,
}

fn main() {
    let job = Job { name: String::from("backup"), owner: Rc::from("root") };
    std::thread::spawn(move || println!("{}", job.name));
    println!("{}", job.owner);
}
