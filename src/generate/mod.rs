//! Invents believable factories from a seed, at any size, for the gallery, tests and benchmarks.

mod draft;
mod fridges;
mod furniture;
mod gallery;
mod joinery;
mod machining;
mod presses;
mod pumps;

use serde_json::Value;

pub use gallery::gallery;

use crate::model::{Problem, problem};
use draft::Draft;

/// How large a factory is. The smallest has about a hundred operations.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    /// A factor on the machines, the people and the orders of a week.
    pub width: usize,
    /// A factor on the orders and on the time that they spread over.
    pub weeks: usize,
}

/// One kind of factory.
pub struct Factory {
    /// Its name on a command line, and of its file in the gallery.
    pub id: &'static str,
    /// Its name for people.
    pub title: &'static str,
    /// What makes it hard.
    pub summary: &'static str,
    gallery_seed: u64,
    invent: fn(&mut Draft) -> Value,
}

/// Two plain shops, then one factory for each study.
pub const FACTORIES: [Factory; 7] = [
    Factory {
        id: "job-shop",
        title: "Machine shop",
        summary: "Every part visits the machines in its own order, so one poor choice idles the whole shop.",
        gallery_seed: 1,
        invent: machining::job_shop,
    },
    Factory {
        id: "flexible-shop",
        title: "Gearbox parts",
        summary: "Most steps can run on a fast machine or a slow one, and every order wants the fast one.",
        gallery_seed: 1,
        invent: machining::flexible_shop,
    },
    Factory {
        id: "sheet-metal",
        title: "Press shop",
        summary: "Lots are due by the day, early costs as well as late, and tool changes eat into a full week.",
        gallery_seed: 1,
        invent: presses::invent,
    },
    Factory {
        id: "steel-furniture",
        title: "Steel furniture",
        summary: "Different shifts, a slow laser, a welder on leave and colour changes, with as few late orders as can be.",
        gallery_seed: 1,
        invent: furniture::invent,
    },
    Factory {
        id: "refrigerators",
        title: "Refrigerator foaming",
        summary: "Batches share a few moulds, and changing one on the door carousel stops all its stations.",
        gallery_seed: 1,
        invent: fridges::invent,
    },
    Factory {
        id: "joinery",
        title: "Joinery",
        summary: "Fitting waits for sub-orders, glue and lacquer must dry, and parts travel between two halls.",
        gallery_seed: 1,
        invent: joinery::invent,
    },
    Factory {
        id: "pumps",
        title: "Pump works",
        summary: "Each step needs a machine and a skilled person at once, around a repair and work that is pinned.",
        gallery_seed: 1,
        invent: pumps::invent,
    },
];

impl Factory {
    /// The same seed and size always give the same problem.
    pub fn generate(&self, seed: u64, size: Size) -> Problem {
        let invented = (self.invent)(&mut Draft::new(seed, size));
        let problem = serde_json::from_value(invented).expect("the generators write format 1");
        Problem { format: Some(problem::FORMAT.into()), name: Some(self.title.into()), ..problem }
    }
}
