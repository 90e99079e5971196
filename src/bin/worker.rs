//! The site's web worker.

fn main() {
    bitgrove::web::serve_jobs();
}
