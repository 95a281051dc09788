//! A map from names, in the order in which they came.

use std::collections::HashMap;

/// Every user of the macro builds this crate, and a standard map is compiled anew for each type of
/// value. This one needs a single map for all.
pub(crate) struct NameMap<V> {
    places: HashMap<String, usize>,
    entries: Vec<(String, V)>,
}

impl<V> Default for NameMap<V> {
    fn default() -> Self {
        Self { places: HashMap::new(), entries: Vec::new() }
    }
}

impl<V> NameMap<V> {
    pub(crate) fn get(&self, name: &str) -> Option<&V> {
        self.places.get(name).map(|&place| &self.entries[place].1)
    }

    /// The value of `name`, which is `first` if there was none.
    pub(crate) fn entry(&mut self, name: &str, first: V) -> &mut V {
        let place = *self.places.entry(name.to_owned()).or_insert(self.entries.len());
        if place == self.entries.len() {
            self.entries.push((name.to_owned(), first));
        }
        &mut self.entries[place].1
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.entries.iter().map(|(name, _)| name.as_str())
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &V> {
        self.entries.iter().map(|(_, value)| value)
    }
}

impl<'a, V> FromIterator<(&'a str, V)> for NameMap<V> {
    fn from_iter<I: IntoIterator<Item = (&'a str, V)>>(entries: I) -> Self {
        let mut map = Self::default();
        for (name, value) in entries {
            map.entry(name, value);
        }
        map
    }
}
