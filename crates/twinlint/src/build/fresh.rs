//! What the core cannot get by itself: randomness and the time.

use std::hash::{DefaultHasher, Hash, Hasher};

/// From the caller, so that the core imports nothing and tests can repeat a result.
#[derive(Clone, Debug)]
pub struct Fresh {
    /// At least 122 random bits, new for each call.
    pub seed: String,
    /// An ISO 8601 time with a zone.
    pub now: String,
}

impl Fresh {
    /// The seed's nth UUIDv4, as a URN.
    pub fn uuid(&self, number: usize) -> String {
        let half = |half: u8| {
            let mut hasher = DefaultHasher::new();
            (&self.seed, number, half).hash(&mut hasher);
            u128::from(hasher.finish())
        };
        uuid::Builder::from_random_bytes((half(0) << 64 | half(1)).to_le_bytes())
            .into_uuid()
            .urn()
            .to_string()
    }
}
