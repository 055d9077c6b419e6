//! Runs a method in slices. Each is an `async` function, so that it reads like its paper's pseudocode and can
//! still stop between any two steps.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use super::{Facts, Pass, Sequence, Solution};
use crate::build::Layout;
use crate::model::{Plan, Shop};
use crate::objective::Score;
use crate::search::{Random, Search};

/// A method at work.
pub type Work = Pin<Box<dyn Future<Output = ()>>>;

/// Lets the caller look at the clock.
pub async fn pause() {
    let mut paused = false;
    poll_fn(|_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}

/// Runs through every pause.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}

#[derive(Default)]
struct Record {
    best: Option<(Score, Plan)>,
    current: Score,
    plans: u64,
}

/// What a method works with.
pub struct Run {
    pub layout: Rc<Layout>,
    pub facts: Rc<Facts>,
    pub random: Random,
    record: Rc<RefCell<Record>>,
}

impl Run {
    /// Completes a pass, and keeps its plan if that is the best so far.
    pub fn enter(&self, pass: Pass) -> Solution {
        let (solution, mut record) = (pass.close(), self.record.borrow_mut());
        if record.best.as_ref().is_none_or(|(best, _)| solution.score.beats(best)) {
            record.best = Some((solution.score.clone(), solution.builder.plan()));
        }
        record.current.clone_from(&solution.score);
        record.plans += 1;
        solution
    }

    /// The same, and then a pause, so that a limit on plans is kept exactly.
    pub async fn submit(&self, pass: Pass) -> Solution {
        let solution = self.enter(pass);
        pause().await;
        solution
    }

    /// The plan that a sequence makes.
    pub async fn time(&self, sequence: &Sequence) -> Solution {
        let mut pass = Pass::new(&self.layout);
        for &task in &sequence.order {
            pass.push(task, |_, task| sequence.wishes[task].clone());
            pass.breathe().await;
        }
        self.submit(pass).await
    }

    /// The shop with standard setups only. Its tasks, ways and lanes are numbered alike.
    pub fn sketch(&self) -> Rc<Layout> {
        if self.layout.shop.setups.is_empty() {
            return self.layout.clone();
        }
        let mut shop = Shop::clone(&self.layout.shop);
        shop.resources.iter_mut().for_each(|resource| resource.setups = None);
        Rc::new(Layout::new(Rc::new(shop)))
    }
}

/// A method as a search. One iteration is one whole plan after the first.
pub struct Script {
    work: Option<Work>,
    record: Rc<RefCell<Record>>,
}

impl Script {
    /// Runs the method up to its first plan.
    pub fn new(layout: Rc<Layout>, random: Random, method: impl FnOnce(Run) -> Work) -> Self {
        let (record, facts) = (Rc::<RefCell<Record>>::default(), Rc::new(Facts::new(&layout)));
        let mut script =
            Self { work: Some(method(Run { layout, facts, random, record: record.clone() })), record };
        while script.record.borrow().best.is_none() && !script.finished() {
            script.step(1, 0.0);
        }
        script
    }

    fn with_best<T>(&self, read: impl FnOnce(&(Score, Plan)) -> T) -> T {
        read(self.record.borrow().best.as_ref().expect("every method makes a plan"))
    }
}

impl Search for Script {
    fn step(&mut self, _: u64, _: f64) -> u64 {
        let before = self.record.borrow().plans;
        self.work.take_if(|work| work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready());
        self.record.borrow().plans - before
    }

    fn finished(&self) -> bool {
        self.work.is_none()
    }

    fn best_score(&self) -> Score {
        self.with_best(|(score, _)| score.clone())
    }

    fn current_score(&self) -> Score {
        self.record.borrow().current.clone()
    }

    fn best(&mut self) -> Plan {
        self.with_best(|(_, plan)| plan.clone())
    }

    // The papers' methods work alone.
    fn wants(&self, _: &Score) -> bool {
        false
    }

    fn offer(&mut self, _: &Plan) {}
}
