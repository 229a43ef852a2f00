// A future may hold one of its own kind only through a pointer.
async fn crawl(depth: u32) { //~ ERROR recursion in an async fn requires boxing [E0733]
    if depth > 0 {
        crawl(depth - 1).await;
    }
}

async fn ping() { //~ ERROR recursion in an async fn requires boxing [E0733]
    pong().await
}

async fn pong() {
    ping().await
}

async fn walk(depth: u32) {
    if depth > 0 {
        Box::pin(walk(depth - 1)).await;
    }
}

fn main() {}
