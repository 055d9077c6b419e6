//! Compiles recorded progress, and settles the present moment.

use super::Compiler;
use crate::model::faults::Path;
use crate::model::problem::{Moment, OperationProgress, Records};
use crate::model::{InputError, Job, Progress, Shop, Split};
use crate::sort::sort_by_numbers;
use crate::time::{DayEdge, Time};

impl Compiler<'_> {
    /// The sound records of an operation, by batch.
    pub(super) fn progress(&mut self, at: Path, records: &Records, job: &Job, modes: usize) -> Vec<Progress> {
        let mut found: Vec<Progress> = match records {
            Records::One(record) => self.record(at, record, job, modes).into_iter().collect(),
            Records::Many(records) => {
                at.items(records).filter_map(|(at, record)| self.record(at, record, job, modes)).collect()
            }
        };
        sort_by_numbers(&mut found, |record| [record.batch as i64, 0, 0, 0]);
        if found.windows(2).any(|pair| pair[0].batch == pair[1].batch) {
            self.fault("bad-progress", at, "One batch has two records. Keep the newer.");
        }
        found
    }

    fn record(&mut self, at: Path, source: &OperationProgress, job: &Job, modes: usize) -> Option<Progress> {
        let before = self.values.faults.count();
        self.within("bad-progress", at, (source.mode, modes), source.batch, job);
        let start = self.past(at.field("start"), &source.start, DayEdge::Start);
        let end = source.end.as_ref().and_then(|end| self.past(at.field("end"), end, DayEdge::End));
        let told = source.at.as_ref().and_then(|told| self.past(at.field("at"), told, DayEdge::Start));
        let left = source.left.is_some().then(|| self.values.duration(at.field("left"), &source.left));
        let list = at.field("uses");
        let uses = list.items(source.uses.iter().flatten());
        let uses = uses.filter_map(|(at, used)| self.named_use("bad-progress", at, used)).collect();
        let too_soon = |moment: Option<Time>| moment.is_some() && moment < start;
        let faults = [
            (too_soon(end), "end", "It ends before it starts. Correct one of the two."),
            (too_soon(told), "at", "It lies before the start. Correct one of the two."),
            (
                end.is_some() && left.is_some(),
                "left",
                "What has ended has no work left. Keep \"end\" or \"left\".",
            ),
            (
                told.is_some() && left.is_none(),
                "at",
                "Without \"left\" it has no effect. Add that, or remove it.",
            ),
            (
                source.batch.is_none() && job.split != Split::Whole,
                "batch",
                "The job is split. Say which batch.",
            ),
        ];
        for (_, field, message) in faults.into_iter().filter(|fault| fault.0) {
            self.fault("bad-progress", at.field(field), message);
        }
        let (batch, at) = (source.batch.unwrap_or(0), told.or(self.shop.now).filter(|_| left.is_some()));
        let record = Progress { batch, start: start?, end, left, at, mode: source.mode, uses };
        (self.values.faults.count() == before).then_some(record)
    }

    /// A moment that has been.
    fn past(&mut self, at: Path, value: &Moment, edge: DayEdge) -> Option<Time> {
        let moment = self.values.reachable(at, value, edge)?;
        if moment < 0 {
            let message = "It lies before time 0. Move \"start\" back, or record the work as starting then, with what is \"left\".";
            self.fault("bad-progress", at, message);
        }
        if let Some(now) = self.shop.now.filter(|&now| moment > now) {
            let [moment, now] = [moment, now].map(|time| self.shop.clock.spell(time));
            let message =
                format!("It is {moment}, and the present is {now}. Correct it, or move \"now\" on.");
            self.fault("bad-progress", at, message);
        }
        Some(moment)
    }
}

impl Shop {
    /// The last moment that any record tells of.
    pub(crate) fn latest_record(&self) -> Option<Time> {
        self.ops.iter().flat_map(|op| &op.progress).map(Progress::latest).max()
    }

    /// Reads the option `now`, which may not go back behind the problem's own present.
    pub fn later_now(&self, now: &Moment) -> Result<Time, InputError> {
        let mut values = super::Values { clock: self.clock.clone(), faults: Default::default() };
        let at = Path::Root.field("now");
        let now = values.reachable(at, now, DayEdge::Start).map(|now| now.max(0));
        if let Some((now, own)) = now.zip(self.now).filter(|(now, own)| now < own) {
            let [now, own] = [now, own].map(|time| self.clock.spell(time));
            let message = format!(
                "It is {now}, but the problem's \"now\" or its recorded progress has reached {own}. Give that moment or a later one."
            );
            values.faults.add("out-of-range", at, message);
        }
        values.faults.finish(now.unwrap_or(0))
    }
}
