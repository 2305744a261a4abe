//! The set of levels of a stack that something depends on, in constant space.

/// A set of levels, counted from 1. It is exact for the 64 levels from its greatest downwards, and
/// holds all levels below those.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scope {
    top: u32,
    /// Bit `i` stands for the level `top - i`.
    window: u64,
}

impl Scope {
    /// The set of one level.
    pub fn of(level: u32) -> Scope {
        Scope {
            top: level,
            window: 1,
        }
    }

    /// The greatest level, or 0 if there is none.
    pub fn top(self) -> u32 {
        self.top
    }

    /// The levels of both.
    pub fn union(self, other: Scope) -> Scope {
        let (high, low) = if self.top >= other.top {
            (self, other)
        } else {
            (other, self)
        };
        let lower = low.window.checked_shl(high.top - low.top).unwrap_or(0);
        Scope {
            top: high.top,
            window: high.window | lower,
        }
    }

    /// The levels up to `limit`.
    pub fn up_to(self, limit: u32) -> Scope {
        if self.top <= limit {
            return self;
        }
        let cut = self.lowered(self.top - limit);
        cut.lowered(cut.window.trailing_zeros())
    }

    fn lowered(self, count: u32) -> Scope {
        match self.top.saturating_sub(count) {
            0 => Scope::default(),
            top => Scope {
                top,
                window: !(!self.window).checked_shr(count).unwrap_or(0),
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Scope;

    #[test]
    fn no_level_is_lost_and_shallow_stacks_are_exact() {
        let mut random = fastrand::Rng::with_seed(1);
        for depth in [10, 64, 300].repeat(300) {
            let mut levels: Vec<u32> = (0..5).map(|_| random.u32(1..=depth)).collect();
            let mut scope = levels
                .iter()
                .fold(Scope::default(), |all, &level| all.union(Scope::of(level)));
            let mut limit = depth;
            while limit > 0 {
                limit = random.u32(..limit);
                scope = scope.up_to(limit);
                levels.retain(|&level| level <= limit);
                let top = levels.iter().copied().max().unwrap_or(0);
                assert!((top..=limit).contains(&scope.top()));
                assert!(depth > 64 || scope.top() == top);
            }
        }
    }
}
