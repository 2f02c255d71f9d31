//! Which variable is decided next: the one that took part in the most recent conflicts.

/// How much more each conflict counts than the one before.
const GROWTH: f64 = 1.05;
const MAX_SCORE: f64 = 1e100;

/// A heap of variables by score.
#[derive(Default)]
pub(super) struct Activity {
    scores: Vec<f64>,
    heap: Vec<usize>,
    places: Vec<Option<usize>>,
    reward: f64,
}

impl Activity {
    /// The new variable is not in the heap.
    pub(super) fn add_variable(&mut self) {
        self.scores.push(0.0);
        self.places.push(None);
    }

    pub(super) fn insert(&mut self, variable: usize) {
        if self.places[variable].is_none() {
            self.heap.push(variable);
            self.sift_up(self.heap.len() - 1);
        }
    }

    pub(super) fn bump(&mut self, variable: usize) {
        self.scores[variable] += self.reward.max(1.0);
        if let Some(place) = self.places[variable] {
            self.sift_up(place);
        }
    }

    pub(super) fn decay(&mut self) {
        self.reward = self.reward.max(1.0) * GROWTH;
        if self.reward > MAX_SCORE {
            self.scores.iter_mut().for_each(|score| *score /= self.reward);
            self.reward = 1.0;
        }
    }

    pub(super) fn pop(&mut self) -> Option<usize> {
        let last = self.heap.pop()?;
        let top = self.heap.first().copied().unwrap_or(last);
        if top != last {
            self.sift_down(last);
        }
        self.places[top] = None;
        Some(top)
    }

    fn precedes(&self, a: usize, b: usize) -> bool {
        (self.scores[a], b) > (self.scores[b], a)
    }

    fn put(&mut self, variable: usize, place: usize) {
        (self.heap[place], self.places[variable]) = (variable, Some(place));
    }

    fn sift_up(&mut self, mut place: usize) {
        let variable = self.heap[place];
        while place > 0 && self.precedes(variable, self.heap[(place - 1) / 2]) {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(variable, place);
    }

    /// Puts a variable in, where the top is vacant.
    fn sift_down(&mut self, variable: usize) {
        let mut place = 0;
        while let Some(&left) = self.heap.get(2 * place + 1) {
            let is_right = self.heap.get(2 * place + 2).is_some_and(|&right| self.precedes(right, left));
            let child = 2 * place + 1 + usize::from(is_right);
            if !self.precedes(self.heap[child], variable) {
                break;
            }
            self.put(self.heap[child], place);
            place = child;
        }
        self.put(variable, place);
    }
}
