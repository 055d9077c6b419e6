//! Jobs and operations as a problem writes them.

use super::{Duration, Moment, Records};
use crate::model::shape::{object, union, words};

object! {
    /// An order.
    pub struct Job {
        /// Unique in the problem.
        pub id: String,
        /// The family of its operations, for setup tables.
        pub family: Option<String>,
        /// How much is made; 1 by default.
        pub quantity: Option<f64>,
        /// It starts no earlier.
        pub release: Option<Moment>,
        /// When it is wanted: a wish, priced by the objective.
        pub due: Option<Moment>,
        /// The price of lateness and flow time; 1 by default.
        pub weight: Option<f64>,
        /// The price of earliness; 0 by default.
        pub early_weight: Option<f64>,
        /// A hard limit on its end.
        pub deadline: Option<Moment>,
        /// A rank, smaller first. It breaks ties; only `weight` prices lateness.
        pub priority: Option<f64>,
        /// Ids of jobs that must end before any of its operations is ready.
        pub after: Option<Vec<String>>,
        /// The price of leaving it out whole.
        pub drop_penalty: Option<f64>,
        /// How its quantity is cut into batches.
        pub split: Option<Split>,
        /// Its steps; by default each follows the one before.
        pub operations: Vec<Operation>,
    }
}

union! {
    /// How a job's quantity is cut into batches.
    pub enum Split is "\"auto\", { \"size\": n } or { \"parts\": n }" {
        /// The solver picks whole sizes.
        Auto(Auto),
        /// The sizes are given.
        Fixed(Batches),
    }
}

words! {
    /// Leaves the batch sizes to the solver.
    pub enum Auto {
        /// The word itself.
        Auto = "auto",
    }
}

object! {
    /// Batches of given sizes. It has either `size` or `parts`.
    pub struct Batches {
        /// Batches of this quantity, the rest last.
        pub size: Option<f64>,
        /// This many batches of equal whole size, the last taking the rest.
        pub parts: Option<usize>,
    }
}

object! {
    /// One step of a job. With one way to do it, the mode's fields stand here in place of `modes`.
    pub struct Operation {
        /// Unique in its job.
        pub id: String,
        /// What it waits for: by default the operation listed before it; `[]` for nothing.
        pub after: Option<Vec<Link>>,
        /// It starts no earlier, nor before its job's release.
        pub release: Option<Moment>,
        /// Its family, in place of the job's.
        pub family: Option<String>,
        /// A hard limit on its end.
        pub deadline: Option<Moment>,
        /// Whether closed time may interrupt it and its setups; true by default.
        pub pausable: Option<bool>,
        /// The work that every batch takes.
        pub duration: Option<Duration>,
        /// The work for each piece.
        pub per_unit: Option<Duration>,
        /// The standard setup, on the resources of its first need.
        pub setup: Option<Duration>,
        /// Clock time added to every finish-to-start link out of it.
        pub lag_after: Option<Duration>,
        /// The price of each batch.
        pub cost: Option<f64>,
        /// What it holds while it runs.
        pub needs: Option<Vec<Need>>,
        /// The ways to do it.
        pub modes: Option<Vec<Mode>>,
        /// What the solver may not change.
        pub pin: Option<Pins>,
        /// What has really happened.
        pub progress: Option<Records>,
    }
}

object! {
    /// One way to do an operation. Its work is `duration + perUnit × quantity`, rounded once.
    pub struct Mode {
        /// The work that every batch takes.
        pub duration: Option<Duration>,
        /// The work for each piece.
        pub per_unit: Option<Duration>,
        /// The standard setup, on the resources of its first need.
        pub setup: Option<Duration>,
        /// Clock time added to every finish-to-start link out of it.
        pub lag_after: Option<Duration>,
        /// The price of each batch.
        pub cost: Option<f64>,
        /// Its family, in place of the operation's.
        pub family: Option<String>,
        /// What it holds while it runs.
        pub needs: Option<Vec<Need>>,
    }
}

union! {
    /// Something that an operation or a setup holds.
    pub enum Need is "a resource id or group name, or an object such as { \"anyOf\": [\"saw\"] }" {
        /// A resource id or a group name; an id wins.
        Name(String),
        /// Criteria.
        Rule(Box<NeedRule>),
    }
}

object! {
    /// Units or places of the resources that meet every criterion given.
    pub struct NeedRule {
        /// Resource ids, the preferred first.
        pub any_of: Option<Vec<String>>,
        /// A group name.
        pub group: Option<String>,
        /// A skill.
        pub skill: Option<String>,
        /// The least level of that skill; 1 by default.
        pub level: Option<f64>,
        /// How many different units or places are taken; 1 by default.
        pub count: Option<usize>,
    }
}

union! {
    /// Something that an operation waits for.
    pub enum Link is "an operation's id, or an object such as { \"op\": \"cut\", \"min\": 30 }" {
        /// The end of this operation of the same job.
        Id(String),
        /// Any link.
        Rule(Box<LinkRule>),
    }
}

object! {
    /// Bounds on the clock time from an event of an earlier operation to an event of this one.
    pub struct LinkRule {
        /// The earlier operation's id.
        pub op: String,
        /// Its job's id; this job by default.
        pub job: Option<String>,
        /// Which two events; `FS` by default.
        pub r#type: Option<LinkType>,
        /// The least lag; 0 by default.
        pub min: Option<Duration>,
        /// The greatest lag.
        pub max: Option<Duration>,
    }
}

words! {
    /// The earlier operation's event, then the later one's. Start means the start of processing.
    pub enum LinkType {
        /// Finish to start.
        FinishStart = "FS",
        /// Start to start.
        StartStart = "SS",
        /// Finish to finish.
        FinishFinish = "FF",
        /// Start to finish.
        StartFinish = "SF",
    }
}

union! {
    /// One pin or several.
    pub enum Pins is "an object such as { \"start\": 60 }, or a list of them" {
        /// One pin.
        One(Box<Pin>),
        /// Several, perhaps for different batches.
        Many(Vec<Pin>),
    }
}

impl Pins {
    /// The pins, however they were written.
    pub fn as_slice(&self) -> &[Pin] {
        match self {
            Self::One(pin) => std::slice::from_ref(pin),
            Self::Many(pins) => pins,
        }
    }
}

object! {
    /// Decisions that the solver may not change.
    pub struct Pin {
        /// The start of processing.
        pub start: Option<Moment>,
        /// The mode, numbered from 0.
        pub mode: Option<usize>,
        /// Resources that it must use.
        pub uses: Option<Vec<PinnedUse>>,
        /// The batch it holds for, numbered from 0; all by default.
        pub batch: Option<usize>,
    }
}

object! {
    /// A resource, and perhaps a unit of it, that an operation is tied to.
    pub struct PinnedUse {
        /// The resource's id.
        pub resource: String,
        /// The unit, numbered from 0; any by default.
        pub unit: Option<usize>,
    }
}
