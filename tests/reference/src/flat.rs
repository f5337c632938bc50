//! A backend that is a sorted map. FRAME's overlay works on it as on a trie, but no root is computed.

use sp_core::{
    storage::{ChildInfo, StateVersion},
    Blake2Hasher, Hasher, H256,
};
use sp_state_machine::{
    Backend, BackendTransaction, IterArgs, StateMachineStats, StorageIterator, UsageInfo,
};
use sp_trie::MerkleValue;
use std::{
    collections::BTreeMap,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

type Bytes = Vec<u8>;
type Found<T> = Result<Option<T>, String>;
type Transaction = BackendTransaction<Blake2Hasher>;

const NO_TRIE: &str = "this backend has no trie and no child tries";

#[derive(Debug)]
pub struct Flat(pub BTreeMap<Bytes, Bytes>);

impl Flat {
    pub fn apply(&mut self, changes: &[(Bytes, Option<Bytes>)]) {
        for (key, value) in changes {
            match (value, self.0.get_mut(key)) {
                (Some(value), Some(old)) => old.clone_from(value),
                (Some(value), None) => drop(self.0.insert(key.clone(), value.clone())),
                (None, Some(_)) => drop(self.0.remove(key)),
                (None, None) => {}
            }
        }
    }

    fn first(&self, from: Bound<&[u8]>) -> Option<(&Bytes, &Bytes)> {
        self.0.range::<[u8], _>((from, Unbounded)).next()
    }
}

/// Goes through the keys under a prefix.
pub struct Cursor {
    prefix: Bytes,
    from: Bound<Bytes>,
    is_complete: bool,
}

impl StorageIterator<Blake2Hasher> for Cursor {
    type Backend = Flat;
    type Error = String;

    fn next_key(&mut self, flat: &Flat) -> Option<Result<Bytes, String>> {
        Some(self.next_pair(flat)?.map(|(key, _)| key))
    }

    fn next_pair(&mut self, flat: &Flat) -> Option<Result<(Bytes, Bytes), String>> {
        let next = flat.first(self.from.as_ref().map(Vec::as_slice));
        let next = next.filter(|(key, _)| key.starts_with(&self.prefix));
        self.is_complete = next.is_none();
        let (key, value) = next?;
        self.from = Excluded(key.clone());
        Some(Ok((key.clone(), value.clone())))
    }

    fn was_complete(&self) -> bool {
        self.is_complete
    }
}

impl Backend<Blake2Hasher> for Flat {
    type Error = String;
    type TrieBackendStorage = Transaction;
    type RawIter = Cursor;

    fn storage(&self, key: &[u8]) -> Found<Bytes> {
        Ok(self.0.get(key).cloned())
    }

    fn storage_hash(&self, key: &[u8]) -> Found<H256> {
        Ok(self.0.get(key).map(|value| Blake2Hasher::hash(value)))
    }

    fn exists_storage(&self, key: &[u8]) -> Result<bool, String> {
        Ok(self.0.contains_key(key))
    }

    fn next_storage_key(&self, key: &[u8]) -> Found<Bytes> {
        Ok(self.first(Excluded(key)).map(|(key, _)| key.clone()))
    }

    fn raw_iter(&self, args: IterArgs) -> Result<Cursor, String> {
        if args.child_info.is_some() {
            return Err(NO_TRIE.into());
        }
        let prefix = args.prefix.unwrap_or_default();
        let from = match args.start_at.filter(|start| *start >= prefix) {
            Some(start) if args.start_at_exclusive => Excluded(start.to_vec()),
            start => Included(start.unwrap_or(prefix).to_vec()),
        };
        Ok(Cursor { prefix: prefix.to_vec(), from, is_complete: false })
    }

    fn storage_root<'a>(
        &self,
        _: impl Iterator<Item = (&'a [u8], Option<&'a [u8]>)>,
        _: StateVersion,
    ) -> (H256, Transaction) {
        Default::default()
    }

    fn child_storage_root<'a>(
        &self,
        _: &ChildInfo,
        _: impl Iterator<Item = (&'a [u8], Option<&'a [u8]>)>,
        _: StateVersion,
    ) -> (H256, bool, Transaction) {
        panic!("{NO_TRIE}")
    }

    fn closest_merkle_value(&self, _: &[u8]) -> Found<MerkleValue<H256>> {
        Err(NO_TRIE.into())
    }

    fn child_closest_merkle_value(&self, _: &ChildInfo, _: &[u8]) -> Found<MerkleValue<H256>> {
        Err(NO_TRIE.into())
    }

    fn child_storage(&self, _: &ChildInfo, _: &[u8]) -> Found<Bytes> {
        Err(NO_TRIE.into())
    }

    fn child_storage_hash(&self, _: &ChildInfo, _: &[u8]) -> Found<H256> {
        Err(NO_TRIE.into())
    }

    fn next_child_storage_key(&self, _: &ChildInfo, _: &[u8]) -> Found<Bytes> {
        Err(NO_TRIE.into())
    }

    fn register_overlay_stats(&self, _: &StateMachineStats) {}

    fn usage_info(&self) -> UsageInfo {
        UsageInfo::empty()
    }
}
