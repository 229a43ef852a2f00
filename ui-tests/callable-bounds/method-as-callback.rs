// A method that is passed by name is adapted by a closure, or by changing how it takes `self`.
struct Job;

impl Job {
    fn id(&self) -> u32 {
        0
    }
}

fn clear(buffer: &mut Vec<u8>) {}

fn main() {
    Some(Job).map(Job::id); //~ ERROR type mismatch in function arguments [E0631]
    Some(&Vec::<u8>::new()).map(clear); //~ ERROR type mismatch in function arguments [E0631]
    let by_value = |job: Job| job.id();
    Some(&Job).map(by_value); //~ ERROR type mismatch in closure arguments [E0631]
}
