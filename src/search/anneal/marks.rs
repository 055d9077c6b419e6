//! A set of small numbers that lists its members and empties in time proportional to them.

/// A set of tasks or jobs.
#[derive(Clone, Debug)]
pub struct Marks {
    members: Vec<usize>,
    marked: Vec<bool>,
}

impl Marks {
    /// An empty set for the numbers below `size`.
    pub fn new(size: usize) -> Self {
        Self { members: Vec::new(), marked: vec![false; size] }
    }

    /// Adds a number; says whether it is new.
    #[inline]
    pub fn insert(&mut self, number: usize) -> bool {
        let new = !std::mem::replace(&mut self.marked[number], true);
        if new {
            self.members.push(number);
        }
        new
    }

    /// Whether it holds a number.
    #[inline]
    pub fn contains(&self, number: usize) -> bool {
        self.marked[number]
    }

    /// Its numbers, in the order they came.
    #[inline]
    pub fn members(&self) -> &[usize] {
        &self.members
    }

    /// Empties it.
    #[inline]
    pub fn clear(&mut self) {
        for number in self.members.drain(..) {
            self.marked[number] = false;
        }
    }
}
