//! The page's examples: the smallest of each factory, and an index of them.

use serde_json::json;

use super::{FACTORIES, Size};
use crate::io::json::write;
use crate::model::problem::{Job, Split};

/// The name and the text of each file.
pub fn gallery() -> Vec<(String, String)> {
    let (mut files, mut index) = (Vec::new(), Vec::new());
    for factory in &FACTORIES {
        let problem = factory.generate(factory.gallery_seed, Size { width: 1, weeks: 1 });
        let file = format!("{}.json", factory.id);
        let parts = |job: &Job| match &job.split {
            Some(Split::Fixed(batches)) => batches.parts.unwrap_or(1),
            _ => 1,
        };
        index.push(json!({
            "file": file,
            "title": factory.title,
            "summary": factory.summary,
            "jobs": problem.jobs.len(),
            "operations": problem.jobs.iter().map(|job| job.operations.len() * parts(job)).sum::<usize>(),
            "resources": problem.resources.len(),
        }));
        files.push((file, write(&problem)));
    }
    files.push(("index.json".into(), write(&index)));
    files
}
